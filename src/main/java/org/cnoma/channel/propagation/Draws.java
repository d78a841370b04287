package org.cnoma.channel.propagation;

import org.hipparchus.special.Erf;

/**
 * Random variates computed from 64 hashed bits, so that a link needs no random stream of its own.
 */
public final class Draws {
  private static final int TABLE_BITS = 12;
  private static final float[] COSINES = new float[1 << TABLE_BITS];

  private static final float[] QUANTILES = new float[1 << TABLE_BITS];

  static {
    for (int i = 0; i < COSINES.length; i++) {
      COSINES[i] = (float) StrictMath.cos(2 * Math.PI * (i + 0.5) / COSINES.length);
      QUANTILES[i] = (float) (Math.sqrt(2) * Erf.erfInv((2.0 * i + 1) / QUANTILES.length - 1));
    }
  }

  private Draws() {}

  /** Uniform between 0 and 1, from the upper half of the bits. */
  static double uniform(long bits) {
    return ((bits >>> 32) + 0.5) * 0x1p-32;
  }

  /**
   * A standard normal variate. It is one of 4,096 equally likely quantiles, so it never exceeds 3.7
   * standard deviations.
   */
  static double gaussian(long bits) {
    return QUANTILES[(int) (bits >>> (Long.SIZE - TABLE_BITS))];
  }

  /** The cosine of an angle in units of 2^-32 turns, with an error below 0.001. */
  public static float cosine(int angle) {
    return COSINES[angle >>> (Integer.SIZE - TABLE_BITS)];
  }
}
