package org.cnoma.schedulers.beams;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.engine.Mode;
import org.cnoma.mac.CellState;
import org.cnoma.mac.beams.BeamState;
import org.cnoma.mac.beams.RateCurve;
import org.cnoma.mac.beams.Streams;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.weighted.Cooperation;
import org.cnoma.schedulers.weighted.UserWeight;

/** The users and retransmissions that compete for the beams of one TTI. */
final class Contenders {
  /** At most this many users compete for beams of their own. The others may still be partners. */
  static final int MOST_SHORTLISTED = 32;

  /** A helper is not worth a grant unless it raises the rate by this factor. */
  private static final double LEAST_RISE = 1.05;

  private final Cooperation cooperation;
  private final List<Contender> users = new ArrayList<>();
  private final List<Contender> retransmissions = new ArrayList<>();
  private final int[] aims = new int[MOST_SHORTLISTED];
  private final Contender trial = new Contender();
  private int userCount;

  /** The users that may get beams of their own, from the highest priority down. */
  final List<Contender> shortlist = new ArrayList<>();

  /** The arrays of the cell that is being scheduled. */
  BeamState beams;

  final RateCurve curve;

  Contenders(Cooperation cooperation, BeamState beams) {
    this.beams = beams;
    curve = beams.rateCurve();
    this.cooperation = cooperation;
  }

  int users() {
    return userCount;
  }

  Contender user(int index) {
    return users.get(index);
  }

  Contender retransmission(int index) {
    return retransmissions.get(index);
  }

  /**
   * The factor that brings proportional-fair weights to the scale of the weights in use. A
   * retransmission has the fair weight of its user, since the scheduler gives it none.
   */
  private static double scaleOverFairWeights(CellState cell, UserWeight weight) {
    double given = 0;
    double fair = 0;
    for (int user = 0; user < cell.users(); user++) {
      given += weight.weight(cell, user);
      fair += UserWeight.PROPORTIONAL.weight(cell, user);
    }
    return given / fair;
  }

  /** Lists this TTI's contenders, and returns the cell's streams with theirs among them. */
  Streams open(CellState cell, BeamState ofCell, UserWeight weight) {
    beams = ofCell;
    userCount = cell.users();
    reserve(users, userCount);
    reserve(retransmissions, beams.retransmissions() + beams.maxLayers());
    double scale = beams.retransmissions() > 0 ? scaleOverFairWeights(cell, weight) : 1;
    for (int i = 0; i < beams.retransmissions(); i++) {
      Contender repeat = retransmissions.get(i);
      repeat.start(
          Contender.NOBODY,
          scale / Math.max(beams.retransmissionAverageBps(i), 1),
          beams.retransmissionSinrFactor(i));
      repeat.place = i;
      repeat.layers = beams.retransmissionLayers(i);
    }
    for (int user = 0; user < userCount; user++) {
      Contender contender = users.get(user);
      contender.start(user, weight.weight(cell, user), beams.sinrFactor(user));
      contender.minRate = cell.minRate(user);
      contender.load = Demand.load(cell, user);
      findLeastLayers(cell, contender);
    }
    for (int idle = 0; cooperation.relays() && idle < cell.idleRelays(); idle++) {
      assignHelper(cell, userCount + idle);
    }
    makeShortlist();
    for (int i = 0; i < shortlist.size(); i++) {
      Contender contender = shortlist.get(i);
      contender.place = beams.retransmissions() + i;
      aims[i] = contender.helper == Contender.NOBODY ? contender.user : contender.helper;
    }
    return beams.streams(aims, shortlist.size());
  }

  private static void reserve(List<Contender> pool, int count) {
    while (pool.size() < count) {
      pool.add(new Contender());
    }
  }

  /** Sets a user's least layers and its priority, as if it had its best sub-band to itself. */
  private void findLeastLayers(CellState cell, Contender contender) {
    int best = beams.bestSubband(contender.user);
    double oneLayer = rateAlone(cell, contender, best * beams.subbandRbs());
    double rate = oneLayer;
    int layers = 1;
    while (!Demand.meetsMinimum(cell, contender.user, rate) && layers < beams.maxUserLayers()) {
      layers++;
      rate = 0;
      for (int layer = 0; layer < layers; layer++) {
        rate += contender.rate(curve, beams.gain(contender.user, layer, best) / layers);
      }
    }
    if (!Demand.meetsMinimum(cell, contender.user, rate)) {
      contender.belowMinimum = true;
      layers = 1;
      rate = oneLayer;
    }
    contender.leastLayers = Demand.carriesABit(cell, rate, cell.resourceBlocks()) ? layers : 0;
    contender.priority = contender.weight * rate;
  }

  /** The link model's own rate for one layer that has an RB to itself. */
  static double rateAlone(CellState cell, Contender contender, int rb) {
    return cell.rateAlone(contender.user, cell.snr(contender.user, rb), cell.resourceBlocks());
  }

  /** Whether a rate on some RBs is worth a grant, and meets the user's minimum. */
  static boolean suffices(CellState cell, Contender contender, double rate, int rbs) {
    return Demand.carriesABit(cell, rate, rbs) && Demand.meetsMinimum(cell, contender.user, rate);
  }

  /** The same for a grant that the user has to itself. */
  static boolean sufficesAlone(CellState cell, Contender contender, double rate, int rbs) {
    return contender.belowMinimum
        ? Demand.carriesABit(cell, rate, rbs)
        : suffices(cell, contender, rate, rbs);
  }

  /** Makes an idle user the helper of the user that would gain most, if any would gain. */
  private void assignHelper(CellState cell, int helper) {
    int sharers = Math.min(userCount, (beams.maxLayers() + 1) / 2);
    int rbs = Math.max(1, cell.resourceBlocks() * sharers / userCount);
    double heard = cell.snr(helper) / sharers;
    Contender best = null;
    Mode bestMode = Mode.NOMA;
    double bestGain = 0;
    for (int user = 0; user < userCount; user++) {
      Contender contender = users.get(user);
      if (contender.helper != Contender.NOBODY || cell.snr(user) >= cell.snr(helper)) {
        continue;
      }
      double direct =
          contender.leastLayers == 0 || contender.belowMinimum
              ? 0
              : contender.rate(curve, cell.snr(user) / sharers);
      trial.start(user, contender.weight, contender.sinrFactor);
      for (int duplex = 0; duplex < 2; duplex++) {
        Mode mode = duplex == 0 ? Mode.FD : Mode.HD;
        if (cooperation.allows(cell, helper, mode)) {
          setHelper(cell, trial, helper, mode, heard, rbs);
          double rate = trial.rate(curve, heard);
          double gain = contender.weight * (rate - LEAST_RISE * direct);
          if (gain > bestGain && suffices(cell, contender, rate, rbs)) {
            best = contender;
            bestMode = mode;
            bestGain = gain;
          }
        }
      }
    }
    if (best != null) {
      setHelper(cell, best, helper, bestMode, heard, rbs);
      best.belowMinimum = false;
      best.leastLayers = 1;
      best.priority = best.weight * best.rate(curve, cell.snr(helper));
    }
  }

  /** Sets up a helper's hop. The beam is aimed at the helper, so the direct signal is ignored. */
  private void setHelper(
      CellState cell, Contender contender, int helper, Mode mode, double heard, int rbs) {
    double d2dGain = cell.d2dGain(helper, contender.user, rbs);
    double selfInterference = mode == Mode.FD ? cell.selfInterference(helper, rbs) : 0;
    contender.helper = helper;
    contender.helperMode = mode;
    contender.helperWatts =
        cooperation.helperWatts(heard, 0, d2dGain, selfInterference, cell.relayBudgetWatts(helper));
    contender.hopFactor = 1 / (1 + contender.helperWatts * selfInterference);
    contender.hopLimit = contender.helperWatts * d2dGain;
  }

  private void makeShortlist() {
    shortlist.clear();
    for (int user = 0; user < userCount; user++) {
      Contender contender = users.get(user);
      int at = shortlist.size();
      while (at > 0 && shortlist.get(at - 1).priority < contender.priority) {
        at--;
      }
      if (contender.leastLayers > 0 && at < MOST_SHORTLISTED) {
        shortlist.add(at, contender);
        if (shortlist.size() > MOST_SHORTLISTED) {
          shortlist.remove(MOST_SHORTLISTED);
        }
      }
    }
  }
}
