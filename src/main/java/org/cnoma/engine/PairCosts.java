package org.cnoma.engine;

import java.util.Arrays;

/**
 * Fills the cost matrix of a cell: a row for each user of the strong half, and a column for each of
 * the weak half, both by rank. With an odd count, the last column stands for being served alone.
 */
final class PairCosts {
  /** Rows are worked on in batches of about this many entries, which stay in the first cache. */
  private static final int BATCH = 1024;

  private final Mode mode;
  private final RelayControl control;
  private final PowerControl powerControl;
  private final PairProblem pair = new PairProblem();
  private final PairSolution solution = new PairSolution();
  private final StrongTerms strong = new StrongTerms();
  private final WeakTerms whole = new WeakTerms(false);
  private final WeakTerms half = new WeakTerms(true);
  private final CostScale scale = new CostScale();
  private int[] weak = {};
  private int weakCount;
  private double[] d2d = {};

  /** 2 to the power of each pair's sum rate, or 0 for an infeasible pair. */
  private double[] growth = {};

  PairCosts(Mode mode, RelayControl control) {
    this.mode = mode;
    this.control = control;
    powerControl = new PowerControl(mode, control);
  }

  void fill(CellProblem cell, Ranking ranking, Kernels kernels, CostMatrix matrix) {
    int size = (cell.users() + 1) / 2;
    matrix.resize(size);
    scale.fit(matrix);
    int stride = matrix.stride();
    prepareColumns(cell, ranking, stride);
    int batchRows = Math.max(1, BATCH / stride);
    for (int first = 0; first < size; first += batchRows) {
      int rows = Math.min(batchRows, size - first);
      for (int i = 0; i < rows; i++) {
        gather(cell, ranking.user(first + i), i * stride);
      }
      if (!areGains(rows * stride)) {
        checkGains(rows * stride);
      }
      for (int i = 0; i < rows; i++) {
        solveRow(cell, ranking.user(first + i), kernels, i * stride);
      }
      kernels.toCosts(growth, rows * stride, scale, matrix.costs(), first * stride);
    }
  }

  /** Whether all D2D gains lie between +0 and the limit, by the signs of their bits. */
  private boolean areGains(int count) {
    long top = Double.doubleToRawLongBits(Require.MAX_GAIN);
    long signs = 0;
    long excesses = 0;
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToRawLongBits(d2d[i]);
      signs |= bits;
      excesses |= top - bits;
    }
    return (signs | excesses) >= 0;
  }

  private void prepareColumns(CellProblem cell, Ranking ranking, int stride) {
    if (weak.length < stride) {
      weak = new int[stride];
      d2d = new double[Math.max(stride, BATCH)];
      growth = new double[d2d.length];
    }
    weakCount = cell.users() / 2;
    for (int j = 0; j < weakCount; j++) {
      weak[j] = ranking.user(cell.users() - weakCount + j);
    }
    whole.set(cell, weak, weakCount);
    if (mode == Mode.HD || mode == Mode.HYBRID) {
      half.set(cell, weak, weakCount);
    }
  }

  /** Reads a row's D2D gains, unless its user cannot relay: any gain then does. */
  private void gather(CellProblem cell, int user, int offset) {
    if (mode != Mode.NOMA && cell.relayAbility(user) != RelayAbility.NONE) {
      cell.d2d().gains(user, weak, weakCount, d2d, offset);
    }
  }

  private void checkGains(int count) {
    try {
      for (int i = 0; i < count; i++) {
        d2d[i] = Require.gain(d2d[i], "a D2D gain");
      }
    } catch (IllegalArgumentException e) {
      // Left in the padding, the gain would fail the next cell too.
      Arrays.fill(d2d, 0);
      throw e;
    }
  }

  private void solveRow(CellProblem cell, int user, Kernels kernels, int offset) {
    if (cell.sicResidual() > 0) {
      for (int j = 0; j < weakCount; j++) {
        powerControl.solve(cell.pair(user, weak[j], d2d[offset + j], pair), solution);
        growth[offset + j] = solution.growth();
      }
    } else {
      Mode first = mode.first(cell.relayAbility(user));
      strong.set(cell, user, first, control);
      kernels.solveRow(strong, first == Mode.HD ? half : whole, d2d, growth, offset);
      if (mode.alsoTriesHalfDuplex(cell.relayAbility(user))) {
        strong.set(cell, user, Mode.HD, control);
        kernels.solveRow(strong, half, d2d, growth, offset);
      }
    }
    if (cell.users() % 2 == 1) {
      cell.alone(user, solution);
      growth[offset + weakCount] = solution.growth();
    }
  }
}
