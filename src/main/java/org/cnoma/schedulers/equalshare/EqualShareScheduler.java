package org.cnoma.schedulers.equalshare;

import org.cnoma.engine.Matching;
import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.allocation.OperatingPoint;
import org.cnoma.schedulers.allocation.PlannedGrant;
import org.cnoma.schedulers.allocation.PlannedGrants;
import org.cnoma.schedulers.allocation.RbList;
import org.cnoma.schedulers.allocation.SparePower;

/**
 * The paper's scheduler: pairs all users, and gives each pair an equal share of the RBs.
 *
 * <p>RBs are dealt in rounds. With full buffers the first round deals them all. With packets a pair
 * takes only what its queues need, later rounds share out the rest, and what is still left goes to
 * the weak users whose pairs were split.
 */
final class EqualShareScheduler implements Scheduler {
  private final Pairer pairer;
  private final PairPower power;
  private final InfeasiblePair policy;
  private final RbDealer dealer = new RbDealer();
  private final RbList free = new RbList();
  private final PlannedGrants pairs = new PlannedGrants();
  private final PlannedGrants leftOut = new PlannedGrants();
  private final PairProblem problem = new PairProblem();
  private final OperatingPoint trial = new OperatingPoint();

  /** The rate beyond which a strong user's power is passed on to the weak one. */
  private double topRate;

  EqualShareScheduler(Pairer pairer, PairPower power, InfeasiblePair policy) {
    this.pairer = pairer;
    this.power = power;
    this.policy = policy;
  }

  @Override
  public void schedule(CellState cell, Grants grants) {
    pairs.clear();
    leftOut.clear();
    free.fill(cell);
    topRate = power.aimsAtMinimum() ? Demand.topRate(cell, 0, free.size()) : Double.MAX_VALUE;
    pairer.pair(cell, pairs);
    serveAll(cell, pairs, grants);
    serveAll(cell, leftOut, grants);
    pairs.pad(cell, free);
    leftOut.pad(cell, free);
    for (int k = 0; k < leftOut.size(); k++) {
      if (leftOut.get(k).open && leftOut.get(k).grant == null) {
        Demand.refuse(cell, leftOut.get(k).strong, grants);
      }
    }
  }

  private void serveAll(CellState cell, PlannedGrants plans, Grants grants) {
    while (!free.isEmpty()) {
      for (int k = 0; k < plans.size(); k++) {
        PlannedGrant plan = plans.get(k);
        plan.quota = plan.open ? wantedRbs(cell, plan) : 0;
        plan.open = plan.quota > 0;
      }
      if (!dealer.deal(cell, plans, free)) {
        return;
      }
      for (int k = 0; k < plans.size(); k++) {
        if (plans.get(k).quota > 0) {
          serve(cell, plans.get(k), grants);
        }
      }
    }
  }

  /**
   * The further RBs that a plan asks for. Before its first grant the estimate is on the low side,
   * and a later round makes up for that.
   */
  private int wantedRbs(CellState cell, PlannedGrant plan) {
    if (plan.grant != null) {
      return Math.min(plan.missingRbs(cell, plan.grant), (plan.tooMany - plan.rbs.size()) / 2);
    }
    int strong = plan.strong;
    if (cell.queuedBits(strong) == Long.MAX_VALUE) {
      return Integer.MAX_VALUE;
    }
    int wanted;
    if (plan.paired() && plan.point.feasible && plan.point.weakRate > 0) {
      wanted =
          Math.max(
              Demand.rbs(cell, strong, plan.point.strongRate),
              Demand.rbs(cell, plan.weak, plan.point.weakRate));
    } else {
      wanted =
          Demand.rbs(cell, strong, cell.rateAlone(strong, cell.snr(strong), cell.resourceBlocks()));
    }
    // Where RBs differ, a plan picks better ones than the mean on which these rates are based, so
    // it asks for half as many.
    wanted = Math.max(1, cell.flat() ? wanted : wanted / 2);
    if (plan.paired() && plan.point.feasible) {
      return feasibleRbs(cell, plan, wanted);
    }
    double leastRate = policy == InfeasiblePair.IDLE ? cell.minRate(strong) : 0;
    return Demand.longEnough(cell, strong, cell.snr(strong), leastRate, wanted);
  }

  /** Short blocks need more SINR, so a pair may need more RBs than its queues fill. */
  private int feasibleRbs(CellState cell, PlannedGrant plan, int wanted) {
    int rbs = wanted;
    for (; rbs < plan.solvedFor; rbs *= 2) {
      cell.describePair(plan.strong, plan.weak, rbs, problem);
      power.solve(problem, trial);
      if (trial.feasible) {
        return rbs;
      }
    }
    return Math.max(wanted, plan.solvedFor);
  }

  /** Makes the grant for the plan's RBs, of which the last {@code quota} are new. */
  private void serve(CellState cell, PlannedGrant plan, Grants grants) {
    boolean grown = plan.grant != null;
    plan.cancel();
    if (grantAsWanted(cell, plan, grants)) {
      return;
    }
    if (grown) {
      // The grant worked on fewer RBs. Either the relay's power is now spread too thinly or the new
      // RBs are worse, so they are given back.
      plan.tooMany = plan.rbs.size();
      plan.rbs.moveRest(plan.rbs.size() - plan.quota, free);
      if (grantAsWanted(cell, plan, grants)) {
        return;
      }
    }
    if (policy == InfeasiblePair.IDLE) {
      if (plan.paired()) {
        Demand.refuse(cell, plan.weak, grants);
      }
    } else if (plan.paired() && split(cell, plan, grants)) {
      return;
    } else {
      plan.rbs.moveRest(0, free);
    }
    Demand.refuse(cell, plan.strong, grants);
    plan.open = false;
  }

  private boolean grantAsWanted(CellState cell, PlannedGrant plan, Grants grants) {
    if (!plan.paired()) {
      return grantAlone(cell, plan, grants);
    }
    // With an array the pair is always solved again: the pairing assumed a beam for each user, but
    // the two share one.
    if (!cell.flat() || plan.solvedFor != plan.rbs.size() || cell.antennas().isPresent()) {
      plan.rbs.describePair(cell, plan.strong, plan.weak, problem);
      power.solve(problem, plan.point);
      plan.solvedFor = plan.rbs.size();
    }
    if (!plan.point.feasible) {
      return false;
    }
    OperatingPoint point = plan.point;
    boolean capped = point.strongRate > topRate * point.mode.timeShare();
    // A weak user without a minimum rate gets no power, and the strong one then needs no relay.
    if (point.alpha == 0 && (!capped || point.mode == Mode.HD)) {
      return split(cell, plan, grants);
    }
    Grant grant = point.grant(plan.strong, plan.weak, plan.rbs, grants);
    boolean fits =
        (cell.flat() && Demand.meetsMinimum(cell, plan.weak, grant.weakRate()))
            || fit(cell, plan, grant);
    if (fits && capped) {
      SparePower.passOn(point, grant);
      if (grant.weakRate() == 0) {
        grant.cancel();
        return split(cell, plan, grants);
      }
    }
    return keepIf(fits, plan, grant);
  }

  /** Serves a pair's strong user alone. */
  private boolean split(CellState cell, PlannedGrant plan, Grants grants) {
    leftOut.add(plan.weak, Matching.ALONE);
    plan.weak = Matching.ALONE;
    return grantAlone(cell, plan, grants);
  }

  private boolean grantAlone(CellState cell, PlannedGrant plan, Grants grants) {
    Grant grant = plan.rbs.addTo(grants.serve(plan.strong), 0);
    double rate = grant.strongRate();
    boolean enough = policy != InfeasiblePair.IDLE || Demand.meetsMinimum(cell, plan.strong, rate);
    return keepIf(rate > 0 && enough, plan, grant);
  }

  /** Whether the grant meets both minimum rates on its RBs, once alpha is fitted. */
  private boolean fit(CellState cell, PlannedGrant plan, Grant grant) {
    if (!power.aimsAtMinimum()) {
      return Demand.meetsMinimum(cell, plan.weak, grant.weakRate())
          && Demand.meetsMinimum(cell, plan.strong, grant.strongRate());
    }
    OperatingPoint point = plan.point;
    double budget = cell.relayBudgetWatts(plan.strong);
    if (fitAlpha(cell, plan, grant)) {
      return true;
    }
    if (point.mode == Mode.NOMA || point.relayPowerWatts == budget) {
      return false;
    }
    // The D2D link may have faded on these RBs.
    point.relayPowerWatts = budget;
    return fitAlpha(cell, plan, grant.power(point.mode, point.alpha, budget));
  }

  private static boolean fitAlpha(CellState cell, PlannedGrant plan, Grant grant) {
    return grant.fitAlpha(cell.minRate(plan.weak))
        && Demand.meetsMinimum(cell, plan.strong, grant.strongRate());
  }

  private static boolean keepIf(boolean good, PlannedGrant plan, Grant grant) {
    if (good) {
      plan.grant = grant;
    } else {
      grant.cancel();
    }
    return good;
  }
}
