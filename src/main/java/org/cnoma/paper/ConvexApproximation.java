package org.cnoma.paper;

import static org.hipparchus.optim.linear.Relationship.GEQ;
import static org.hipparchus.optim.linear.Relationship.LEQ;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.LocalizedOptimFormats;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;

/**
 * Figure 8's baseline: successive convex approximation by linear programmes, each solved by
 * Hipparchus's simplex method. Like every such method, it ends at a local optimum.
 *
 * <p>The variables are the strong user's share {@code beta}, the relay's share {@code q} of its
 * budget, the weak user's rate {@code r} and a slack {@code z}. The limits on the strong user's two
 * SINRs are linear already. The combined SINR is convex, so its tangent gives a safe limit, which
 * the penalised slack relaxes until a feasible point is reached. The rates are linearised, and a
 * line search along each step makes the true objective rise.
 */
final class ConvexApproximation {
  private static final double PENALTY = 1000;
  private static final double LEAST_GAIN = 1e-7;
  private static final double LEAST_STEP = 1e-4;
  private static final int MOST_ITERATIONS = 100;
  private static final double BITS_PER_NAT = 1 / StrictMath.log(2);

  private final PairProblem pair;
  private final double a;
  private final double b;

  // a and b are the two users' SNRs. d and s are the D2D and the self-interference gain, each times
  // the relay's budget.
  private final double d;
  private final double s;

  private double beta = 0.5;
  private double q = 0.5;

  private ConvexApproximation(PairProblem pair) {
    this.pair = pair;
    a = pair.snrStrong();
    b = pair.snrWeak();
    d = pair.d2dGain() * pair.relayBudget();
    s = pair.selfInterferenceGain(Mode.FD) * pair.relayBudget();
  }

  /** The sum rate at convergence, or 0 if no feasible point was reached. */
  static double sumRate(PairProblem pair) {
    try {
      return new ConvexApproximation(pair).converge();
    } catch (MathIllegalStateException failure) {
      if (failure.getSpecifier() == LocalizedOptimFormats.NO_FEASIBLE_SOLUTION) {
        return 0;
      }
      throw failure;
    }
  }

  private double converge() {
    // The starting point may break the linear constraints. With this merit, the first step is
    // always taken in full, which meets them.
    double merit = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double before = merit;
      merit = stepTowards(solveApproximation(), merit);
      if (merit - before < LEAST_GAIN) {
        break;
      }
    }
    return PairRates.at(pair, beta, q).sumIfFeasible();
  }

  /**
   * Moves towards {@code goal}, halving the step until the merit rises, and returns the new merit.
   * The merit is the sum rate less a penalty for missing the minimum rates.
   */
  private double stepTowards(double[] goal, double merit) {
    for (double step = 1; step >= LEAST_STEP; step /= 2) {
      double nextBeta = beta + step * (goal[0] - beta);
      double nextQ = q + step * (goal[1] - q);
      PairRates rates = PairRates.at(pair, nextBeta, nextQ);
      double next = rates.sum() - PENALTY * rates.shortfall();
      if (next > merit) {
        beta = nextBeta;
        q = nextQ;
        return next;
      }
    }
    return merit;
  }

  private double[] solveApproximation() {
    double u = 1 + q * s;
    double h = u + beta * a;
    double e = 1 + beta * b;
    // y is 1 + the combined SINR, and yBeta its slope in beta.
    double y = q * d + (1 + b) / e;
    double yBeta = -b * (1 + b) / (e * e);
    double ts = pair.strongTarget(Mode.FD);
    double tw = pair.weakTarget(Mode.FD);
    PairRates rates = PairRates.at(pair, beta, q);

    List<LinearConstraint> limits = new ArrayList<>();
    limits.add(new LinearConstraint(new double[] {0, 1, 0, 0}, LEQ, 1));
    limits.add(new LinearConstraint(new double[] {1, -ts * s / a, 0, 0}, GEQ, ts / a));
    limits.add(new LinearConstraint(new double[] {1 + tw, tw * s / a, 0, 0}, LEQ, 1 - tw / a));
    limits.add(
        new LinearConstraint(
            new double[] {yBeta, d, 0, 1}, GEQ, 1 + tw - y + yBeta * beta + d * q));
    limits.add(weakRateBelowTangent(rates.sic(), -a / h, s / (a + u) - s / h));
    limits.add(weakRateBelowTangent(rates.combined(), yBeta / y, d / y));
    double[] objective = {BITS_PER_NAT * a / h, BITS_PER_NAT * (s / h - s / u), 1, -PENALTY};
    return new SimplexSolver(1e-9)
        .optimize(
            new LinearObjectiveFunction(objective, 0),
            new LinearConstraintSet(limits),
            new NonNegativeConstraint(true),
            GoalType.MAXIMIZE)
        .getPoint();
  }

  /**
   * The constraint that r is at most the tangent of a rate, plus the slack that keeps it feasible
   * where the tangent is negative. The rate is in bits, and its slopes are in nats.
   */
  private LinearConstraint weakRateBelowTangent(double rate, double byBeta, double byQ) {
    double slopeBeta = BITS_PER_NAT * byBeta;
    double slopeQ = BITS_PER_NAT * byQ;
    return new LinearConstraint(
        new double[] {-slopeBeta, -slopeQ, 1, -1}, LEQ, rate - slopeBeta * beta - slopeQ * q);
  }
}
