package org.cnoma.engine;

/**
 * The inner loops of median pairing. {@link ScalarKernels} says what each computes. The vector
 * kernels do the same exactly rounded operations in the same order, and so give the same bits.
 * Every count and stride is a multiple of {@link #BLOCK}. A pair's <i>growth</i> is 2 to the power
 * of its sum rate, so that pairs can be compared without a logarithm.
 */
interface Kernels {
  /** The most lanes that a vector may have. */
  int BLOCK = 8;

  /** Rounds a count up to whole blocks. */
  static int padded(int count) {
    return (count + BLOCK - 1) / BLOCK * BLOCK;
  }

  /** Whether the first {@code count} values all lie between +0 and {@link Require#MAX_GAIN}. */
  boolean areGains(double[] values, int count);

  /** Sets each relay power of a row to {@code min(budget, p_cross)}. */
  void crossingPowers(StrongTerms strong, WeakTerms weak, RowBatch batch, int offset);

  /**
   * Writes {@code (1 + strong SINR)(1 + weak SINR)} for each pair of a row, or 0 if it is
   * infeasible, with perfect SIC and the weak user at its minimum. The relay sends with the row's
   * power, or is silent where that is allowed and better.
   */
  void weakAtMinimum(StrongTerms strong, WeakTerms weak, RowBatch batch, int offset, double[] out);

  /** Writes the same products with a SIC residual, at the row's power, as candidates. */
  void weakAtMinimumWithResidual(StrongTerms strong, WeakTerms weak, RowBatch batch, int offset);

  /**
   * As {@link #weakAtMinimumWithResidual}, but with the strong user at its minimum. It also stores
   * the weak user's SINRs. The self-interference is that of the row's relay power, but the weak
   * user hears the relay with {@code heardPower}.
   */
  void strongAtMinimum(
      StrongTerms strong, WeakTerms weak, RowBatch batch, int offset, double heardPower);

  /**
   * Replaces each growth of a row by its candidate if that is higher. In half duplex the
   * candidate's square root counts, since the rates are halved.
   */
  void keepBetter(WeakTerms weak, RowBatch batch, int offset);

  /**
   * Turns growths into costs, from {@code offset} on: 0 for a growth of 0, and otherwise {@code
   * -(bonus + log2(growth))} on the given scale. It leaves the growths at zero.
   */
  void toCosts(double[] growth, int count, CostScale scale, long[] costs, int offset);

  /** The least {@code cost + price} of a row. */
  long least(CostMatrix matrix, int row, long[] prices);

  /**
   * One step of Dijkstra's search. It settles a column, and lowers the other distances to {@code
   * base + cost + price} along a row.
   *
   * @param settled the column, or -1 to start a search
   * @return the least distance that is not settled
   */
  long relax(CostMatrix matrix, int row, long base, int settled, Columns columns);

  /**
   * Sets each column's price to minus the fourth smallest value of {@code cost - rowLeast} in that
   * column.
   */
  void fourthLeast(CostMatrix matrix, long[] rowLeast, long[] prices);
}
