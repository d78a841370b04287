package org.cnoma.engine;

import java.util.Arrays;

/**
 * Fills the cost matrix of a cell: a row for each user of the strong half, and a column for each of
 * the weak half, both by rank. With an odd count, the last column stands for being served alone.
 */
final class PairCosts {
  private final Mode mode;
  private final RowSolver rowSolver;
  private final CostScale scale = new CostScale();
  private int[] weak = {};
  private int weakCount;
  private RowBatch batch = new RowBatch(0);

  PairCosts(Mode mode, RelayControl control) {
    this.mode = mode;
    rowSolver = new RowSolver(mode, control);
  }

  void fill(CellProblem cell, Ranking ranking, Kernels kernels, CostMatrix matrix) {
    int size = (cell.users() + 1) / 2;
    matrix.resize(size);
    scale.fit(matrix);
    int stride = matrix.stride();
    prepareColumns(cell, ranking, stride);
    int batchRows = Math.max(1, RowBatch.ENTRIES / stride);
    for (int first = 0; first < size; first += batchRows) {
      int rows = Math.min(batchRows, size - first);
      for (int i = 0; i < rows; i++) {
        gather(cell, ranking.user(first + i), i * stride);
      }
      if (!kernels.areGains(batch.d2d, rows * stride)) {
        checkGains(batch.d2d, rows * stride);
      }
      for (int i = 0; i < rows; i++) {
        rowSolver.solve(cell, ranking.user(first + i), kernels, batch, i * stride);
      }
      kernels.toCosts(batch.growth, rows * stride, scale, matrix.costs(), first * stride);
    }
  }

  private void prepareColumns(CellProblem cell, Ranking ranking, int stride) {
    if (weak.length < stride) {
      weak = new int[stride];
      batch = new RowBatch(stride);
    }
    weakCount = cell.users() / 2;
    for (int j = 0; j < weakCount; j++) {
      weak[j] = ranking.user(cell.users() - weakCount + j);
    }
    rowSolver.setColumns(cell, weak, weakCount);
  }

  /**
   * Reads a row's D2D gains, unless its user cannot relay. The gains then have no effect, so old
   * ones may stay.
   */
  private void gather(CellProblem cell, int user, int offset) {
    if (mode != Mode.NOMA && cell.relayAbility(user) != RelayAbility.NONE) {
      cell.d2d().gains(user, weak, weakCount, batch.d2d, offset);
    }
  }

  private static void checkGains(double[] d2d, int count) {
    try {
      for (int i = 0; i < count; i++) {
        d2d[i] = Require.gain(d2d[i], "a D2D gain");
      }
    } catch (IllegalArgumentException e) {
      // A bad gain that stayed in the padding would make the next call fail too.
      Arrays.fill(d2d, 0);
      throw e;
    }
  }
}
