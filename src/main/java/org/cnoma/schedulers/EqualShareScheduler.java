package org.cnoma.schedulers;

import org.cnoma.engine.Matching;
import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;

/**
 * The paper's scheduler: pairs all users, and gives each pair an equal share of the RBs.
 *
 * <p>RBs are dealt in rounds. With full buffers the first round deals them all. With packets a pair
 * takes only what its queues need, later rounds share out the rest, and what is still left goes to
 * the weak users that their pairs could not carry.
 */
final class EqualShareScheduler implements Scheduler {
  private final Pairer pairer;
  private final PairPower power;
  private final InfeasiblePair policy;
  private final RbDealer dealer = new RbDealer();
  private final RbList free = new RbList();
  private final Shares pairs = new Shares();
  private final Shares leftOut = new Shares();
  private final PairProblem problem = new PairProblem();
  private final PowerPoint trial = new PowerPoint();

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

  private void serveAll(CellState cell, Shares shares, Grants grants) {
    while (!free.isEmpty()) {
      for (int k = 0; k < shares.size(); k++) {
        Share share = shares.get(k);
        share.quota = share.open ? wantedRbs(cell, share) : 0;
        share.open = share.quota > 0;
      }
      if (!dealer.deal(cell, shares, free)) {
        return;
      }
      for (int k = 0; k < shares.size(); k++) {
        if (shares.get(k).quota > 0) {
          serve(cell, shares.get(k), grants);
        }
      }
    }
  }

  /** Before the first grant this errs on the low side, which a later round makes up for. */
  private int wantedRbs(CellState cell, Share share) {
    if (share.grant != null) {
      return Math.min(share.missingRbs(cell, share.grant), (share.tooMany - share.rbs.size()) / 2);
    }
    int strong = share.strong;
    if (cell.queuedBits(strong) == Long.MAX_VALUE) {
      return Integer.MAX_VALUE;
    }
    int wanted;
    if (share.paired() && share.point.feasible && share.point.weakRate > 0) {
      wanted =
          Math.max(
              Demand.rbs(cell, strong, share.point.strongRate),
              Demand.rbs(cell, share.weak, share.point.weakRate));
    } else {
      wanted =
          Demand.rbs(cell, strong, cell.rateAlone(strong, cell.snr(strong), cell.resourceBlocks()));
    }
    // The RBs that a share picks are better than the mean that these rates are for.
    wanted = Math.max(1, cell.flat() ? wanted : wanted / 2);
    if (share.paired() && share.point.feasible) {
      return feasibleRbs(cell, share, wanted);
    }
    double leastRate = policy == InfeasiblePair.IDLE ? cell.minRate(strong) : 0;
    return Demand.longEnough(cell, strong, cell.snr(strong), leastRate, wanted);
  }

  /** Short blocks need more SINR, so a pair may need more RBs than its queues fill. */
  private int feasibleRbs(CellState cell, Share share, int wanted) {
    int rbs = wanted;
    for (; rbs < share.solvedFor; rbs *= 2) {
      cell.describePair(share.strong, share.weak, rbs, problem);
      power.solve(problem, trial);
      if (trial.feasible) {
        return rbs;
      }
    }
    return Math.max(wanted, share.solvedFor);
  }

  /** Makes the grant for the share's RBs, of which the last {@code quota} are new. */
  private void serve(CellState cell, Share share, Grants grants) {
    boolean grown = share.grant != null;
    share.cancel();
    if (grantAsWanted(cell, share, grants)) {
      return;
    }
    if (grown) {
      // The relay's power, spread thinner, or worse RBs have spoilt what worked.
      share.tooMany = share.rbs.size();
      share.rbs.moveRest(share.rbs.size() - share.quota, free);
      if (grantAsWanted(cell, share, grants)) {
        return;
      }
    }
    if (policy == InfeasiblePair.IDLE) {
      if (share.paired()) {
        Demand.refuse(cell, share.weak, grants);
      }
    } else if (share.paired() && split(cell, share, grants)) {
      return;
    } else {
      share.rbs.moveRest(0, free);
    }
    Demand.refuse(cell, share.strong, grants);
    share.open = false;
  }

  private boolean grantAsWanted(CellState cell, Share share, Grants grants) {
    if (!share.paired()) {
      return grantAlone(cell, share, grants);
    }
    if (!cell.flat() || share.solvedFor != share.rbs.size()) {
      share.rbs.describePair(cell, share.strong, share.weak, problem);
      power.solve(problem, share.point);
      share.solvedFor = share.rbs.size();
    }
    if (!share.point.feasible) {
      return false;
    }
    PowerPoint point = share.point;
    boolean capped = point.strongRate > topRate * point.mode.timeShare();
    // A weak user without a minimum rate gets no power, and the strong one then needs no relay.
    if (point.alpha == 0 && (!capped || point.mode == Mode.HD)) {
      return split(cell, share, grants);
    }
    Grant grant = point.grant(share.strong, share.weak, share.rbs, grants);
    boolean fits =
        (cell.flat() && Demand.meetsMinimum(cell, share.weak, grant.weakRate()))
            || fit(cell, share, grant);
    if (fits && capped) {
      Surplus.passOn(point, grant);
      if (grant.weakRate() == 0) {
        grant.cancel();
        return split(cell, share, grants);
      }
    }
    return keepIf(fits, share, grant);
  }

  /** Serves a pair's strong user alone. */
  private boolean split(CellState cell, Share share, Grants grants) {
    leftOut.add(share.weak, Matching.ALONE);
    share.weak = Matching.ALONE;
    return grantAlone(cell, share, grants);
  }

  private boolean grantAlone(CellState cell, Share share, Grants grants) {
    Grant grant = share.rbs.addTo(grants.serve(share.strong), 0);
    double rate = grant.strongRate();
    boolean enough = policy != InfeasiblePair.IDLE || Demand.meetsMinimum(cell, share.strong, rate);
    return keepIf(rate > 0 && enough, share, grant);
  }

  /** Whether the grant meets both minimum rates on its RBs, once alpha is fitted. */
  private boolean fit(CellState cell, Share share, Grant grant) {
    if (!power.aimsAtMinimum()) {
      return Demand.meetsMinimum(cell, share.weak, grant.weakRate())
          && Demand.meetsMinimum(cell, share.strong, grant.strongRate());
    }
    PowerPoint point = share.point;
    double budget = cell.relayBudgetWatts(share.strong);
    if (fitAlpha(cell, share, grant)) {
      return true;
    }
    if (point.mode == Mode.NOMA || point.relayPowerWatts == budget) {
      return false;
    }
    // The D2D link may have faded on these RBs.
    point.relayPowerWatts = budget;
    return fitAlpha(cell, share, grant.power(point.mode, point.alpha, budget));
  }

  private static boolean fitAlpha(CellState cell, Share share, Grant grant) {
    return grant.fitAlpha(cell.minRate(share.weak))
        && Demand.meetsMinimum(cell, share.strong, grant.strongRate());
  }

  private static boolean keepIf(boolean good, Share share, Grant grant) {
    if (good) {
      share.grant = grant;
    } else {
      grant.cancel();
    }
    return good;
  }
}
