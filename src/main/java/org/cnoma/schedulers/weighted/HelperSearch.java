package org.cnoma.schedulers.weighted;

import java.util.Objects;
import org.cnoma.engine.Mode;
import org.cnoma.engine.RelayOnly;
import org.cnoma.mac.CellState;
import org.cnoma.schedulers.allocation.OperatingPoint;
import org.cnoma.schedulers.allocation.RbList;

/** Finds helpers: users that forward another's block, and get nothing in that grant. */
final class HelperSearch {
  /** A helper is not worth a grant unless it raises the SINR by this factor, which is 0.2 dB. */
  private static final double LEAST_RISE = 1.05;

  private final Cooperation cooperation;
  private final Allocation allocation;
  private final Candidates candidates;

  /** By user: its mean SNR, and whether it is busy, which means that its only grant is in use. */
  private double[] snrs = {};

  private boolean[] busy = {};

  // The best hop so far. Its rate is kept as 2^(2 rate), so that comparisons need no logarithm.
  private final OperatingPoint best = new OperatingPoint();
  private double bestGrowth;

  HelperSearch(Cooperation cooperation, Allocation allocation, Candidates candidates) {
    this.cooperation = cooperation;
    this.allocation = allocation;
    this.candidates = candidates;
  }

  /** The power with which a candidate's helper does best on these RBs. */
  static double watts(
      CellState cell, Cooperation cooperation, Candidate candidate, RbList rbs, double budget) {
    int helper = candidate.point.helper;
    return cooperation.helperWatts(
        RbList.snrFor(rbs.capacity(cell, helper)),
        RbList.snrFor(rbs.capacity(cell, candidate.first)),
        cell.d2dGain(helper, candidate.first, rbs.size()),
        candidate.point.mode == Mode.FD ? cell.selfInterference(helper, rbs.size()) : 0,
        budget);
  }

  /**
   * Adds, for each user, candidates with its best free helper and its best busy one, and for each
   * pair one with the best free helper of its weak user.
   *
   * @param leastValue a weighted rate that a lone user with a helper must be able to beat
   */
  void addCandidates(CellState cell, double leastValue) {
    int listed = cell.users() + cell.idleRelays();
    if (snrs.length < listed) {
      snrs = new double[2 * listed];
      busy = new boolean[2 * listed];
    }
    for (int user = 0; user < listed; user++) {
      snrs[user] = cell.snr(user);
      Candidate alone = candidates.alone(user);
      boolean served =
          (alone != null && alone.chosen)
              || (user < cell.users() && allocation.planOf(user) != null);
      busy[user] = served && cell.maxGrants(user) == 1;
    }
    int rbs = candidates.typicalRbs(cell);
    for (int k = candidates.size() - 1; k >= 0; k--) {
      Candidate pair = candidates.get(k);
      if (pair.paired()
          && pair.plan != null
          && !pair.fixed
          && !(candidates.searched(pair.first) && candidates.searched(pair.strong))) {
        addToPair(cell, pair);
      }
    }
    for (int user = 0; user < cell.users(); user++) {
      if (candidates.load(user) > 0 && !candidates.searched(user)) {
        double needed = RbList.snrFor(leastValue / allocation.weight(user));
        start(Math.max(needed, LEAST_RISE * snrs[user]));
        addAlone(cell, user, rbs, false);
        addAlone(cell, user, rbs, true);
      }
    }
  }

  private void addAlone(CellState cell, int user, int rbs, boolean amongBusy) {
    if (findBetter(cell, user, Candidate.NOBODY, rbs, amongBusy)) {
      Candidate candidate = candidates.add(user);
      candidate.point.copy(best);
      candidate.evaluate(cell, allocation, rbs);
    }
  }

  private void addToPair(CellState cell, Candidate pair) {
    int rbs = Objects.requireNonNull(pair.plan).rbs.size();
    start(LEAST_RISE * snrs[pair.first]);
    if (findBetter(cell, pair.first, pair.strong, rbs, false)) {
      Candidate candidate = candidates.add(pair.first);
      candidate.strong = pair.strong;
      candidate.point.copy(best);
      candidate.point.alpha = pair.point.alpha;
      candidate.evaluate(cell, allocation, rbs);
    }
  }

  private void start(double sinrToBeat) {
    bestGrowth = (1 + sinrToBeat) * (1 + sinrToBeat);
  }

  /** Says whether a busy helper, or a free one, beats the best so far. */
  private boolean findBetter(CellState cell, int user, int partner, int rbs, boolean amongBusy) {
    double before = bestGrowth;
    int listed = cell.users() + cell.idleRelays();
    for (int helper = 0; helper < listed; helper++) {
      // A helper must decode the block, so its own SNR bounds what it can give.
      double bound = 1 + snrs[helper];
      if (bound * bound > bestGrowth
          && busy[helper] == amongBusy
          && helper != user
          && helper != partner) {
        double d2dGain = cell.d2dGain(helper, user, rbs);
        double most = 1 + snrs[user] + cell.relayBudgetWatts(helper) * d2dGain;
        if (most * most > bestGrowth) {
          weigh(cell, user, helper, Mode.FD, d2dGain, cell.selfInterference(helper, rbs));
          weigh(cell, user, helper, Mode.HD, d2dGain, 0);
        }
      }
    }
    return bestGrowth > before;
  }

  private void weigh(CellState cell, int user, int helper, Mode mode, double d, double s) {
    if (!cooperation.allows(cell, helper, mode)) {
      return;
    }
    double watts =
        cooperation.helperWatts(snrs[helper], snrs[user], d, s, cell.relayBudgetWatts(helper));
    double onePlusSinr = 1 + RelayOnly.sinr(snrs[helper], snrs[user], d, s, watts);
    double growth = mode == Mode.HD ? onePlusSinr : onePlusSinr * onePlusSinr;
    if (growth > bestGrowth) {
      bestGrowth = growth;
      best.set(mode, 1, watts, 0, 0);
      best.helper = helper;
    }
  }
}
