package org.cnoma.schedulers.weighted;

import java.util.List;
import org.cnoma.mac.CellState;
import org.cnoma.schedulers.allocation.RbList;
import org.jspecify.annotations.Nullable;

/** Gives each contested RB to the best of the chosen candidates that still has data for it. */
final class RbAssignment {
  /** The RBs that no candidate wanted. */
  final RbList leftOver = new RbList();

  private final Allocation allocation;
  private final Candidates candidates;
  private final CandidateChoice choice;

  /** By user, in RBs at 1 bit/s/Hz: what the RBs that have been dealt carry of its queue. */
  private double[] carried = {};

  RbAssignment(Allocation allocation, Candidates candidates, CandidateChoice choice) {
    this.allocation = allocation;
    this.candidates = candidates;
    this.choice = choice;
  }

  void run(CellState cell) {
    if (carried.length < cell.users()) {
      carried = new double[2 * cell.users()];
    }
    boolean anyQueue = false;
    for (int user = 0; user < cell.users(); user++) {
      carried[user] = 0;
      anyQueue |= Double.isFinite(candidates.load(user));
    }
    leftOver.clear();
    for (int i = 0; i < candidates.contested.size(); i++) {
      int rb = candidates.contested.get(i);
      int column = allocation.table.columnOf(rb);
      Candidate winner = choice.owner(column);
      if (anyQueue && winner != null) {
        winner = withinQueues(winner, column);
      }
      (winner == null ? leftOver : winner.rbs).add(rb);
    }
  }

  /**
   * The owner of a column, or the next best candidate if the owner's queues are already served. The
   * RB's rates are added to what the winner's users carry.
   */
  private @Nullable Candidate withinQueues(Candidate owner, int column) {
    Candidate winner = hasDataLeft(owner) ? owner : bestWithDataLeft(column);
    if (winner != null) {
      carried[winner.first] += winner.firstRate(allocation, column);
      if (winner.paired()) {
        carried[winner.strong] += winner.strongRate(column);
      }
    }
    return winner;
  }

  private @Nullable Candidate bestWithDataLeft(int column) {
    List<Candidate> chosen = choice.chosen();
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
    return candidates.exceeds(candidate.first, carried)
        || (candidate.paired() && candidates.exceeds(candidate.strong, carried));
  }
}
