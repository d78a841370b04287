package org.cnoma.schedulers.weighted;

import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.allocation.PlannedGrant;
import org.cnoma.schedulers.allocation.RbList;
import org.jspecify.annotations.Nullable;

/**
 * Improves an orthogonal allocation by pairing.
 *
 * <p>Each user that is served alone, the most valuable first, looks for the partner that adds the
 * most weighted rate on its RBs, pooled with any that the partner has. The search uses Shannon
 * rates. The pair is kept only if the real rates of its grant are worth more than those it
 * replaces.
 */
final class WeightedPairing {
  private static final double LEAST_GAIN = 1 + Demand.SLACK;

  private final Allocation allocation;
  private final WeightedPair pair;
  private final RbList pooled = new RbList();

  /** By user: the worth of what it has alone, in Shannon rates. */
  private double[] alone = {};

  WeightedPairing(WeightedPair pair, Allocation allocation) {
    this.allocation = allocation;
    this.pair = pair;
  }

  /**
   * Whether any grant empties its queue or misses its minimum rate. If none does and RBs differ,
   * the {@link Reallocation} finds pairs that are as good.
   */
  boolean anyGrantIsLimited(CellState cell) {
    for (int k = 0; k < allocation.plans.size(); k++) {
      PlannedGrant plan = allocation.plans.get(k);
      if (emptiesQueues(cell, plan) || fallsShort(cell, plan)) {
        return true;
      }
    }
    return false;
  }

  void improve(CellState cell, Grants grants) {
    if (alone.length < cell.users()) {
      alone = new double[2 * cell.users()];
    }
    for (int user = 0; user < cell.users(); user++) {
      PlannedGrant plan = allocation.planOf(user);
      alone[user] = plan == null || fallsShort(cell, plan) ? 0 : shannonWorth(cell, plan);
    }
    for (PlannedGrant anchor = nextAnchor(); anchor != null; anchor = nextAnchor()) {
      anchor.open = false;
      int partner = bestPartner(cell, anchor);
      if (partner >= 0 && tryPair(cell, anchor, partner, grants)) {
        takeFreeRbs(cell, anchor, grants);
      }
    }
  }

  private double shannonWorth(CellState cell, PlannedGrant plan) {
    int rbs = plan.rbs.size();
    double useful = WeightedPair.usefulRate(cell, plan.strong, rbs);
    double rate = Math.min(plan.rbs.capacity(cell, plan.strong), useful);
    return allocation.worth(cell, plan.strong, rbs, rate);
  }

  private @Nullable PlannedGrant nextAnchor() {
    PlannedGrant best = null;
    for (int k = 0; k < allocation.plans.size(); k++) {
      PlannedGrant plan = allocation.plans.get(k);
      if (plan.open
          && plan.grant != null
          && (best == null || alone[plan.strong] > alone[best.strong])) {
        best = plan;
      }
    }
    return best;
  }

  private int bestPartner(CellState cell, PlannedGrant anchor) {
    int best = -1;
    double bestGain = 0;
    boolean anchorEmptied = emptiesQueues(cell, anchor);
    for (int user = 0; user < cell.users(); user++) {
      PlannedGrant other = allocation.planOf(user);
      // A plan that is no longer open is a pair's, or has already been tried with this anchor. Two
      // users whose queues are both emptied gain nothing from pairing.
      if (other != null && (!other.open || (anchorEmptied && emptiesQueues(cell, other)))) {
        continue;
      }
      double before = (alone[anchor.strong] + alone[user]) * LEAST_GAIN;
      double worth =
          pair.estimate(cell, anchor.strong, user, pool(anchor, other), before + bestGain);
      if (worth - before > bestGain) {
        bestGain = worth - before;
        best = user;
      }
    }
    return best;
  }

  private static boolean emptiesQueues(CellState cell, PlannedGrant plan) {
    return plan.grant != null && plan.missingRbs(cell, plan.grant) == 0 && !fallsShort(cell, plan);
  }

  /**
   * Whether a grant misses its minimum rate. It then counts as worth nothing, so that any pair that
   * meets the minimum replaces it.
   */
  private static boolean fallsShort(CellState cell, PlannedGrant plan) {
    return plan.grant != null && !Demand.meetsMinimum(cell, plan.strong, plan.grant.strongRate());
  }

  private RbList pool(PlannedGrant anchor, @Nullable PlannedGrant other) {
    if (other == null) {
      return anchor.rbs;
    }
    pooled.clear();
    pooled.addAll(anchor.rbs);
    pooled.addAll(other.rbs);
    return pooled;
  }

  private boolean tryPair(CellState cell, PlannedGrant anchor, int partner, Grants grants) {
    PlannedGrant other = allocation.planOf(partner);
    RbList rbs = pool(anchor, other);
    pair.estimate(cell, anchor.strong, partner, rbs, 0);
    double before = (realWorth(cell, anchor) + realWorth(cell, other)) * LEAST_GAIN;
    if (!replaceIfBetter(cell, anchor, rbs, before, grants)) {
      return false;
    }
    if (other != null) {
      other.cancel();
      other.open = false;
      other.rbs.moveRest(0, anchor.rbs);
    }
    return true;
  }

  /** Extends a new pair with free RBs, which are there if the partner could not use them alone. */
  private void takeFreeRbs(CellState cell, PlannedGrant plan, Grants grants) {
    RbList free = allocation.free;
    while (!free.isEmpty() && plan.grant != null && !emptiesQueues(cell, plan)) {
      Grant grant = plan.grant;
      int held = plan.rbs.size();
      double before = pair.worth(cell, grant) * LEAST_GAIN;
      free.moveFirst(Math.min(free.size(), Math.min(held, plan.missingRbs(cell, grant))), plan.rbs);
      if (pair.estimate(cell, plan.strong, plan.weak, plan.rbs, 0) == 0
          || !replaceIfBetter(cell, plan, plan.rbs, before, grants)) {
        plan.rbs.moveRest(held, free);
        return;
      }
    }
  }

  private boolean replaceIfBetter(
      CellState cell, PlannedGrant plan, RbList rbs, double before, Grants grants) {
    Grant trial = pair.grant(cell, rbs, grants);
    if (pair.worth(cell, trial) <= before) {
      trial.cancel();
      return false;
    }
    plan.cancel();
    plan.grant = trial;
    plan.point.copy(pair.point());
    plan.point.alpha = trial.alpha();
    allocation.join(plan, pair.strong(), pair.weak());
    return true;
  }

  private double realWorth(CellState cell, @Nullable PlannedGrant plan) {
    return plan == null || plan.grant == null || fallsShort(cell, plan)
        ? 0
        : allocation.worth(cell, plan.strong, plan.rbs.size(), plan.grant.strongRate());
  }
}
