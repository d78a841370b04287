package org.cnoma.schedulers.weighted;

import java.util.Arrays;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.allocation.PlannedGrant;

/**
 * Improves an allocation as a whole. It weighs further grants, with helpers and with other
 * partners, and then gives each RB to the grant with the highest weighted rate on it.
 *
 * <p>The search works RB by RB, at fixed powers. Its result replaces the allocation only if the
 * real rates of its grants are worth more, and leave no more users below their minimum rate.
 */
final class Reallocation {
  private final Allocator allocator;
  private final Allocation allocation;
  private final CandidateSearch search;
  private final Candidates candidates;

  /** By user, in RBs at 1 bit/s/Hz: what the grants that have been counted carry. */
  private double[] carried = {};

  private int grantsBelowMinimum;
  private boolean anyQueueLeft;

  Reallocation(Allocator allocator, Allocation allocation, CandidateSearch search) {
    this.allocator = allocator;
    this.allocation = allocation;
    this.search = search;
    candidates = search.candidates;
  }

  void improve(CellState cell, Shortlist shortlist, Grants grants) {
    candidates.start(cell, allocation);
    if (candidates.contested.isEmpty() || !addLoneUsersAndValues(cell)) {
      return;
    }
    if (search.keepsShortlist(cell)) {
      boolean searches = shortlist.markUnsearched(cell, allocation, candidates);
      search.addShortlisted(cell, shortlist);
      int firstFound = candidates.size();
      search.choose(cell, searches);
      shortlist.keepChosen(cell, candidates, firstFound);
    } else {
      search.choose(cell, true);
    }
    if (search.makeTrials(cell, grants) && isBetter(cell)) {
      search.adoptTrials();
    } else {
      search.cancelTrials();
    }
  }

  /**
   * Adds a lone candidate for each user with load left, and evaluates the pairs that have been
   * planned. Returns whether any user has load left.
   */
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

  private boolean isBetter(CellState cell) {
    if (carried.length < cell.users()) {
      carried = new double[2 * cell.users()];
    }
    double before = worth(cell, false);
    int belowMinimumBefore = grantsBelowMinimum;
    double after = worth(cell, true);
    if (anyQueueLeft && search.assignment.leftOver.size() > allocation.free.size()) {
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
      anyQueueLeft |= candidates.exceeds(user, carried);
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
}
