package org.cnoma.engine;

/** The kernels in plain Java. Symbols are those of {@link Bounds}. */
final class ScalarKernels implements Kernels {
  @Override
  public boolean areGains(double[] values, int count) {
    long top = Double.doubleToRawLongBits(Require.MAX_GAIN);
    long signs = 0;
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToRawLongBits(values[i]);
      signs |= bits | (top - bits);
    }
    return signs >= 0;
  }

  @Override
  public void crossingPowers(StrongTerms strong, WeakTerms weak, RowBatch batch, int offset) {
    double a = strong.snr;
    double s = strong.selfInterferenceGain;
    for (int j = 0; j < weak.count; j++) {
      double b = weak.snr[j];
      double t = weak.target[j];
      double d = batch.d2d[offset + j];
      double gap = (a - b) * t;
      double bigP = (b + 1) * a * d;
      double bigQ = gap * d;
      double bigS = (t + 1) * t * b * s;
      double sum = bigQ + bigS;
      double root = Math.sqrt((sum + sum + bigP) * bigP + (bigQ - bigS) * (bigQ - bigS));
      double crossing = (gap + gap) * (t + 1) / (bigP + sum + WeakTerms.LEAST_DIVISOR + root);
      batch.relayPower[j] = atMost(crossing, strong.budget);
    }
  }

  @Override
  public void weakAtMinimum(
      StrongTerms strong, WeakTerms weak, RowBatch batch, int offset, double[] out) {
    double a = strong.snr;
    for (int j = 0; j < weak.count; j++) {
      double b = weak.snr[j];
      double t = weak.target[j];
      double p = batch.relayPower[j];

      // Both bounds on beta a are brought over one denominator, which saves a division.
      double u = p * strong.selfInterferenceGain + 1;
      double direct = atLeast(weak.eased[j] - p * batch.d2d[offset + j], 0);
      double below = (direct + 1) * b;
      double bySic = (a - t * u) * weak.share[j] * below;
      double relayed = atMost(bySic, (b - direct) * a) / (below * u);
      double sinr = strong.mayBeSilent ? Math.max(relayed, weak.silentBeta[j] * a) : relayed;
      out[offset + j] = sinr >= strong.easedTarget ? (sinr + 1) * (t + 1) : 0;
    }
  }

  @Override
  public void weakAtMinimumWithResidual(
      StrongTerms strong, WeakTerms weak, RowBatch batch, int offset) {
    double a = strong.snr;
    double epsilon = strong.sicResidual;
    for (int j = 0; j < weak.count; j++) {
      double b = weak.snr[j];
      double t = weak.target[j];
      double p = batch.relayPower[j];

      // Divided by "below", own is beta a and other is alpha a.
      double u = p * strong.selfInterferenceGain + 1;
      double direct = atLeast(weak.eased[j] - p * batch.d2d[offset + j], 0);
      double below = (direct + 1) * b;
      double share = weak.share[j] * below;
      double own = atMost((a - t * u) * share, (b - direct) * a);
      double other = atLeast((a + u) * t * share, (b + 1) * direct * a);
      double sinr = own / (below * u + other * epsilon);
      batch.candidate[offset + j] = sinr >= strong.easedTarget ? (sinr + 1) * (t + 1) : 0;
    }
  }

  @Override
  public void strongAtMinimum(
      StrongTerms strong, WeakTerms weak, RowBatch batch, int offset, double heardPower) {
    double a = strong.snr;
    double target = strong.target;
    double residual = strong.sicResidual * a;
    double share = 1 / (1 + strong.sicResidual * target);
    for (int j = 0; j < weak.count; j++) {
      double b = weak.snr[j];

      // own is beta a, and other is alpha a.
      double u = batch.relayPower[j] * strong.selfInterferenceGain + 1;
      double own = (u + residual) * (target * share);
      double other = (a - u * target) * share;
      double combined = other * b / (own * b + a) + batch.d2d[offset + j] * heardPower;
      double sinr = atMost(other / (own + u), combined);
      batch.weakSinr[j] = sinr;
      batch.candidate[offset + j] = sinr >= weak.target[j] ? (sinr + 1) * (target + 1) : 0;
    }
  }

  @Override
  public void keepBetter(WeakTerms weak, RowBatch batch, int offset) {
    for (int i = offset; i < offset + weak.count; i++) {
      double product = batch.candidate[i];
      batch.growth[i] = atLeast(batch.growth[i], weak.halfDuplex ? Math.sqrt(product) : product);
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

  /**
   * The larger of two values. A branch beats {@link Math#max} here, since it is mostly predicted.
   */
  private static double atLeast(double x, double floor) {
    return x > floor ? x : floor;
  }

  private static double atMost(double x, double ceiling) {
    return x < ceiling ? x : ceiling;
  }

  /**
   * The smaller of two values, without a branch. {@link Math#min} of longs compiles to one, which
   * would often be mispredicted here.
   */
  static long lesser(long x, long y) {
    return y + ((x - y) & ((x - y) >> 63));
  }

  private static long greater(long x, long y) {
    return x - ((x - y) & ((x - y) >> 63));
  }
}
