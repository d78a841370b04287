package org.cnoma.schedulers.weighted;

import java.util.List;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;

/** Finds the grants that compete for one TTI's RBs, deals the RBs to them, and tries them out. */
final class CandidateSearch {
  /** A further grant must add this share of what an RB is worth. */
  private static final double LEAST_GAIN_PER_GRANT = 1e-3;

  final Candidates candidates;
  final CandidateChoice choice;
  final RbAssignment assignment;

  private final Cooperation cooperation;
  private final Allocation allocation;
  private final HelperSearch helpers;
  private final BestPairs bestPairs;
  private final TrialGrants trials;

  CandidateSearch(Cooperation cooperation, Allocation allocation, WeightedPair pair) {
    this.cooperation = cooperation;
    this.allocation = allocation;
    candidates = new Candidates(allocation.table);
    choice = new CandidateChoice(candidates, allocation.table);
    assignment = new RbAssignment(allocation, candidates, choice);
    helpers = new HelperSearch(cooperation, allocation, candidates);
    bestPairs = new BestPairs(cooperation.search(), allocation, candidates, pair);
    trials = new TrialGrants(cooperation, allocation, pair);
  }

  /** Whether what a search has chosen is kept for the next TTIs. */
  boolean keepsShortlist(CellState cell) {
    return !cell.flat() && cooperation.search() == Search.EACH_REPORT;
  }

  /** Adds the shortlisted candidates that can be granted in this TTI. */
  void addShortlisted(CellState cell, Shortlist shortlist) {
    shortlist.addCandidates(cell, cooperation, allocation, candidates);
  }

  /**
   * Improves on the candidates that are marked as chosen.
   *
   * @param searches whether to look for pairs and helpers beyond the candidates so far
   */
  void choose(CellState cell, boolean searches) {
    double[] values = choice.start();
    if (searches && cooperation.relays()) {
      helpers.addCandidates(cell, cell.flat() && allocation.free.isEmpty() ? values[0] : 0);
    }
    if (searches && cooperation.superposes()) {
      bestPairs.addCandidates(cell, values);
    }
    choice.improve(cell, LEAST_GAIN_PER_GRANT);
  }

  /** Deals the RBs to the chosen candidates, and says whether all their grants could be made. */
  boolean makeTrials(CellState cell, Grants grants) {
    assignment.run(cell);
    return trials.make(cell, choice.chosen(), grants);
  }

  /** Replaces the allocation's grants by the trial grants. */
  void adoptTrials() {
    for (int k = 0; k < candidates.size(); k++) {
      Candidate candidate = candidates.get(k);
      if (candidate.plan != null && !candidate.fixed && !keepsItsGrant(candidate)) {
        allocation.withdraw(candidate.plan);
      }
    }
    List<Candidate> chosen = choice.chosen();
    for (int k = 0; k < chosen.size(); k++) {
      Candidate candidate = chosen.get(k);
      if (candidate.trial != null && !keepsItsGrant(candidate)) {
        allocation.plan(candidate);
      }
    }
    allocation.free.clear();
    allocation.free.addAll(assignment.leftOver);
  }

  /** Cancels the trial grants, which leaves the allocation as it was. */
  void cancelTrials() {
    List<Candidate> chosen = choice.chosen();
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
