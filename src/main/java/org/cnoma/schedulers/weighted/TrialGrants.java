package org.cnoma.schedulers.weighted;

import java.util.Arrays;
import java.util.List;
import org.cnoma.engine.Mode;
import org.cnoma.engine.RelayControl;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.schedulers.allocation.OperatingPoint;
import org.cnoma.schedulers.allocation.PlannedGrant;
import org.cnoma.schedulers.allocation.RbList;
import org.jspecify.annotations.Nullable;

/** Makes the grants of the candidates that have won RBs, within each relay's budget. */
final class TrialGrants {
  private final Cooperation cooperation;
  private final Allocation allocation;
  private final WeightedPair pair;

  /**
   * By user: the grants in which it is the relay, the RBs on which it would send, and the power
   * that it has left for them.
   */
  private int[] grantCounts = {};

  private int[] relayRbs = {};
  private double[] spareWatts = {};

  TrialGrants(Cooperation cooperation, Allocation allocation, WeightedPair pair) {
    this.cooperation = cooperation;
    this.allocation = allocation;
    this.pair = pair;
  }

  /** Sets the trial grant of each candidate with RBs, and says whether all could be made. */
  boolean make(CellState cell, List<Candidate> chosen, Grants grants) {
    shareBudgets(cell, chosen);
    for (int k = 0; k < chosen.size(); k++) {
      Candidate candidate = chosen.get(k);
      if (!candidate.rbs.isEmpty()) {
        candidate.trial = grant(cell, candidate, grants);
        if (candidate.trial == null) {
          return false;
        }
      }
    }
    return true;
  }

  private void shareBudgets(CellState cell, List<Candidate> chosen) {
    int listed = cell.users() + cell.idleRelays();
    if (relayRbs.length < listed) {
      grantCounts = new int[2 * listed];
      relayRbs = new int[2 * listed];
      spareWatts = new double[2 * listed];
    }
    Arrays.fill(grantCounts, 0, listed, 0);
    Arrays.fill(relayRbs, 0, listed, 0);
    for (int k = 0; k < chosen.size(); k++) {
      int sender = chosen.get(k).sender();
      if (sender != Candidate.NOBODY) {
        spareWatts[sender] = cell.relayBudgetWatts(sender);
      }
    }
    for (int k = 0; k < chosen.size(); k++) {
      Candidate candidate = chosen.get(k);
      int sender = candidate.sender();
      double watts = candidate.point.relayPowerWatts;
      if (sender != Candidate.NOBODY && candidate.fixed) {
        spareWatts[sender] = Math.max(0, spareWatts[sender] - watts);
      } else if (sender != Candidate.NOBODY && !candidate.rbs.isEmpty()) {
        grantCounts[sender]++;
        relayRbs[sender] += watts > 0 ? candidate.rbs.size() : 0;
      }
    }
  }

  /** A relay with several grants spreads its power evenly over those in which it was to send. */
  private double budgetOf(Candidate candidate) {
    int sender = candidate.sender();
    if (grantCounts[sender] == 1) {
      return spareWatts[sender];
    }
    boolean sends = candidate.point.relayPowerWatts > 0;
    return sends ? spareWatts[sender] * candidate.rbs.size() / relayRbs[sender] : 0;
  }

  private @Nullable Grant grant(CellState cell, Candidate candidate, Grants grants) {
    double budget = candidate.alone() ? 0 : budgetOf(candidate);
    PlannedGrant plan = candidate.plan;
    if (plan != null
        && plan.rbs.holdsSameAs(candidate.rbs)
        && plan.point.relayPowerWatts <= budget) {
      return plan.grant;
    }
    if (candidate.alone()) {
      return candidate.rbs.addTo(grants.serve(candidate.first), 0);
    }
    // A relay at fixed power sends its whole budget, so its power on each RB cannot be kept.
    boolean keepsPowers = cooperation.control() != RelayControl.FIXED || !cooperation.relays();
    Grant asSolved =
        candidate.powersSolved && keepsPowers
            ? grantAsSolved(cell, candidate, budget, grants)
            : null;
    if (asSolved != null) {
      return asSolved;
    }
    return candidate.paired()
        ? grantPair(cell, candidate, budget, grants)
        : grantWithHelper(cell, candidate, budget, grants);
  }

  /**
   * Grants a candidate with its earlier alpha and its earlier relay power on each RB. Returns null
   * if a user of a pair would then get nothing.
   */
  private @Nullable Grant grantAsSolved(
      CellState cell, Candidate candidate, double budget, Grants grants) {
    OperatingPoint point = candidate.point;
    RbList rbs = candidate.rbs;
    point.relayPowerWatts =
        Math.min(budget, point.relayPowerWatts * rbs.size() / candidate.spreadRbs);
    if (!candidate.paired()) {
      return rbs.addTo(grants.serve(candidate.first), 0)
          .relayBy(point.helper, point.mode, point.relayPowerWatts);
    }
    pair.assume(candidate.strong, candidate.first, point);
    Grant grant = pair.grant(cell, rbs, grants);
    if (pair.worth(cell, grant) > 0) {
      return grant;
    }
    grant.cancel();
    return null;
  }

  /** A pair that fails on its new RBs leaves them to its strong user. */
  private @Nullable Grant grantPair(
      CellState cell, Candidate candidate, double budget, Grants grants) {
    Grant grant = tryPair(cell, candidate, candidate.strong, budget, 0, grants);
    if (grant != null || candidate.relaysInHalfDuplex(candidate.strong)) {
      return grant;
    }
    candidate.first = candidate.strong;
    candidate.strong = Candidate.NOBODY;
    candidate.point.setAlone();
    return candidate.rbs.addTo(grants.serve(candidate.first), 0);
  }

  /** A helper with data becomes the strong user of a pair, where that is worth more. */
  private Grant grantWithHelper(CellState cell, Candidate candidate, double budget, Grants grants) {
    OperatingPoint point = candidate.point;
    RbList rbs = candidate.rbs;
    point.relayPowerWatts = HelperSearch.watts(cell, cooperation, candidate, rbs, budget);
    Grant helped = rbs.addTo(grants.serve(candidate.first), 0);
    double rateAlone = helped.strongRate();
    if (helped.relayBy(point.helper, point.mode, point.relayPowerWatts).strongRate() <= rateAlone) {
      helped.cancel();
      point.setAlone();
      return rbs.addTo(grants.serve(candidate.first), 0);
    }
    if (cooperation.superposes() && point.helper < cell.users()) {
      double worth = allocation.worth(cell, candidate.first, rbs.size(), helped.strongRate());
      Grant paired = tryPair(cell, candidate, point.helper, budget, worth, grants);
      if (paired != null) {
        helped.cancel();
        return paired;
      }
    }
    return helped;
  }

  /**
   * Makes a pair of the candidate, in its own duplex mode, if that is worth more than {@code
   * worthToBeat}.
   */
  private @Nullable Grant tryPair(
      CellState cell,
      Candidate candidate,
      int strong,
      double budget,
      double worthToBeat,
      Grants grants) {
    Mode duplex = candidate.point.mode == Mode.HD ? Mode.HD : Mode.FD;
    double estimate =
        candidate.sender() == strong
            ? pair.estimateWithin(cell, strong, candidate.first, candidate.rbs, budget, duplex)
            : pair.estimateWithHelper(cell, candidate, candidate.rbs, budget);
    if (estimate <= worthToBeat) {
      return null;
    }
    Grant grant = pair.grant(cell, candidate.rbs, grants);
    if (pair.worth(cell, grant) <= worthToBeat) {
      grant.cancel();
      return null;
    }
    candidate.strong = strong;
    candidate.point.copy(pair.point());
    return grant;
  }
}
