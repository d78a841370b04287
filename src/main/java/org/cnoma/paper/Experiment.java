package org.cnoma.paper;

import org.cnoma.engine.CellProblem;
import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;

/**
 * One scheme at one point of a figure.
 *
 * @param seed fixes the draws trial by trial, so experiments with one seed see the same channels
 */
record Experiment(int figure, Setup setup, Scheme scheme, int trials, Seed seed) {
  /** An estimate of the running time, in units of one pair solved in closed form. */
  long effort() {
    return (long) trials * setup.pairs() * (setup.pairs() + 4) * scheme.solver().effort;
  }

  Measurement run() {
    RayleighCell cells = new RayleighCell(setup);
    CellPolicy policy = CellPolicy.of(scheme);
    CellPolicy closedForm = CellPolicy.of(Scheme.OPTIMUM);
    RandomStream random = seed.stream();
    double sum = 0;
    double squares = 0;
    long infeasible = 0;
    Measurement.Gap gap = Measurement.Gap.NONE;
    for (int trial = 0; trial < trials; trial++) {
      random.restart(Seed.mix(seed.key(), trial));
      CellProblem cell = cells.draw(random);
      CellPolicy.Outcome outcome = policy.serve(cell, random);
      sum += outcome.sumRate();
      squares += outcome.sumRate() * outcome.sumRate();
      infeasible += outcome.infeasiblePairs();
      if (scheme.isBaseline()) {
        gap = gap.with(closedForm.serve(cell, random).sumRate() - outcome.sumRate(), trials);
      }
    }
    double mean = sum / trials;
    double variance = Math.max(0, squares - sum * mean) / (trials - 1);
    double infeasibleShare = (double) infeasible / trials / setup.pairs();
    return new Measurement(this, mean, Math.sqrt(variance / trials), infeasibleShare, gap);
  }
}
