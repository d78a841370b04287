package org.cnoma.engine;

/** The kernels in plain Java. Symbols are those of {@link Bounds}. */
final class ScalarKernels implements Kernels {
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
      double p = atLeast(atMost(crossing, strong.mostPower), strong.leastPower);

      // Both bounds on beta a are brought over one denominator, which saves a division.
      double u = p * s + 1;
      double direct = atLeast(weak.eased[j] - p * d, 0);
      double below = (direct + 1) * b;
      double bySic = (a - t * u) * weak.share[j] * below;
      double relayed = atMost(bySic, (b - direct) * a) / (below * u);
      double sinr = strong.mayBeSilent ? Math.max(relayed, weak.silentBeta[j] * a) : relayed;

      double product = sinr >= strong.target ? (sinr + 1) * (t + 1) : 0;
      growth[offset + j] =
          atLeast(growth[offset + j], weak.halfDuplex ? Math.sqrt(product) : product);
    }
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
  public long least(CostMatrix matrix, int row, long[] prices) {
    long[] costs = matrix.costs();
    int offset = row * matrix.stride();
    long least = Columns.FAR;
    for (int j = 0; j < matrix.size(); j++) {
      least = lesser(least, costs[offset + j] + prices[j]);
    }
    return least;
  }

  @Override
  public long relax(CostMatrix matrix, int row, long base, int settled, Columns columns) {
    long[] costs = matrix.costs();
    long[] before = settled < 0 ? columns.unreached : columns.distances;
    if (settled >= 0) {
      before[settled] = Columns.SETTLED;
    }
    int offset = row * matrix.stride();
    long nearest = Long.MAX_VALUE;
    for (int j = 0; j < matrix.size(); j++) {
      long distance = lesser(before[j], costs[offset + j] + columns.prices[j] + base);
      columns.distances[j] = distance;
      nearest = lesser(nearest, distance & Long.MAX_VALUE);
    }
    return nearest;
  }

  @Override
  public void fourthLeast(CostMatrix matrix, long[] rowLeast, long[] prices) {
    long[] costs = matrix.costs();
    for (int j = 0; j < matrix.size(); j++) {
      long first = Columns.FAR;
      long second = first;
      long third = first;
      long fourth = first;
      for (int i = 0; i < matrix.size(); i++) {
        long next = costs[i * matrix.stride() + j] - rowLeast[i];
        fourth = lesser(fourth, greater(third, next));
        third = lesser(third, greater(second, next));
        second = lesser(second, greater(first, next));
        first = lesser(first, next);
      }
      prices[j] = -fourth;
    }
  }

  /** Where the outcome is mostly the same, a branch is quicker than {@link Math#max}. */
  private static double atLeast(double x, double floor) {
    return x > floor ? x : floor;
  }

  private static double atMost(double x, double ceiling) {
    return x < ceiling ? x : ceiling;
  }

  /** {@link Math#min} of longs compiles to a branch, which here would often be mispredicted. */
  static long lesser(long x, long y) {
    return y + ((x - y) & ((x - y) >> 63));
  }

  private static long greater(long x, long y) {
    return x - ((x - y) & ((x - y) >> 63));
  }
}
