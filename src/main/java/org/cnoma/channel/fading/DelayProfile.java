package org.cnoma.channel.fading;

import java.util.Arrays;
import org.cnoma.channel.Carrier;

/**
 * Taps of equal power that stand for an exponential power delay profile: each has the mean delay of
 * one of as many equally strong parts. The delays are scaled to the exact RMS delay spread.
 */
final class DelayProfile {
  static final int TAPS = 8;

  /**
   * By RB and then by tap: cos and sin of 2 pi f delay, with f counted from the carrier's centre.
   */
  final float[][] cosines;

  final float[][] sines;

  DelayProfile(double spreadSeconds, Carrier carrier) {
    double[] delays = delaysOfUnitSpread();
    int rbs = carrier.resourceBlocks();
    cosines = new float[rbs][TAPS];
    sines = new float[rbs][TAPS];
    for (int rb = 0; rb < rbs; rb++) {
      double hertz = (rb - (rbs - 1) / 2.0) * carrier.rbBandwidthHz();
      for (int tap = 0; tap < TAPS; tap++) {
        double phase = 2 * Math.PI * hertz * (delays[tap] - delays[0]) * spreadSeconds;
        cosines[rb][tap] = (float) StrictMath.cos(phase);
        sines[rb][tap] = (float) StrictMath.sin(phase);
      }
    }
  }

  private static double[] delaysOfUnitSpread() {
    double[] delays = new double[TAPS];
    double variance = 0;
    for (int tap = 0; tap < TAPS; tap++) {
      delays[tap] = TAPS * (tailMoment(TAPS - tap) - tailMoment(TAPS - tap - 1));
      variance += (delays[tap] - 1) * (delays[tap] - 1) / TAPS;
    }
    double spread = Math.sqrt(variance);
    return Arrays.stream(delays).map(delay -> delay / spread).toArray();
  }

  /** The integral of t exp(-t) over the last parts of the profile, which is p (1 - ln p). */
  private static double tailMoment(int parts) {
    double p = (double) parts / TAPS;
    return parts == 0 ? 0 : p * (1 - StrictMath.log(p));
  }
}
