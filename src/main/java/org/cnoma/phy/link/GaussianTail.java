package org.cnoma.phy.link;

import org.hipparchus.special.Erf;

/**
 * Q(z), the chance that a standard normal variate exceeds z, as cubic Hermite pieces between exact
 * values. Its relative error is below 2e-5, and it neither iterates nor allocates.
 */
final class GaussianTail {
  /** Q is below 1e-15 from here on, and counts as zero. */
  private static final int LIMIT = 8;

  private static final int KNOTS_PER_UNIT = 32;
  private static final double[] VALUES = new double[LIMIT * KNOTS_PER_UNIT + 1];
  private static final double[] SLOPES = new double[VALUES.length];

  static {
    for (int knot = 0; knot < VALUES.length; knot++) {
      double z = (double) knot / KNOTS_PER_UNIT;
      VALUES[knot] = Erf.erfc(z / Math.sqrt(2)) / 2;
      SLOPES[knot] = -StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / KNOTS_PER_UNIT;
    }
  }

  private GaussianTail() {}

  static double of(double z) {
    return z < 0 ? 1 - upper(-z) : upper(z);
  }

  private static double upper(double z) {
    if (z >= LIMIT) {
      return 0;
    }
    double position = z * KNOTS_PER_UNIT;
    int knot = (int) position;
    double t = position - knot;
    double rise = VALUES[knot + 1] - VALUES[knot];
    double bend = (1 - t) * (SLOPES[knot] - rise) - t * (SLOPES[knot + 1] - rise);
    return VALUES[knot] + t * (rise + (1 - t) * bend);
  }
}
