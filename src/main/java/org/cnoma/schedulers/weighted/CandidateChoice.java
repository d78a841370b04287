package org.cnoma.schedulers.weighted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cnoma.mac.CellState;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the candidates that compete for the RBs, greedily by what each adds to the sum of the
 * RBs' highest weighted rates. A candidate whose user has no grant to spare displaces that user's
 * least valuable candidate.
 */
final class CandidateChoice {
  /** The value of the padding, and of an RB that a fixed candidate keeps: nothing can beat it. */
  private static final double TAKEN = Double.MAX_VALUE;

  private final Candidates candidates;
  private final RbTable table;

  // By column: its value without any candidate, with the chosen candidates, and with the candidate
  // under test.
  private double[] floor = {};
  private double[] best = {};
  private double[] trial = {};

  private final double[] sums = new double[RowKernels.LANES];
  private final Auction auction = new Auction();

  private final List<Candidate> chosen = new ArrayList<>();
  private final List<Candidate> displaced = new ArrayList<>();

  /**
   * The candidate under test, and the lone candidates of the users whose grants it would displace.
   */
  private final List<Candidate> added = new ArrayList<>();

  CandidateChoice(Candidates candidates, RbTable table) {
    this.candidates = candidates;
    this.table = table;
  }

  /** Starts from the candidates that are chosen, and returns each column's highest value. */
  double[] start() {
    if (best.length < table.length()) {
      floor = new double[2 * table.length()];
      best = new double[2 * table.length()];
      trial = new double[2 * table.length()];
    }
    Arrays.fill(floor, 0, table.length(), TAKEN);
    for (int i = 0; i < candidates.contested.size(); i++) {
      floor[table.columnOf(candidates.contested.get(i))] = 0;
    }
    chosen.clear();
    for (int k = 0; k < candidates.size(); k++) {
      if (candidates.get(k).chosen) {
        chosen.add(candidates.get(k));
      }
    }
    writeHighestLeft(best);
    return best;
  }

  /**
   * Chooses further candidates, as long as each adds more than {@code leastShare} of an RB's mean
   * value.
   */
  void improve(CellState cell, double leastShare) {
    double sum = 0;
    for (int column = 0; column < table.columns(); column++) {
      sum += best[column] == TAKEN ? 0 : best[column];
    }
    double leastGain = leastShare * sum / Math.min(table.columns(), candidates.contested.size());
    for (int k = 0; k < candidates.size(); k++) {
      Candidate candidate = candidates.get(k);
      candidate.gain = candidate.chosen ? 0 : gainOf(candidate.values, best);
      candidate.gainVersion = -1;
    }
    // Lazy greedy search: an outdated gain is computed again only when it is the highest.
    int version = 0;
    Candidate next = leader(leastGain);
    while (next != null) {
      Candidate candidate = next;
      boolean upToDate = candidate.gainVersion == version;
      candidate.gain = makeRoom(cell, candidate) ? gainWithDisplacing(candidate) : 0;
      candidate.gainVersion = version;
      next = leader(leastGain);
      if (candidate.gain > leastGain && (upToDate || candidate.equals(next))) {
        choose();
        version++;
        next = leader(leastGain);
      }
      forgetDisplaced();
    }
    findOwners();
  }

  /**
   * Skips the search, and chooses every candidate whose users have a grant to spare, the newest
   * first. Returns the chosen candidates.
   */
  List<Candidate> takeLatestFirst(CellState cell) {
    chosen.clear();
    for (int k = candidates.size() - 1; k >= 0; k--) {
      Candidate candidate = candidates.get(k);
      if (makeRoom(cell, candidate) && displaced.isEmpty()) {
        candidate.chosen = true;
        chosen.add(candidate);
      }
      forgetDisplaced();
    }
    return chosen;
  }

  private void forgetDisplaced() {
    for (int i = 0; i < displaced.size(); i++) {
      displaced.get(i).displaced = false;
    }
  }

  /** Finds each column's {@link #owner}, once the chosen candidates have their values. */
  void findOwners() {
    auction.start(table.length());
    for (int k = 0; k < chosen.size(); k++) {
      if (!chosen.get(k).fixed) {
        double[] values = chosen.get(k).values;
        table.kernels().bid(values, values, k, auction, table.length());
      }
    }
  }

  /** The chosen candidates, the fixed ones included. The list is not a copy. */
  List<Candidate> chosen() {
    return chosen;
  }

  /**
   * After {@link #findOwners}, the chosen candidate with the highest value in a column, if that
   * value is above zero.
   */
  @Nullable Candidate owner(int column) {
    int winner = auction.winner(column);
    return winner == Auction.NOBODY ? null : chosen.get(winner);
  }

  private @Nullable Candidate leader(double leastGain) {
    Candidate leader = null;
    double highest = leastGain;
    for (int k = 0; k < candidates.size(); k++) {
      if (candidates.get(k).gain > highest) {
        leader = candidates.get(k);
        highest = leader.gain;
      }
    }
    return leader;
  }

  /** The sum over the columns of {@code max(one, other) - best}. */
  private double gainOf(double[] one, double[] other) {
    table.kernels().excess(one, other, best, sums, table.length());
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
  }

  /**
   * Marks the chosen candidates that this one would displace, and says whether all of them can be
   * displaced.
   */
  private boolean makeRoom(CellState cell, Candidate candidate) {
    displaced.clear();
    return makeRoom(cell, candidate, candidate.first)
        && makeRoom(cell, candidate, candidate.strong)
        && makeRoom(cell, candidate, candidate.point.helper);
  }

  private boolean makeRoom(CellState cell, Candidate candidate, int user) {
    if (user == Candidate.NOBODY) {
      return true;
    }
    int grants = 0;
    Candidate last = null;
    for (int k = 0; k < chosen.size(); k++) {
      Candidate other = chosen.get(k);
      if (other.has(user) && !other.displaced) {
        if (other.relaysInHalfDuplex(user) == candidate.relaysInHalfDuplex(user)) {
          grants++;
          last = other;
        } else if (!displace(other)) {
          return false;
        }
      }
    }
    return grants < cell.maxGrants(user) || displace(grants == 1 ? last : leastValuable(user));
  }

  private @Nullable Candidate leastValuable(int user) {
    Candidate least = null;
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < chosen.size(); k++) {
      Candidate other = chosen.get(k);
      if (other.has(user) && !other.displaced && !other.fixed) {
        double value = 0;
        for (int column = 0; column < table.columns(); column++) {
          value += other.values[column] == best[column] ? best[column] : 0;
        }
        least = value < lowest ? other : least;
        lowest = Math.min(lowest, value);
      }
    }
    return least;
  }

  private boolean displace(@Nullable Candidate candidate) {
    if (candidate == null || candidate.fixed) {
      return false;
    }
    candidate.displaced = true;
    return displaced.add(candidate);
  }

  private double gainWithDisplacing(Candidate candidate) {
    added.clear();
    added.add(candidate);
    for (int k = 0; k < displaced.size(); k++) {
      free(displaced.get(k).first, candidate);
      free(displaced.get(k).strong, candidate);
      free(displaced.get(k).point.helper, candidate);
    }
    if (displaced.isEmpty()) {
      System.arraycopy(best, 0, trial, 0, table.length());
    } else {
      writeHighestLeft(trial);
    }
    for (int k = 0; k < added.size(); k++) {
      table.kernels().larger(trial, added.get(k).values, trial, table.length());
    }
    return gainOf(trial, trial);
  }

  /**
   * A user that loses a grant can be served alone, unless it relays in half duplex in another
   * grant.
   */
  private void free(int user, Candidate newcomer) {
    Candidate alone =
        user == Candidate.NOBODY || newcomer.has(user) ? null : candidates.alone(user);
    for (int k = 0; alone != null && k < chosen.size(); k++) {
      alone = chosen.get(k).relaysInHalfDuplex(user) && !chosen.get(k).displaced ? null : alone;
    }
    if (alone != null && !alone.chosen && !added.contains(alone)) {
      added.add(alone);
    }
  }

  /** Writes each column's highest value among the chosen candidates that are not displaced. */
  private void writeHighestLeft(double[] out) {
    System.arraycopy(floor, 0, out, 0, table.length());
    for (int k = 0; k < chosen.size(); k++) {
      Candidate candidate = chosen.get(k);
      if (!candidate.displaced && !candidate.fixed) {
        table.kernels().larger(out, candidate.values, out, table.length());
      }
    }
  }

  /** Makes the change whose gain was worked out last. */
  private void choose() {
    for (int k = 0; k < displaced.size(); k++) {
      displaced.get(k).chosen = false;
      chosen.remove(displaced.get(k));
    }
    for (int k = 0; k < added.size(); k++) {
      Candidate candidate = added.get(k);
      candidate.chosen = true;
      candidate.gain = 0;
      chosen.add(candidate);
    }
    System.arraycopy(trial, 0, best, 0, table.length());
  }
}
