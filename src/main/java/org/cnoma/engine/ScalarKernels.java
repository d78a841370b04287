package org.cnoma.engine;

/** The kernels in plain Java. Symbols are those of {@link Bounds}. */
final class ScalarKernels implements Kernels {
  @Override
  public boolean areGains(double[] values, int count) {
    long signs = 0;
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToRawLongBits(values[i]);
      signs |= bits | (Double.doubleToRawLongBits(Require.MAX_GAIN) - bits);
    }
    return signs >= 0;
  }

  @Override
  public void solveRow(
      StrongTerms strong, WeakTerms weak, double[] d2d, double[] growth, int offset) {
    double a = strong.snr;
    double s = strong.selfInterferenceGain;
    for (int j = 0; j < weak.count; j++) {
      double b = weak.snr[j];
      double t = weak.target[j];
      double d = d2d[offset + j];

      double gap = (a - b) * t;
      double bigP = (b + 1) * a * d;
      double bigQ = gap * d;
      double bigS = (t + 1) * t * b * s;
      double sum = bigQ + bigS;
      double root = Math.sqrt((sum + sum + bigP) * bigP + (bigQ - bigS) * (bigQ - bigS));
      double crossing = (gap + gap) * (t + 1) / (bigP + sum + WeakTerms.LEAST_DIVISOR + root);
      double p = greater(lesser(crossing, strong.mostPower), strong.leastPower);

      // Both bounds on beta a are brought over one denominator, which saves a division.
      double u = p * s + 1;
      double direct = greater(weak.eased[j] - p * d, 0);
      double below = (direct + 1) * b;
      double bySic = (a - t * u) * weak.share[j] * below;
      double relayed = lesser(bySic, (b - direct) * a) / (below * u);
      double sinr = strong.mayBeSilent ? greater(relayed, weak.silentBeta[j] * a) : relayed;

      double product = sinr >= strong.target ? (sinr + 1) * (t + 1) : 0;
      growth[offset + j] =
          greater(growth[offset + j], weak.halfDuplex ? Math.sqrt(product) : product);
    }
  }

  /**
   * The lesser of two numbers, or some negative one if either is negative. Comparing their bits is
   * one instruction without a branch, where {@link Math#min} has to mind NaN and the sign of zero.
   */
  private static double lesser(double x, double y) {
    return Double.longBitsToDouble(
        least(Double.doubleToRawLongBits(x), Double.doubleToRawLongBits(y)));
  }

  /** The greater of two numbers, or some negative one if both are negative. */
  private static double greater(double x, double y) {
    return Double.longBitsToDouble(
        most(Double.doubleToRawLongBits(x), Double.doubleToRawLongBits(y)));
  }

  private static long least(long x, long y) {
    return Math.min(x, y);
  }

  private static long most(long x, long y) {
    return Math.max(x, y);
  }

  @Override
  public void toCosts(double[] growth, int count, CostScale scale, long[] costs, int offset) {
    double rounder = scale.rounder();
    long zero = Double.doubleToRawLongBits(rounder) - CostScale.BONUS;
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToRawLongBits(growth[i]);
      long cost = 0;
      if (bits != 0) {
        long exponent = (bits - Log2.ROOT_HALF_BITS) & Log2.EXPONENT_FIELD;
        double mantissa = Double.longBitsToDouble(bits - exponent);
        double fraction = Log2.series((mantissa - 1) / (mantissa + 1)) + rounder;
        cost = zero - Double.doubleToRawLongBits(fraction) - (exponent >>> scale.exponentShift());
      }
      costs[offset + i] = cost & scale.mask();
      growth[i] = 0;
    }
  }

  @Override
  public long relax(
      CostMatrix matrix, int row, long base, long[] prices, long[] before, long[] after) {
    long[] costs = matrix.costs();
    int offset = row * matrix.stride();
    long nearest = Long.MAX_VALUE;
    for (int j = 0; j < matrix.size(); j++) {
      after[j] = least(before[j], costs[offset + j] + prices[j] + base);
      nearest = least(nearest, after[j]);
    }
    return nearest;
  }

  @Override
  public void fourthLeast(CostMatrix matrix, long[] rowLeast, long[] prices) {
    long[] costs = matrix.costs();
    for (int j = 0; j < matrix.size(); j++) {
      long first = Long.MAX_VALUE;
      long second = first;
      long third = first;
      long fourth = first;
      for (int i = 0; i < matrix.size(); i++) {
        long next = costs[i * matrix.stride() + j] - rowLeast[i];
        fourth = least(fourth, most(third, next));
        third = least(third, most(second, next));
        second = least(second, most(first, next));
        first = least(first, next);
      }
      prices[j] = -fourth;
    }
  }
}
