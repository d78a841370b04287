package org.cnoma.engine;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * The best weighted sum rate of a pair in one mode, by grids with local refinement. It knows the
 * rate equations and nothing else, and shares no code with the solvers.
 */
record PairSearch(PairProblem pair, Mode mode) {
  static final double INFEASIBLE = -1;

  private static final int GRID = 24;
  private static final int REFINEMENTS = 36;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  double strongSinr(double alpha, double power) {
    double a = pair.snrStrong();
    return (1 - alpha) * a / (noise(power) + pair.sicResidual() * alpha * a);
  }

  double sicSinr(double alpha, double power) {
    return alpha * pair.snrStrong() / ((1 - alpha) * pair.snrStrong() + noise(power));
  }

  double combinedSinr(double alpha, double power) {
    return power * pair.d2dGain() + alpha * pair.snrWeak() / ((1 - alpha) * pair.snrWeak() + 1);
  }

  double weakSinr(double alpha, double power) {
    return Math.min(sicSinr(alpha, power), combinedSinr(alpha, power));
  }

  private double noise(double power) {
    return 1 + (mode == Mode.FD ? power * pair.selfInterferenceGain(Mode.FD) : 0);
  }

  double objective(double alpha, double power) {
    double nats =
        pair.weightStrong() * Math.log1p(strongSinr(alpha, power))
            + pair.weightWeak() * Math.log1p(weakSinr(alpha, power));
    return (mode == Mode.HD ? 0.5 : 1) * nats / Math.log(2);
  }

  /** The best objective over all powers that the control allows, or {@link #INFEASIBLE}. */
  double best(RelayControl control) {
    double budget = mode == Mode.NOMA ? 0 : pair.relayBudget();
    if (control == RelayControl.FIXED || budget == 0) {
      return atPower(budget);
    }
    return Math.max(atPower(0), highest(z -> atPower(budget * Math.exp(z)), -16, 0, GRID));
  }

  private double atPower(double power) {
    DoublePredicate weakServed = alpha -> weakSinr(alpha, power) >= pair.weakTarget(mode);
    DoublePredicate strongServed = alpha -> strongSinr(alpha, power) >= pair.strongTarget(mode);
    if (!weakServed.test(1) || !strongServed.test(0)) {
      return INFEASIBLE;
    }
    double least = edge(weakServed, 1, 0);
    double most = edge(strongServed, 0, 1);
    return least <= most ? along(alpha -> objective(alpha, power), least, most, GRID) : INFEASIBLE;
  }

  /** The highest value between two splits, on a grid that is geometric in the strong share. */
  double along(DoubleUnaryOperator value, double least, double most, int grid) {
    double offset = 1 + 1 / (1 + pair.snrStrong());
    return highest(
        z -> value.applyAsDouble(Math.min(most, Math.max(least, offset - Math.exp(z)))),
        Math.log(offset - most),
        Math.log(offset - least),
        grid);
  }

  /** The point nearest {@code outside} that still passes the test. */
  static double edge(DoublePredicate test, double inside, double outside) {
    if (test.test(outside)) {
      return outside;
    }
    for (int i = 0; i < 60; i++) {
      double middle = (inside + outside) / 2;
      if (test.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  /** Samples a function, and refines every local maximum of the samples by golden section. */
  private static double highest(DoubleUnaryOperator function, double from, double to, int grid) {
    double step = (to - from) / grid;
    double best = INFEASIBLE;
    double before = INFEASIBLE;
    double here = function.applyAsDouble(from);
    for (int i = 0; i <= grid; i++) {
      double after = i < grid ? function.applyAsDouble(Math.min(to, from + (i + 1) * step)) : -2;
      if (here > before && here >= after) {
        double low = Math.max(from, from + (i - 1) * step);
        double high = Math.min(to, from + (i + 1) * step);
        best = Math.max(best, refine(function, low, from + i * step, here, high));
      }
      before = here;
      here = after;
    }
    return best;
  }

  private static double refine(
      DoubleUnaryOperator function, double low, double middle, double value, double high) {
    for (int i = 0; i < REFINEMENTS; i++) {
      boolean right = high - middle > middle - low;
      double probe = middle + (1 - GOLDEN) * ((right ? high : low) - middle);
      double probed = function.applyAsDouble(probe);
      if (probed > value) {
        low = right ? middle : low;
        high = right ? high : middle;
        middle = probe;
        value = probed;
      } else {
        low = right ? low : probe;
        high = right ? probe : high;
      }
    }
    return value;
  }
}
