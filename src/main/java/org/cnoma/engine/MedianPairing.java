package org.cnoma.engine;

/** The best assignment of a cell's weak half to its strong half. */
final class MedianPairing {
  private final PowerControl powerControl;
  private final PairProblem pair = new PairProblem();
  private final PairSolution solution = new PairSolution();
  private final Assignment assignment = new Assignment();

  MedianPairing(Mode mode, RelayControl control) {
    powerControl = new PowerControl(mode, control);
  }

  /** Writes the weak user of the k-th strongest, or {@link Matching#ALONE}, to partner[k]. */
  void pair(CellProblem cell, Ranking ranking, int[] partner) {
    int half = (cell.users() + 1) / 2;
    double bonus = half * (Log2.of(1 + cell.snr(ranking.user(0))) + 1);
    assignment.reset(half, half);
    for (int k = 0; k < half; k++) {
      for (int j = 0; j < half; j++) {
        if (half + j == cell.users()) {
          cell.alone(ranking.user(k), solution);
        } else {
          powerControl.solve(cell.pair(ranking.user(k), ranking.user(half + j), pair), solution);
        }
        assignment.set(k, j, solution.feasible() ? bonus + solution.sumRate() : 0);
      }
    }
    assignment.solve();
    for (int k = 0; k < half; k++) {
      int rank = half + assignment.columnOf(k);
      partner[k] = rank == cell.users() ? Matching.ALONE : ranking.user(rank);
    }
  }
}
