package org.cnoma.paper;

import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.engine.Assignment;
import org.cnoma.engine.CellProblem;
import org.cnoma.engine.CellSolver;
import org.cnoma.engine.Log2;
import org.cnoma.engine.Matching;
import org.cnoma.engine.PairProblem;

/** Applies a {@link Scheme} to the cells that {@link RayleighCell} draws. It is not thread-safe. */
@FunctionalInterface
interface CellPolicy {
  /** What a cell got: the sum of its rates in bit/s/Hz, and how many pairs got nothing. */
  record Outcome(double sumRate, int infeasiblePairs) {}

  /** A baseline's power control for one full-duplex pair. */
  @FunctionalInterface
  interface PairSolver {
    /** The best sum rate that it finds, or 0 if it finds no way to serve both users. */
    double sumRate(PairProblem pair, UniformRandomProvider random);
  }

  Outcome serve(CellProblem cell, UniformRandomProvider random);

  static CellPolicy of(Scheme scheme) {
    return switch (scheme.solver()) {
      case CLOSED_FORM -> engine(scheme);
      case NUMERICAL -> assigning(MultiStartSearch::sumRate);
      case SCA -> assigning((pair, random) -> ConvexApproximation.sumRate(pair));
    };
  }

  private static CellPolicy engine(Scheme scheme) {
    CellSolver solver = new CellSolver(scheme.mode(), scheme.control(), scheme.pairing());
    Matching matching = new Matching();
    return (cell, random) -> {
      solver.solve(cell, random, matching);
      int infeasible = 0;
      for (int i = 0; i < matching.size(); i++) {
        infeasible += matching.solution(i).feasible() ? 0 : 1;
      }
      return new Outcome(matching.sumRate(), infeasible);
    };
  }

  /**
   * Solves every strong-weak pair, and then picks the assignment with the most feasible pairs.
   * Among those it picks the highest sum rate.
   */
  private static CellPolicy assigning(PairSolver solver) {
    PairProblem pair = new PairProblem();
    Assignment assignment = new Assignment();
    return (cell, random) -> {
      int pairs = cell.users() / 2;
      double servedBonus = pairs * Log2.of(1 + cell.snr(0));
      double[][] rates = new double[pairs][pairs];
      assignment.reset(pairs, pairs);
      for (int strong = 0; strong < pairs; strong++) {
        for (int weak = 0; weak < pairs; weak++) {
          double rate = solver.sumRate(cell.pair(strong, pairs + weak, pair), random);
          rates[strong][weak] = rate;
          assignment.set(strong, weak, rate > 0 ? servedBonus + rate : 0);
        }
      }
      assignment.solve();
      double sum = 0;
      int infeasible = 0;
      for (int strong = 0; strong < pairs; strong++) {
        double rate = rates[strong][assignment.columnOf(strong)];
        sum += rate;
        infeasible += rate > 0 ? 0 : 1;
      }
      return new Outcome(sum, infeasible);
    };
  }
}
