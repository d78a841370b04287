package org.cnoma.engine;

import java.util.Arrays;

/**
 * The Hungarian method in its form with shortest augmenting paths: gives each row of a {@link
 * CostMatrix} a column, at the least total cost.
 *
 * <p>Each column has a price, and every assigned row holds a column where {@code cost + price} is
 * least. A new row is added by Dijkstra's search for the nearest free column. The low bits of a
 * price hold the column's number and, above that, whether it is taken. A plain minimum thus finds
 * the nearest column, prefers a free one, and breaks ties in the same way at every vector width.
 */
final class AugmentingPaths {
  /** The distance at which a search starts. It is so large that all distances are positive. */
  private static final long ORIGIN = 4 * CostMatrix.LIMIT;

  private Columns columns = new Columns(0);
  private long[] prices = columns.prices;
  private long[] rowLeast = {};
  private long[] heldCost = {};
  private int[] rowOf = {};
  private int[] columnOf = {};

  // Each step of a search scans a row from a base distance, and then settles one column.
  private int[] stepRow = {};
  private long[] stepBase = {};
  private long[] stepDistance = {};

  void solve(CostMatrix matrix, Kernels kernels) {
    int size = matrix.size();
    if (prices.length < matrix.stride()) {
      grow(matrix.stride());
    }
    guessPrices(matrix, kernels);
    for (int j = 0; j < size; j++) {
      prices[j] |= j;
    }
    for (int row = 0; row < size; row++) {
      augment(matrix, search(matrix, kernels, row));
    }
  }

  int columnOf(int row) {
    return columnOf[row];
  }

  /**
   * Any starting prices lead to the optimum, but good ones shorten the paths. A pairing's matrix is
   * nearly a row term plus a column term, so at zero prices all rows want the same column. Each
   * round prices every column such that about four rows still want it. A round costs as much as a
   * scan of every row, so small matrices get few.
   */
  private void guessPrices(CostMatrix matrix, Kernels kernels) {
    int size = matrix.size();
    Arrays.fill(prices, 0, size, 0);
    Arrays.fill(prices, size, matrix.stride(), Columns.FAR);
    int rounds = size < 6 ? 0 : Math.max(1, matrix.columnBits() - 4);
    for (int round = 0; round < rounds; round++) {
      for (int row = 0; row < size; row++) {
        rowLeast[row] = kernels.least(matrix, row, prices);
      }
      kernels.fourthLeast(matrix, rowLeast, prices);
      // Only the differences between prices matter. Their common level is removed, since it could
      // otherwise drift until it overflows.
      long level = prices[0];
      for (int j = 0; j < matrix.stride(); j++) {
        prices[j] = j < size ? prices[j] - level : Columns.FAR;
      }
    }
  }

  /** Settles columns in order of distance, and returns the step that reaches a free one. */
  private int search(CostMatrix matrix, Kernels kernels, int start) {
    long taken = 1L << matrix.columnBits();
    int row = start;
    int column = -1;
    long base = ORIGIN;
    for (int step = 0; ; step++) {
      long nearest = kernels.relax(matrix, row, base, column, columns);
      stepRow[step] = row;
      stepBase[step] = base;
      stepDistance[step] = nearest;
      if ((nearest & taken) == 0) {
        return step;
      }
      column = (int) (nearest & (taken - 1));
      row = rowOf[column];
      base = nearest - prices[column] - heldCost[column];
    }
  }

  /**
   * Raises the prices of the settled columns and shifts the rows along the path. Distances are
   * exact, so a column's predecessor is found again as a row whose scan gives its distance.
   */
  private void augment(CostMatrix matrix, int last) {
    long taken = 1L << matrix.columnBits();
    long[] costs = matrix.costs();
    int column = (int) (stepDistance[last] & (taken - 1));
    for (int step = last; step >= 0; step--) {
      long wanted = stepDistance[step] - prices[column];
      while (stepBase[step] + costs[stepRow[step] * matrix.stride() + column] != wanted) {
        step--;
      }
      int row = stepRow[step];
      int freed = columnOf[row];
      columnOf[row] = column;
      rowOf[column] = row;
      heldCost[column] = wanted - stepBase[step];
      column = freed;
    }
    long end = stepDistance[last] & matrix.mask();
    for (int step = 0; step < last; step++) {
      prices[(int) (stepDistance[step] & (taken - 1))] +=
          end - (stepDistance[step] & matrix.mask());
    }
    prices[(int) (stepDistance[last] & (taken - 1))] |= taken;
  }

  private void grow(int stride) {
    columns = new Columns(stride);
    prices = columns.prices;
    rowLeast = new long[stride];
    heldCost = new long[stride];
    rowOf = new int[stride];
    columnOf = new int[stride];
    stepRow = new int[stride];
    stepBase = new long[stride];
    stepDistance = new long[stride];
  }
}
