package org.cnoma.engine;

/** The best assignment of a cell's weak half to its strong half. */
final class MedianPairing {
  private final KernelChoice choice = new KernelChoice();
  private final CostMatrix matrix = new CostMatrix();
  private final AugmentingPaths paths = new AugmentingPaths();
  private final PairCosts costs;

  MedianPairing(Mode mode, RelayControl control) {
    costs = new PairCosts(mode, control);
  }

  /** Writes the weak user of the k-th strongest, or {@link Matching#ALONE}, to partner[k]. */
  void pair(CellProblem cell, Ranking ranking, int[] partner) {
    int half = (cell.users() + 1) / 2;
    Kernels kernels = choice.next(half);
    costs.fill(cell, ranking, kernels, matrix);
    paths.solve(matrix, kernels);
    for (int k = 0; k < half; k++) {
      int rank = half + paths.columnOf(k);
      partner[k] = rank == cell.users() ? Matching.ALONE : ranking.user(rank);
    }
  }
}
