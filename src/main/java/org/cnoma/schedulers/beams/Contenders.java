package org.cnoma.schedulers.beams;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.engine.Mode;
import org.cnoma.mac.CellState;
import org.cnoma.mac.beams.BeamState;
import org.cnoma.mac.beams.Streams;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.weighted.Cooperation;
import org.cnoma.schedulers.weighted.UserWeight;

/** Who competes for the beams of one TTI. */
final class Contenders {
  /** So many users at most are weighed for beams of their own. The others may still be partners. */
  static final int MOST_SHORTLISTED = 32;

  /** A helper is not worth a grant unless it raises the rate by this factor. */
  private static final double LEAST_RISE = 1.05;

  private final UserWeight weight;
  private final Cooperation cooperation;
  private final List<Contender> users = new ArrayList<>();
  private final List<Contender> retransmissions = new ArrayList<>();
  private final int[] aims = new int[MOST_SHORTLISTED];
  private final Contender trial = new Contender();
  private int userCount;

  /** The users that may get beams of their own, from the highest priority down. */
  final List<Contender> shortlist = new ArrayList<>();

  Contenders(UserWeight weight, Cooperation cooperation) {
    this.weight = weight;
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

  /** A retransmission has its user's fair weight, brought to the scale of the weights in use. */
  private double scaleOverFairWeights(CellState cell) {
    double given = 0;
    double fair = 0;
    for (int user = 0; user < cell.users(); user++) {
      given += weight.weight(cell, user);
      fair += UserWeight.PROPORTIONAL.weight(cell, user);
    }
    return given / fair;
  }

  /** Lists this TTI's contenders, and lends their streams. */
  Streams open(CellState cell, BeamState beams) {
    userCount = cell.users();
    reserve(users, userCount);
    reserve(retransmissions, beams.retransmissions() + beams.maxLayers());
    double scale = beams.retransmissions() > 0 ? scaleOverFairWeights(cell) : 1;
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
      findLeastLayers(cell, beams, contender);
    }
    for (int idle = 0; cooperation.relays() && idle < cell.idleRelays(); idle++) {
      assignHelper(cell, beams, userCount + idle);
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

  /** Judges the user by itself, on its best sub-band. */
  private static void findLeastLayers(CellState cell, BeamState beams, Contender contender) {
    int best = 0;
    for (int subband = 1; subband < beams.subbands(); subband++) {
      best =
          beams.gain(contender.user, 0, subband) > beams.gain(contender.user, 0, best)
              ? subband
              : best;
    }
    double oneLayer = rateAlone(cell, contender, best * beams.subbandRbs());
    double rate = oneLayer;
    int layers = 1;
    while (!Demand.meetsMinimum(cell, contender.user, rate) && layers < beams.maxUserLayers()) {
      layers++;
      rate = 0;
      for (int layer = 0; layer < layers; layer++) {
        rate += contender.rate(beams.rateCurve(), beams.gain(contender.user, layer, best) / layers);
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

  /** Gives an idle user to the user that gains most, if a beam aimed at it serves any better. */
  private void assignHelper(CellState cell, BeamState beams, int helper) {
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
              : contender.rate(beams.rateCurve(), cell.snr(user) / sharers);
      trial.start(user, contender.weight, contender.sinrFactor);
      for (int duplex = 0; duplex < 2; duplex++) {
        Mode mode = duplex == 0 ? Mode.FD : Mode.HD;
        if (cooperation.allows(cell, helper, mode)) {
          setHelper(cell, trial, helper, mode, heard, rbs);
          double rate = trial.rate(beams.rateCurve(), heard);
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
      best.priority = best.weight * best.rate(beams.rateCurve(), cell.snr(helper));
    }
  }

  /** The beam is aimed at the helper, so the user's own signal from it is not counted on. */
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
