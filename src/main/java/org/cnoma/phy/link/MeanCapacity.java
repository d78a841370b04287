package org.cnoma.phy.link;

import org.cnoma.engine.Exp2;
import org.cnoma.engine.Log2;

/** The capacity effective SINR mapping: each RB counts with log2(1 + SINR). */
final class MeanCapacity implements SinrMapping {
  static final MeanCapacity MAPPING = new MeanCapacity();

  private static final double PRODUCT_LIMIT = 1e150;
  private static final int MAX_NEWTON_STEPS = 100;

  /**
   * Once the relative error is below this, one more Newton step leaves about its square, and the
   * search ends.
   */
  private static final double LAST_STEP = 1e-5;

  private MeanCapacity() {}

  @Override
  public double effectiveSinr(RbSinrs sinrs) {
    int count = sinrs.count();
    return count == 1 ? sinrs.values()[0] : Exp2.of(sum(sinrs) / count) - 1;
  }

  /**
   * The sum of the logarithms is convex and falls with beta, so after its first step Newton's
   * method approaches the root through values that meet the target.
   */
  @Override
  public double largestBeta(
      SuperposedSignal signal, double targetSinr, double guess, double limit) {
    int count = signal.count;
    double[] sinr = signal.scratch.resize(count);
    double goal = count * Log2.of(1 + targetSinr * (1 + 1e-10));
    double beta = Math.min(guess, limit);
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
      double slope = 0;
      for (int i = 0; i < count; i++) {
        double h = signal.heard[i];
        double below = 1 + beta * h;
        double above = signal.relayed[i] * below + (1 - beta) * h;
        double inverse = 1 / (below * (above + below));
        sinr[i] = above * (above + below) * inverse;
        slope += (1 + h) * h * inverse;
      }
      double surplus = sum(signal.scratch) - goal;
      if (surplus == 0 || (surplus > 0 && beta == limit)) {
        return beta;
      }
      if (surplus < 0 && beta == 0) {
        return -1;
      }
      double next = beta + surplus * Exp2.LN_2 / slope;
      beta = Math.max(0, Math.min(limit, next));
      if (beta == next && Math.abs(surplus) <= LAST_STEP * goal) {
        return beta;
      }
    }
    return beta;
  }

  /** The sum of log2(1 + SINR). It is taken as the logarithm of a product, which is faster. */
  private static double sum(RbSinrs sinrs) {
    double[] values = sinrs.values();
    double sum = 0;
    double product = 1;
    for (int i = 0; i < sinrs.count(); i++) {
      product *= 1 + values[i];
      if (product > PRODUCT_LIMIT) {
        sum += Log2.of(product);
        product = 1;
      }
    }
    return sum + Log2.of(product);
  }
}
