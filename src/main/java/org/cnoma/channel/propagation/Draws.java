package org.cnoma.channel.propagation;

/** Random values that are functions of 64 hashed bits, so that a link needs no state of its own. */
public final class Draws {
  private static final int ANGLE_BITS = 12;
  private static final float[] COSINES = new float[1 << ANGLE_BITS];

  static {
    for (int i = 0; i < COSINES.length; i++) {
      COSINES[i] = (float) StrictMath.cos(2 * Math.PI * (i + 0.5) / COSINES.length);
    }
  }

  private Draws() {}

  /** Uniform between 0 and 1, from the upper half of the bits. */
  static double uniform(long bits) {
    return ((bits >>> 32) + 0.5) * 0x1p-32;
  }

  /** Standard normal, by Box and Muller's method. */
  static double gaussian(long bits) {
    return Math.sqrt(-2 * Decibels.ln(uniform(bits))) * cosine((int) bits);
  }

  /** The cosine, within 0.001, of an angle of which 2^32 make a turn. */
  public static float cosine(int angle) {
    return COSINES[angle >>> (Integer.SIZE - ANGLE_BITS)];
  }
}
