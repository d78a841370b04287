package org.cnoma.engine;

import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * The best matching when any user may pair with any weaker one: the most feasible pairs first, then
 * the highest sum rate. With an odd count one user is served alone, and counts as a pair if it
 * meets its minimum. Unlike the other pairings, this one allocates a graph in every call.
 */
final class FreePairing {
  /** JGraphT takes a step of its dual variables above 1e10 to mean that no matching exists. */
  private static final int COST_BITS = 30;

  /**
   * Costs are whole multiples of this, so their sums are exact, ties are true ties, and every
   * difference is far above the 1e-9 that JGraphT takes for zero.
   */
  private static final double QUANTUM = 0x1p-12;

  private final PowerControl powerControl;
  private final PairProblem pair = new PairProblem();
  private final PairSolution solution = new PairSolution();

  FreePairing(Mode mode, RelayControl control) {
    powerControl = new PowerControl(mode, control);
  }

  /**
   * Returns the rank of each rank's partner. The rank {@code cell.users()} stands for the missing
   * partner of the user that is served alone.
   */
  int[] pair(CellProblem cell, Ranking ranking) {
    int ranks = cell.users() + cell.users() % 2;
    // No pair's sum rate exceeds the best lone rate, so one more feasible pair outweighs them all.
    double loneRate = Log2.of(1 + cell.snr(ranking.user(0)));
    double infeasibleCost = ranks / 2.0 * loneRate + 1;
    double scale = Math.scalb(1.0, COST_BITS - 1 - Math.getExponent(infeasibleCost));

    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int weak = 0; weak < ranks; weak++) {
      graph.addVertex(weak);
      for (int strong = 0; strong < weak; strong++) {
        solve(cell, ranking, strong, weak);
        double cost = solution.feasible() ? loneRate - solution.sumRate() : infeasibleCost;
        graph.setEdgeWeight(
            graph.addEdge(strong, weak), Math.rint(cost * scale / QUANTUM) * QUANTUM);
      }
    }

    int[] partner = new int[ranks];
    for (DefaultWeightedEdge edge : new KolmogorovWeightedPerfectMatching<>(graph).getMatching()) {
      partner[graph.getEdgeSource(edge)] = graph.getEdgeTarget(edge);
      partner[graph.getEdgeTarget(edge)] = graph.getEdgeSource(edge);
    }
    return partner;
  }

  private void solve(CellProblem cell, Ranking ranking, int strong, int weak) {
    if (weak == cell.users()) {
      cell.alone(ranking.user(strong), solution);
    } else {
      powerControl.solve(cell.pair(ranking.user(strong), ranking.user(weak), pair), solution);
    }
  }
}
