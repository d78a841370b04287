package org.cnoma.schedulers.weighted;

import java.util.Arrays;
import java.util.Objects;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.allocation.PlannedGrant;
import org.cnoma.schedulers.allocation.RbList;
import org.jspecify.annotations.Nullable;

/** One TTI's candidates, and what the fixed ones among them leave of the RBs and the queues. */
final class Candidates {
  private Candidate[] all = {};
  private int size;
  private final RbTable table;

  /** By user, its candidate alone, if it has one. */
  private @Nullable Candidate[] alone = {};

  /** By user, its queue less what the fixed candidates carry, in RBs at 1 bit/s/Hz. */
  private double[] loads = {};

  /** By user, whether the {@link Shortlist} already has what a search around it would find. */
  private boolean[] searched = {};

  /** The RBs that no fixed candidate has. */
  final RbList contested = new RbList();

  Candidates(RbTable table) {
    this.table = table;
  }

  /** Takes the present plans as the chosen candidates. Those that empty a queue are fixed. */
  void start(CellState cell, Allocation allocation) {
    size = 0;

    if (loads.length < cell.users()) {
      loads = new double[2 * cell.users()];
      alone = new Candidate[loads.length];
      searched = new boolean[loads.length];
    }
    for (int user = 0; user < cell.users(); user++) {
      loads[user] = Demand.load(cell, user);
      searched[user] = false;
    }
    // An idle relay may have the index that a user with data had in an earlier TTI.
    Arrays.fill(alone, null);
    contested.clear();
    for (int k = 0; k < allocation.plans.size(); k++) {
      PlannedGrant plan = allocation.plans.get(k);
      if (plan.grant != null) {
        addPlan(cell, plan, plan.grant);
      }
    }
    contested.addAll(allocation.free);
  }

  private void addPlan(CellState cell, PlannedGrant plan, Grant grant) {
    Candidate candidate = plan.paired() ? add(plan.weak) : addAlone(plan.strong);
    candidate.strong = plan.paired() ? plan.strong : Candidate.NOBODY;
    candidate.point.copy(plan.point);
    candidate.plan = plan;
    candidate.chosen = true;
    double strongLoad = plan.rbs.size() * grant.strongRate();
    double weakLoad = plan.rbs.size() * grant.weakRate();
    candidate.fixed =
        (empties(strongLoad, plan.strong) || (plan.paired() && empties(weakLoad, plan.weak)))
            && Demand.meetsMinimum(cell, plan.strong, grant.strongRate());
    if (!candidate.fixed) {
      contested.addAll(plan.rbs);
      return;
    }
    loads[plan.strong] = empties(strongLoad, plan.strong) ? 0 : loads[plan.strong] - strongLoad;
    if (plan.paired()) {
      loads[plan.weak] = empties(weakLoad, plan.weak) ? 0 : loads[plan.weak] - weakLoad;
    }
  }

  private boolean empties(double carried, int user) {
    return carried >= loads[user] * (1 - Demand.SLACK);
  }

  /** Adds a candidate whose first user this is. The caller fills in the rest. */
  Candidate add(int user) {
    if (size == all.length) {
      all = Arrays.copyOf(all, 2 * size + 48);
      for (int i = size; i < all.length; i++) {
        all[i] = new Candidate(table.length());
      }
    }
    all[size].reset(user, table);
    return all[size++];
  }

  Candidate addAlone(int user) {
    Candidate candidate = add(user);
    alone[user] = candidate;
    return candidate;
  }

  /** Marks the lone candidates of the users that win an RB as chosen. */
  void chooseWinners(Auction auction) {
    for (int column = 0; column < table.columns(); column++) {
      int user = auction.winner(column);
      if (user != Auction.NOBODY) {
        Objects.requireNonNull(alone[user]).chosen = true;
      }
    }
  }

  /** The user's candidate alone. An idle user has none. */
  @Nullable Candidate alone(int user) {
    return user < alone.length ? alone[user] : null;
  }

  int size() {
    return size;
  }

  Candidate get(int index) {
    return all[index];
  }

  /** What the user's queue still asks for, in RBs at 1 bit/s/Hz. */
  double load(int user) {
    return loads[user];
  }

  /** Whether the user's load is more than {@code carried[user]}. */
  boolean exceeds(int user, double[] carried) {
    return carried[user] < loads[user] * (1 - Demand.SLACK);
  }

  void setSearched(int user, boolean done) {
    searched[user] = done;
  }

  /**
   * Whether the user's candidates are on the shortlist. A pair of two such users needs no new
   * search.
   */
  boolean searched(int user) {
    return searched[user];
  }

  /** About how many RBs a new grant gets, over which a relay would spread its power. */
  int typicalRbs(CellState cell) {
    int rbs = contested.size();
    return cell.flat() ? rbs : Math.max(1, Math.min(rbs, 2 * rbs / cell.users()));
  }
}
