package org.cnoma.schedulers.weighted;

import java.util.Arrays;
import java.util.List;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.allocation.PlannedGrant;
import org.cnoma.schedulers.allocation.RbList;
import org.jspecify.annotations.Nullable;

/**
 * Improves an allocation as a whole. It weighs further grants, with helpers and with other
 * partners, and then gives each RB to the grant with the highest weighted rate on it.
 *
 * <p>The search works RB by RB, with the powers held. Its result replaces the allocation only if
 * the real rates of its grants are worth more, and leave no more users below their minimum rate.
 */
final class Reallocation {
  /** A further grant must add this share of what an RB is worth. */
  private static final double LEAST_GAIN_PER_GRANT = 1e-3;

  private final Cooperation cooperation;
  private final Allocator allocator;
  private final Allocation allocation;
  private final Candidates candidates;
  private final CandidateChoice choice;
  private final HelperSearch helpers;
  private final BestPairs bestPairs;
  private final TrialGrants trials;
  private final RbList leftOver = new RbList();

  /** By user, in RBs at 1 bit/s/Hz: what the RBs that have been dealt carry of its queue. */
  private double[] carried = {};

  private int grantsBelowMinimum;
  private boolean anyQueueLeft;

  Reallocation(
      Cooperation cooperation, Allocator allocator, Allocation allocation, WeightedPair pair) {
    this.cooperation = cooperation;
    this.allocator = allocator;
    this.allocation = allocation;
    candidates = new Candidates(allocation.table);
    choice = new CandidateChoice(candidates, allocation.table);
    helpers = new HelperSearch(cooperation, allocation, candidates);
    bestPairs = new BestPairs(cooperation.search(), allocation, candidates, pair);
    trials = new TrialGrants(cooperation, allocation, pair);
  }

  void improve(CellState cell, Shortlist shortlist, Grants grants) {
    candidates.start(cell, allocation);
    if (candidates.contested.isEmpty() || !addLoneUsersAndValues(cell)) {
      return;
    }
    double[] values = choice.start();
    boolean keeps = !cell.flat() && cooperation.search() == Search.EACH_REPORT;
    boolean searches = !keeps || shortlist.markUnsearched(cell, allocation, candidates);
    shortlist.addCandidates(cell, cooperation, allocation, candidates);
    int firstFound = candidates.size();
    if (searches) {
      search(cell, values);
    }
    choice.improve(cell, LEAST_GAIN_PER_GRANT);
    if (keeps) {
      shortlist.keepChosen(cell, candidates, firstFound);
    }
    List<Candidate> chosen = choice.chosen();
    deal(cell, chosen);
    if (trials.make(cell, chosen, grants) && isBetter(cell)) {
      adopt(chosen);
    } else {
      cancelUnplanned(chosen);
    }
  }

  /** Adds the candidates that may beat the weighted rates that the columns have now. */
  private void search(CellState cell, double[] values) {
    if (cooperation.relays()) {
      helpers.addCandidates(cell, cell.flat() && allocation.free.isEmpty() ? values[0] : 0);
    }
    if (cooperation.superposes()) {
      bestPairs.addCandidates(cell, values);
    }
  }

  /** Says whether any user could take more than it has. */
  private boolean addLoneUsersAndValues(CellState cell) {
    boolean anyLoad = false;
    for (int user = 0; user < cell.users(); user++) {
      if (candidates.load(user) > 0) {
        anyLoad = true;
        if (candidates.alone(user) == null && !allocator.outOfRange(user)) {
          candidates.addAlone(user);
        }
      }
    }
    for (int k = 0; anyLoad && k < candidates.size(); k++) {
      Candidate candidate = candidates.get(k);

      if (candidate.paired() && !candidate.fixed && candidate.plan != null) {
        candidate.evaluate(cell, allocation, candidate.plan.rbs.size());
      }
    }
    return anyLoad;
  }

  /** Gives each contested RB to the best candidate that still has data for it. */
  private void deal(CellState cell, List<Candidate> chosen) {
    if (carried.length < cell.users()) {
      carried = new double[2 * cell.users()];
    }
    Arrays.fill(carried, 0, cell.users(), 0);
    leftOver.clear();
    for (int i = 0; i < candidates.contested.size(); i++) {
      int rb = candidates.contested.get(i);
      int column = allocation.table.columnOf(rb);
      Candidate winner = choice.owner(column);
      if (winner != null && !hasDataLeft(winner)) {
        winner = winner(chosen, column);
      }
      (winner == null ? leftOver : winner.rbs).add(rb);
      if (winner != null && Double.isFinite(candidates.load(winner.first))) {
        carried[winner.first] += winner.firstRate(allocation, column);
      }
      if (winner != null && winner.paired() && Double.isFinite(candidates.load(winner.strong))) {
        carried[winner.strong] += winner.strongRate(column);
      }
    }
  }

  private @Nullable Candidate winner(List<Candidate> chosen, int column) {
    Candidate winner = null;
    double highest = 0;
    for (int k = 0; k < chosen.size(); k++) {
      Candidate candidate = chosen.get(k);
      if (!candidate.fixed && candidate.values[column] > highest && hasDataLeft(candidate)) {
        winner = candidate;
        highest = candidate.values[column];
      }
    }
    return winner;
  }

  private boolean hasDataLeft(Candidate candidate) {
    return hasDataLeft(candidate.first) || (candidate.paired() && hasDataLeft(candidate.strong));
  }

  private boolean hasDataLeft(int user) {
    return carried[user] < candidates.load(user) * (1 - Demand.SLACK);
  }

  private boolean isBetter(CellState cell) {
    double before = worth(cell, false);
    int belowMinimumBefore = grantsBelowMinimum;
    double after = worth(cell, true);
    if (anyQueueLeft && leftOver.size() > allocation.free.size()) {
      return false;
    }
    return grantsBelowMinimum < belowMinimumBefore
        ? after >= before * (1 - Demand.SLACK)
        : grantsBelowMinimum == belowMinimumBefore && after > before * (1 + Demand.SLACK);
  }

  /** The weighted bits of the plans or of the trials, as far as the queues fill them. */
  private double worth(CellState cell, boolean ofTrials) {
    Arrays.fill(carried, 0, cell.users(), 0);
    grantsBelowMinimum = 0;
    for (int k = 0; k < candidates.size(); k++) {
      Candidate candidate = candidates.get(k);
      PlannedGrant plan = candidate.plan;
      if (ofTrials && candidate.trial != null) {
        boolean paired = candidate.paired();
        count(
            cell,
            candidate.trial,
            paired ? candidate.strong : candidate.first,
            paired ? candidate.first : Candidate.NOBODY);
      } else if (!ofTrials && !candidate.fixed && plan != null && plan.grant != null) {
        count(cell, plan.grant, plan.strong, plan.paired() ? plan.weak : Candidate.NOBODY);
      }
    }
    double worth = 0;
    anyQueueLeft = false;
    for (int user = 0; user < cell.users(); user++) {
      worth += allocation.weight(user) * Math.min(carried[user], candidates.load(user));
      anyQueueLeft |= hasDataLeft(user);
    }
    return worth;
  }

  private void count(CellState cell, Grant grant, int strong, int weak) {
    carried[strong] += grant.rbCount() * grant.strongRate();
    grantsBelowMinimum += Demand.meetsMinimum(cell, strong, grant.strongRate()) ? 0 : 1;
    if (weak != Candidate.NOBODY) {
      carried[weak] += grant.rbCount() * grant.weakRate();
    }
  }

  private void adopt(List<Candidate> chosen) {
    for (int k = 0; k < candidates.size(); k++) {
      Candidate candidate = candidates.get(k);
      if (candidate.plan != null && !candidate.fixed && !keepsItsGrant(candidate)) {
        allocation.withdraw(candidate.plan);
      }
    }
    for (int k = 0; k < chosen.size(); k++) {
      Candidate candidate = chosen.get(k);
      if (candidate.trial != null && !keepsItsGrant(candidate)) {
        allocation.plan(candidate);
      }
    }
    allocation.free.clear();
    allocation.free.addAll(leftOver);
  }

  private static void cancelUnplanned(List<Candidate> chosen) {
    for (int k = 0; k < chosen.size(); k++) {
      Candidate candidate = chosen.get(k);
      if (candidate.trial != null && !keepsItsGrant(candidate)) {
        candidate.trial.cancel();
      }
    }
  }

  private static boolean keepsItsGrant(Candidate candidate) {
    return candidate.plan != null
        && candidate.trial != null
        && candidate.trial.equals(candidate.plan.grant);
  }
}
