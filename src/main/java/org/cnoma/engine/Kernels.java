package org.cnoma.engine;

/**
 * The inner loops of median pairing. {@link ScalarKernels} says what each computes. The vector
 * kernels do the same exactly rounded operations in the same order, and so give the same bits.
 * Every count and stride is a multiple of {@link #BLOCK}.
 */
interface Kernels {
  /** The most lanes that a vector may have. */
  int BLOCK = 8;

  /** Rounds a count up to whole blocks. */
  static int padded(int count) {
    return (count + BLOCK - 1) / BLOCK * BLOCK;
  }

  /**
   * Raises each entry of a row to 2 to the power of that pair's best sum rate with perfect SIC, if
   * the pair is feasible. {@code d2d} and {@code growth} hold the row from {@code offset} on.
   */
  void solveRow(StrongTerms strong, WeakTerms weak, double[] d2d, double[] growth, int offset);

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

  /** Sets each column's price to minus the fourth least of {@code cost - rowLeast} down it. */
  void fourthLeast(CostMatrix matrix, long[] rowLeast, long[] prices);
}
