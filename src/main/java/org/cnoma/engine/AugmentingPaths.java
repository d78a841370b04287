package org.cnoma.engine;

import java.util.Arrays;

/**
 * The Hungarian method in its form with shortest augmenting paths: gives each row of a {@link
 * CostMatrix} a column, at the least total cost.
 *
 * <p>Each column has a price, and every assigned row holds a column where {@code cost + price} is
 * least. A new row is let in by Dijkstra's search for the nearest free column. The low bits of a
 * price hold the column's number and, above that, whether it is taken. A plain minimum thus finds
 * the nearest column, prefers a free one, and breaks ties alike at every vector width.
 */
final class AugmentingPaths {
  /** The price of a column that the search must not reach: one already settled, or padding. */
  private static final long CLOSED = 1L << 62;

  private static final int PRICE_ROUNDS = 3;

  private long[] prices = {};
  private long[] unreached = {};
  private long[] distances = {};
  private long[] rowLeast = {};
  private int[] rowOf = {};
  private int[] columnOf = {};

  // Each step of a search scans a row from a base distance, and then settles one column.
  private int[] stepRow = {};
  private long[] stepBase = {};
  private long[] stepDistance = {};
  private long[] stepPrice = {};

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
   * round prices every column such that about four rows still want it.
   */
  private void guessPrices(CostMatrix matrix, Kernels kernels) {
    int size = matrix.size();
    Arrays.fill(prices, 0, size, 0);
    Arrays.fill(prices, size, matrix.stride(), CLOSED);
    for (int round = size < 6 ? 0 : PRICE_ROUNDS; round > 0; round--) {
      for (int row = 0; row < size; row++) {
        rowLeast[row] = kernels.relax(matrix, row, 0, prices, unreached, distances);
      }
      kernels.fourthLeast(matrix, rowLeast, prices);
      // Only differences count. Left to drift, the level could overflow.
      long level = prices[0];
      for (int j = 0; j < matrix.stride(); j++) {
        prices[j] = j < size ? prices[j] - level : CLOSED;
      }
    }
  }

  /** Settles columns in order of distance, and returns the step that reaches a free one. */
  private int search(CostMatrix matrix, Kernels kernels, int start) {
    long taken = 1L << matrix.columnBits();
    long[] before = unreached;
    int row = start;
    long base = 0;
    for (int step = 0; ; step++) {
      long nearest = kernels.relax(matrix, row, base, prices, before, distances);
      int column = (int) (nearest & (taken - 1));
      long price = prices[column];
      stepRow[step] = row;
      stepBase[step] = base;
      stepDistance[step] = nearest;
      stepPrice[step] = price;
      if ((nearest & taken) == 0) {
        return step;
      }
      prices[column] = CLOSED;
      distances[column] = CLOSED;
      before = distances;
      row = rowOf[column];
      base = nearest - price - matrix.costs()[row * matrix.stride() + column];
    }
  }

  /**
   * Raises the prices of the settled columns and shifts the rows along the path. Distances are
   * exact, so a column's predecessor is found again as a row whose scan gives its distance.
   */
  private void augment(CostMatrix matrix, int last) {
    long taken = 1L << matrix.columnBits();
    long end = stepDistance[last] & matrix.mask();
    int column = (int) (stepDistance[last] & (taken - 1));
    long wanted = stepDistance[last] - stepPrice[last];
    for (int step = last; step >= 0; step--) {
      long distance = stepDistance[step];
      prices[(int) (distance & (taken - 1))] =
          (stepPrice[step] + end - (distance & matrix.mask())) | taken;
      int row = stepRow[step];
      if (stepBase[step] + matrix.costs()[row * matrix.stride() + column] == wanted) {
        int freed = columnOf[row];
        columnOf[row] = column;
        rowOf[column] = row;
        column = freed;
        wanted = step > 0 ? stepDistance[step - 1] - stepPrice[step - 1] : 0;
      }
    }
  }

  private void grow(int stride) {
    prices = new long[stride];
    unreached = new long[stride];
    Arrays.fill(unreached, CLOSED);
    distances = new long[stride];
    rowLeast = new long[stride];
    rowOf = new int[stride];
    columnOf = new int[stride];
    stepRow = new int[stride];
    stepBase = new long[stride];
    stepDistance = new long[stride];
    stepPrice = new long[stride];
  }
}
