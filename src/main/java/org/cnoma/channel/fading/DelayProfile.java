package org.cnoma.channel.fading;

import java.util.Arrays;
import org.cnoma.channel.Carrier;

/**
 * A tapped delay line that approximates an exponential power delay profile. The profile is cut into
 * intervals of delay, and each tap has the power and the mean delay of one interval. The delays are
 * then scaled to give exactly the RMS delay spread.
 */
final class DelayProfile {
  static final int TAPS = 8;

  /** How many times {@link #repeated} holds each value. */
  static final int REPEATS = 8;

  /**
   * By RB and then by tap: the tap's amplitude times the cosine or sine of 2 pi f delay, where f is
   * the RB's distance from the centre of the carrier.
   */
  final float[][] cosines;

  final float[][] sines;

  // The same values by tap and then by RB. Each row is padded to a whole number of vectors.
  final int rowLength;
  final float[] cosinesByTap;
  final float[] sinesByTap;

  /**
   * For each RB in the lower half of the carrier, its cosines and then its sines. Each value is
   * repeated to fill a vector.
   */
  final float[] repeated;

  DelayProfile(double spreadSeconds, Carrier carrier) {
    double[] delays = delaysOfUnitSpread();
    int rbs = carrier.resourceBlocks();
    cosines = new float[rbs][TAPS];
    sines = new float[rbs][TAPS];
    rowLength = (rbs + FadedLinks.LANES - 1) / FadedLinks.LANES * FadedLinks.LANES;
    cosinesByTap = new float[TAPS * rowLength];
    sinesByTap = new float[TAPS * rowLength];
    for (int rb = 0; rb < rbs; rb++) {
      double hertz = (rb - (rbs - 1) / 2.0) * carrier.rbBandwidthHz();
      for (int tap = 0; tap < TAPS; tap++) {
        double phase = 2 * Math.PI * hertz * (delays[tap] - delays[0]) * spreadSeconds;
        cosines[rb][tap] = (float) (Math.sqrt(power(tap)) * StrictMath.cos(phase));
        sines[rb][tap] = (float) (Math.sqrt(power(tap)) * StrictMath.sin(phase));
        cosinesByTap[tap * rowLength + rb] = cosines[rb][tap];
        sinesByTap[tap * rowLength + rb] = sines[rb][tap];
      }
    }
    repeated = new float[(rbs + 1) / 2 * 2 * TAPS * REPEATS];
    for (int i = 0; i < repeated.length; i++) {
      int row = i / (TAPS * REPEATS);
      repeated[i] = (row % 2 == 0 ? cosines : sines)[row / 2][i / REPEATS % TAPS];
    }
  }

  /** A tap's share of the power. */
  static double power(int tap) {
    return powerFrom(tap) - powerFrom(tap + 1);
  }

  /**
   * The share of the power in this tap and all later ones. Later taps get less power, so that they
   * resolve the profile's long tail.
   */
  private static double powerFrom(int tap) {
    double rest = 1 - (double) tap / TAPS;
    return rest * Math.sqrt(rest);
  }

  private static double[] delaysOfUnitSpread() {
    double[] delays = new double[TAPS];
    double variance = 0;
    for (int tap = 0; tap < TAPS; tap++) {
      delays[tap] = (momentFrom(tap) - momentFrom(tap + 1)) / power(tap);
      variance += (delays[tap] - 1) * (delays[tap] - 1) * power(tap);
    }
    double spread = Math.sqrt(variance);
    return Arrays.stream(delays).map(delay -> delay / spread).toArray();
  }

  /**
   * The integral of t exp(-t) over the intervals from this tap on. If they hold the power p, it is
   * p (1 - ln p).
   */
  private static double momentFrom(int tap) {
    double p = powerFrom(tap);
    return p == 0 ? 0 : p * (1 - StrictMath.log(p));
  }
}
