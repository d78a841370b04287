package org.cnoma.schedulers.weighted;

import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.engine.PairSolution;
import org.cnoma.engine.PowerControl;
import org.cnoma.engine.RelayAbility;
import org.cnoma.engine.RelayControl;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.allocation.OperatingPoint;
import org.cnoma.schedulers.allocation.RbList;
import org.cnoma.schedulers.allocation.SparePower;

/**
 * Solves and grants a pair of users on a set of RBs. A worth is the sum of weight times RBs times
 * rate, where a rate counts only as far as the user's queue fills it and the link model can carry
 * it.
 */
final class WeightedPair {
  private static final double BETA_STEP = 1.6;
  private static final int MAX_STEPS = 8;

  /**
   * A relay stays silent if it adds less than this share of the noise, and of the direct signal.
   */
  private static final double NEGLIGIBLE_RELAY = 0.02;

  private final Cooperation cooperation;
  private final PowerControl control;
  private final Allocation allocation;
  private final PairProblem problem = new PairProblem();
  private final PairSolution solution = new PairSolution();
  private final OperatingPoint point = new OperatingPoint();
  private int strong;
  private int weak;

  WeightedPair(Cooperation cooperation, Allocation allocation) {
    this.cooperation = cooperation;
    Mode mode = cooperation.halfDuplexIsOptional() ? Mode.HYBRID : cooperation.mode();
    this.control = new PowerControl(mode, cooperation.control());
    this.allocation = allocation;
  }

  int strong() {
    return strong;
  }

  int weak() {
    return weak;
  }

  /** The operating point of the pair that was solved last. */
  OperatingPoint point() {
    return point;
  }

  /** Takes a pair as solved, at a point that was found earlier. */
  void assume(int strongUser, int weakUser, OperatingPoint solved) {
    strong = strongUser;
    weak = weakUser;
    point.copy(solved);
  }

  /** The highest rate that is of any use to a user on this many RBs. */
  static double usefulRate(CellState cell, int user, int rbs) {
    double queue = Math.max(Demand.load(cell, user) / rbs, cell.minRate(user));
    return Math.min(queue, Demand.topRate(cell, user, rbs));
  }

  /**
   * Solves the pair in Shannon rates.
   *
   * @return its worth; 0 if it is infeasible, gives one user nothing, or cannot exceed {@code
   *     worthToBeat}
   */
  double estimate(CellState cell, int one, int other, RbList rbs, double worthToBeat) {
    double oneCapacity = rbs.capacity(cell, one);
    double otherCapacity = rbs.capacity(cell, other);
    strong = oneCapacity >= otherCapacity ? one : other;
    weak = strong == one ? other : one;
    double weight = Math.max(allocation.weight(one), allocation.weight(other));
    // The strong user decodes both messages, so its capacity bounds the sum of their rates.
    if (rbs.size() * weight * Math.max(oneCapacity, otherCapacity) <= worthToBeat) {
      return 0;
    }
    rbs.describePair(cell, strong, weak, problem);
    return solve(cell, rbs.size());
  }

  /**
   * As {@link #estimate}, with the roles given, and a limit on the strong user's relay power.
   *
   * @param duplex {@code HD}, or {@code FD} for a whole TTI, or {@code HYBRID} to leave that open
   */
  double estimateWithin(
      CellState cell, int strongUser, int weakUser, RbList rbs, double budgetWatts, Mode duplex) {
    describe(cell, strongUser, weakUser, rbs, duplex);
    boolean negligible =
        budgetWatts * problem.d2dGain() < NEGLIGIBLE_RELAY * Math.min(1, problem.snrWeak());
    problem.relayBudget(
        negligible && cooperation.control() == RelayControl.ADAPTIVE ? 0 : budgetWatts);
    return solve(cell, rbs.size());
  }

  /**
   * As {@link #estimateWithin}, with a helper that relays. The helper's power is the best one for
   * an alpha of 1, and {@link #grant} then fits alpha to that power.
   */
  double estimateWithHelper(CellState cell, Candidate candidate, RbList rbs, double budgetWatts) {
    int helper = candidate.point.helper;
    Mode duplex = candidate.point.mode;
    describe(cell, candidate.strong, candidate.first, rbs, duplex);
    double watts = HelperSearch.watts(cell, cooperation, candidate, rbs, budgetWatts);
    double d2dGain = cell.d2dGain(helper, weak, rbs.size());
    problem.gains(problem.snrStrong(), problem.snrWeak(), d2dGain, 0).relayBudget(watts);
    problem.relayAbility(RelayAbility.FD);
    double worth = solve(cell, rbs.size());
    point.helper = helper;
    return point.relayPowerWatts > 0 ? worth : 0;
  }

  private void describe(CellState cell, int strongUser, int weakUser, RbList rbs, Mode duplex) {
    strong = strongUser;
    weak = weakUser;
    rbs.describePair(cell, strong, weak, problem);
    double never = Double.POSITIVE_INFINITY;
    problem.sinrTargets(
        duplex == Mode.HD ? never : problem.strongTarget(Mode.FD),
        problem.weakTarget(Mode.FD),
        duplex == Mode.FD ? never : problem.strongTarget(Mode.HD),
        problem.weakTarget(Mode.HD));
  }

  private double solve(CellState cell, int count) {
    if (cooperation.halfDuplexIsOptional() && problem.relayAbility() == RelayAbility.FD) {
      // For a relay that knows only half duplex, the engine weighs that against plain NOMA.
      problem.relayAbility(RelayAbility.HD);
    }
    problem.weights(allocation.weight(strong), allocation.weight(weak));
    if (!control.solve(problem, solution)) {
      return 0;
    }
    point.set(solution);
    double strongUse = usefulRate(cell, strong, count);
    double weakUse = usefulRate(cell, weak, count);
    if (point.weakRate > weakUse) {
      holdAt(0, weakUse);
    } else if (point.strongRate > strongUse) {
      holdAt(strongUse, 0);
    }
    return point.strongRate > 0 && point.weakRate > 0
        ? worth(
            cell, count, Math.min(point.strongRate, strongUse), Math.min(point.weakRate, weakUse))
        : 0;
  }

  /** Holds one user at a rate, and gives the other all the rest. */
  private void holdAt(double strongRate, double weakRate) {
    problem
        .sinrTargets(
            Math.max(problem.strongTarget(Mode.FD), RbList.snrFor(strongRate)),
            Math.max(problem.weakTarget(Mode.FD), RbList.snrFor(weakRate)),
            Math.max(problem.strongTarget(Mode.HD), RbList.snrFor(2 * strongRate)),
            Math.max(problem.weakTarget(Mode.HD), RbList.snrFor(2 * weakRate)))
        .weights(strongRate > 0 ? 0 : 1, strongRate > 0 ? 1 : 0);
    if (control.solve(problem, solution)) {
      point.set(solution);
    }
  }

  /** Grants the pair last estimated, with alpha tuned to the real rates on its RBs. */
  Grant grant(CellState cell, RbList rbs, Grants grants) {
    Grant grant = point.grant(strong, weak, rbs, grants);
    if (Math.abs(grant.strongRate() + grant.weakRate() - point.sumRate()) > Demand.SLACK) {
      tune(cell, grant);
      if (grant.strongRate() >= Demand.topRate(cell, strong, rbs.size())) {
        SparePower.passOn(point, grant);
      }
    }
    return grant;
  }

  /**
   * Fits the Shannon optimum to the link's rates. On a flat channel it then searches uphill, in
   * steps of the strong user's share of the power. Where RBs differ, that search gains too little
   * for the time that it takes.
   */
  private void tune(CellState cell, Grant grant) {
    double best = trimAlpha(cell, grant);
    double bestAlpha = grant.alpha();
    for (int direction = 0; cell.flat() && direction < 2; direction++) {
      double beta = 1 - point.alpha;
      double before = best;
      for (int step = 0; step < MAX_STEPS; step++) {
        beta *= direction == 0 ? 1 / BETA_STEP : BETA_STEP;
        if (beta >= 1) {
          break;
        }
        double worth = trimAlpha(cell, point.withAlpha(grant, 1 - beta));
        if (worth <= best) {
          break;
        }
        best = worth;
        bestAlpha = grant.alpha();
      }
      if (best > before) {
        break;
      }
    }
    point.withAlpha(grant, bestAlpha);
  }

  /**
   * Sets alpha to the least that keeps the weak user's useful rate, or that reaches its minimum
   * rate. Returns the grant's worth.
   */
  private double trimAlpha(CellState cell, Grant grant) {
    double rate = Math.min(grant.weakRate(), Demand.load(cell, weak) / grant.rbCount());
    grant.fitAlpha(Math.max(rate, cell.minRate(weak)));
    return worth(cell, grant);
  }

  /** The worth of this pair's grant; 0 unless both users get something, and their minimum. */
  double worth(CellState cell, Grant grant) {
    double strongRate = grant.strongRate();
    double weakRate = grant.weakRate();
    boolean served =
        strongRate > 0
            && weakRate > 0
            && Demand.meetsMinimum(cell, strong, strongRate)
            && Demand.meetsMinimum(cell, weak, weakRate);
    return served ? worth(cell, grant.rbCount(), strongRate, weakRate) : 0;
  }

  private double worth(CellState cell, int rbs, double strongRate, double weakRate) {
    return allocation.worth(cell, strong, rbs, strongRate)
        + allocation.worth(cell, weak, rbs, weakRate);
  }
}
