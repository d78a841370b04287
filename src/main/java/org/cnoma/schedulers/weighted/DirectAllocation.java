package org.cnoma.schedulers.weighted;

import java.util.List;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.schedulers.allocation.Demand;

/**
 * A fast path for full buffers without minimum rates, where RBs differ. It deals the RBs straight
 * to the candidates. The orthogonal allocation is skipped, because its grants would show nothing
 * that the {@link RbTable} does not. Between searches the {@link Shortlist} stays as it is, and
 * only the RBs are dealt anew.
 */
final class DirectAllocation {
  private final Allocator allocator;
  private final Allocation allocation;
  private final CandidateSearch search;
  private final Candidates candidates;

  DirectAllocation(Allocator allocator, Allocation allocation, CandidateSearch search) {
    this.allocator = allocator;
    this.allocation = allocation;
    this.search = search;
    candidates = search.candidates;
  }

  /**
   * Makes the TTI's grants.
   *
   * @return false, with no grant made, if this path does not apply or a grant would carry nothing
   */
  boolean allocate(CellState cell, Shortlist shortlist, Grants grants) {
    if (!search.keepsShortlist(cell) || !takeAnyRate(cell)) {
      return false;
    }
    candidates.start(cell, allocation);
    for (int user = 0; user < cell.users(); user++) {
      candidates.addAlone(user);
    }

    boolean searches = shortlist.markUnsearched(cell, allocation, candidates);
    search.addShortlisted(cell, shortlist);
    int firstFound = candidates.size();
    if (searches) {
      candidates.chooseWinners(allocator.winners(cell, allocation));
      search.choose(cell, true);
    } else {
      takeShortlist(cell);
    }
    boolean made = search.makeTrials(cell, grants) && allCarryBits(cell);
    shortlist.keepChosen(cell, candidates, firstFound);
    if (made) {
      search.adoptTrials();
    } else {
      search.cancelTrials();
    }
    return made;
  }

  private static boolean takeAnyRate(CellState cell) {
    for (int user = 0; user < cell.users(); user++) {
      if (cell.queuedBits(user) != Long.MAX_VALUE || cell.minRate(user) > 0) {
        return false;
      }
    }
    return true;
  }

  private void takeShortlist(CellState cell) {
    List<Candidate> chosen = search.choice.takeLatestFirst(cell);
    for (int k = 0; k < chosen.size(); k++) {
      Candidate candidate = chosen.get(k);
      if (candidate.alone()) {
        allocator.fillRow(cell, allocation, candidate.first);
      } else {
        candidate.powersSolved = true;
      }
    }
    search.choice.findOwners();
  }

  private boolean allCarryBits(CellState cell) {
    List<Candidate> chosen = search.choice.chosen();
    for (int k = 0; k < chosen.size(); k++) {
      Grant grant = chosen.get(k).trial;
      if (grant != null && !Demand.carriesABit(cell, grant.strongRate(), grant.rbCount())) {
        return false;
      }
    }
    return true;
  }
}
