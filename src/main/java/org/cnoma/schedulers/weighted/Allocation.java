package org.cnoma.schedulers.weighted;

import java.util.Arrays;
import org.cnoma.engine.Matching;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.allocation.PlannedGrant;
import org.cnoma.schedulers.allocation.PlannedGrants;
import org.cnoma.schedulers.allocation.RbList;
import org.jspecify.annotations.Nullable;

/** One TTI's grants by user, with each user's weight and the RBs that are still free. */
final class Allocation {
  final PlannedGrants plans = new PlannedGrants();
  final RbList free = new RbList();
  final RbTable table = new RbTable();

  private double[] weights = {};
  private @Nullable PlannedGrant[] planOf = {};

  void start(CellState cell, UserWeight userWeight) {
    int users = cell.users();
    if (weights.length < users) {
      weights = new double[2 * users];
      planOf = new PlannedGrant[2 * users];
    }
    Arrays.fill(planOf, 0, users, null);
    for (int user = 0; user < users; user++) {
      weights[user] = userWeight.weight(cell, user);
    }
    plans.clear();
    free.fill(cell);
    table.start(cell);
  }

  double weight(int user) {
    return weights[user];
  }

  /** Weight times rate times RBs, where rate times RBs counts only up to the user's load. */
  double worth(CellState cell, int user, int rbs, double rate) {
    return weights[user] * Math.min(rbs * rate, Demand.load(cell, user));
  }

  /** The plan that holds the user's grant, if it has one. */
  @Nullable PlannedGrant planOf(int user) {
    return planOf[user];
  }

  /** Records that a planned grant has become a pair's. */
  void join(PlannedGrant plan, int strong, int weak) {
    plan.strong = strong;
    plan.weak = weak;
    planOf[strong] = plan;
    planOf[weak] = plan;
  }

  /**
   * Cancels a plan's grant. The caller must hand its RBs on, since they do not return to the free
   * list.
   */
  void withdraw(PlannedGrant plan) {
    plan.cancel();
    plan.rbs.clear();
  }

  /** Makes a plan of a candidate's trial grant. */
  void plan(Candidate candidate) {
    PlannedGrant plan =
        candidate.paired()
            ? plans.add(candidate.strong, candidate.first)
            : plans.add(candidate.first, Matching.ALONE);
    plan.rbs.addAll(candidate.rbs);
    plan.point.copy(candidate.point);
    plan.grant = candidate.trial;
    planOf[candidate.first] = plan;
    planOf[plan.strong] = plan;
  }

  /** Whether the user has a signal in some grant. */
  boolean serves(int user) {
    for (int k = 0; planOf[user] != null && k < plans.size(); k++) {
      PlannedGrant plan = plans.get(k);
      if (plan.grant != null && (plan.strong == user || plan.weak == user)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Gives a user, alone, as many of the offered RBs as its queue needs, from the first on.
   *
   * @param rate what the user is expected to get on them
   * @return whether it would take more
   */
  boolean offer(CellState cell, int user, RbList offered, double rate, Grants grants) {
    PlannedGrant plan = planOf[user];
    if (plan == null) {
      plan = plans.add(user, Matching.ALONE);
      planOf[user] = plan;
    }
    Grant grant = plan.grant == null ? grants.serve(user) : plan.grant;
    plan.grant = grant;
    int missing = Math.max(1, Demand.rbs(cell, user, rate) - plan.rbs.size());
    while (missing > 0 && !offered.isEmpty()) {
      int held = plan.rbs.size();
      offered.moveFirst(Math.min(missing, offered.size()), plan.rbs);
      plan.rbs.addTo(grant, held);
      // A block too short to carry anything may do so with one more RB.
      missing = grant.strongRate() > 0 ? plan.missingRbs(cell, grant) : 1;
    }
    if (!Demand.carriesABit(cell, grant.strongRate(), grant.rbCount())) {
      plan.cancel();
      plan.rbs.moveRest(0, offered);
      planOf[user] = null;
      return false;
    }
    return missing > 0;
  }
}
