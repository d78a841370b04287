package org.cnoma.channel.fading;

import static org.cnoma.channel.fading.DelayProfile.TAPS;
import static org.cnoma.channel.fading.FadedLinks.LANES;

/** {@link Responses} for one link and one RB at a time. */
final class ScalarResponses implements Responses {
  @Override
  public void markStale(TapSegments segments, int[] shifts) {
    for (int lane = 0; lane < LANES; lane++) {
      int bits = 0;
      for (int tap = 0; tap < TAPS; tap++) {
        int at = tap * LANES + lane;
        int pieces = (segments.offsets[at] + shifts[at]) >>> JakesTrace.FRACTION_BITS;
        bits |= (-pieces >>> (Integer.SIZE - 1)) << tap;
      }
      segments.stale[lane] |= bits;
    }
  }

  @Override
  public void interpolate(TapSegments segments, int[] shifts, float[] taps) {
    for (int at = 0; at < TAPS * LANES; at++) {
      float fraction = JakesTrace.fraction(segments.offsets[at] + shifts[at]);
      float amplitude = segments.amplitudes[at % LANES];
      int im = at + TAPS * LANES;
      taps[at] = amplitude * (segments.starts[at] + fraction * segments.rises[at]);
      taps[im] = amplitude * (segments.starts[im] + fraction * segments.rises[im]);
    }
  }

  @Override
  public void write(
      float[] taps, int lanes, DelayProfile profile, int rbs, float[] gains, int start) {
    for (int rb = 0; 2 * rb < rbs; rb++) {
      float[] cosines = profile.cosines[rb];
      float[] sines = profile.sines[rb];
      for (int lane = 0; lane < lanes; lane++) {
        float reCos = weigh(taps, lane, cosines);
        float imCos = weigh(taps, TAPS * LANES + lane, cosines);
        float reSin = weigh(taps, lane, sines);
        float imSin = weigh(taps, TAPS * LANES + lane, sines);
        gains[start + rb * LANES + lane] = power(reCos + imSin, imCos - reSin);
        gains[start + (rbs - 1 - rb) * LANES + lane] = power(reCos - imSin, imCos + reSin);
      }
    }
  }

  @Override
  public void writeLink(
      float[] taps, DelayProfile profile, int[] rbs, int count, double[] gains, float[] scratch) {
    for (int i = 0; i < count; i++) {
      gains[i] = linkGain(taps, profile, rbs[i]);
    }
  }

  static float linkGain(float[] taps, DelayProfile profile, int rb) {
    float[] cosines = profile.cosines[rb];
    float[] sines = profile.sines[rb];
    float real = 0;
    float imaginary = 0;
    for (int tap = 0; tap < TAPS; tap++) {
      real += taps[tap] * cosines[tap] + taps[TAPS + tap] * sines[tap];
      imaginary += taps[TAPS + tap] * cosines[tap] - taps[tap] * sines[tap];
    }
    return power(real, imaginary);
  }

  private static float weigh(float[] taps, int at, float[] weights) {
    return ((taps[at] * weights[0] + taps[at + LANES] * weights[1])
            + (taps[at + 2 * LANES] * weights[2] + taps[at + 3 * LANES] * weights[3]))
        + ((taps[at + 4 * LANES] * weights[4] + taps[at + 5 * LANES] * weights[5])
            + (taps[at + 6 * LANES] * weights[6] + taps[at + 7 * LANES] * weights[7]));
  }

  private static float power(float real, float imaginary) {
    return real * real + imaginary * imaginary;
  }
}
