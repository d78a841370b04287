package org.cnoma.paper;

import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.engine.PairProblem;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.MultiStartMultivariateOptimizer;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.random.RandomVectorGenerator;

/**
 * Figure 3's numerical baseline: Hipparchus's Nelder-Mead optimiser from many random starts. The
 * minimum rates enter as an exact penalty, and each share is the squared sine of a free variable.
 */
final class MultiStartSearch {
  static final int STARTS = 20;

  private static final double PENALTY = 100;
  private static final double TOLERANCE = 1e-9;
  private static final double FIRST_STEP = 0.2;
  private static final int MOST_EVALUATIONS = 1_000_000;

  private MultiStartSearch() {}

  /** The best sum rate found, or 0 if no start led to a feasible point. */
  static double sumRate(PairProblem pair, UniformRandomProvider random) {
    RandomVectorGenerator starts =
        () -> new double[] {random.nextDouble(Math.PI / 2), random.nextDouble(Math.PI / 2)};
    double[] best =
        new MultiStartMultivariateOptimizer(
                new SimplexOptimizer(TOLERANCE, TOLERANCE), STARTS, starts)
            .optimize(
                new ObjectiveFunction(angles -> penalised(rates(pair, angles))),
                GoalType.MAXIMIZE,
                new InitialGuess(starts.nextVector()),
                new NelderMeadSimplex(2, FIRST_STEP),
                new MaxEval(MOST_EVALUATIONS))
            .getPoint();
    return rates(pair, best).sumIfFeasible();
  }

  private static double penalised(PairRates rates) {
    return rates.sum() - PENALTY * rates.shortfall();
  }

  private static PairRates rates(PairProblem pair, double[] angles) {
    double first = StrictMath.sin(angles[0]);
    double second = StrictMath.sin(angles[1]);
    return PairRates.at(pair, first * first, second * second);
  }
}
