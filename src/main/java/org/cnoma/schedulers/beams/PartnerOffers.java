package org.cnoma.schedulers.beams;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cnoma.engine.Log2;
import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.engine.PairSolution;
import org.cnoma.engine.PowerControl;
import org.cnoma.engine.RelayAbility;
import org.cnoma.engine.RelayControl;
import org.cnoma.engine.RelayOnly;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.beams.BeamState;
import org.cnoma.schedulers.allocation.RbList;
import org.cnoma.schedulers.weighted.Cooperation;
import org.cnoma.schedulers.weighted.Search;

/**
 * Finds the best partner for a beam of one layer. The beam stays aimed at its user, who becomes the
 * strong user of a pair or only forwards. The engine solves a pair on the two SINRs after the
 * receive filters. A relay is charged with what it costs the users of the other beams on its RBs.
 */
final class PartnerOffers {
  /** A partner is expected to raise the beam's weighted rate by at least this share. */
  private static final double LEAST_GAIN = 0.01;

  /**
   * A relay that disturbs other beams is tried again with this share of its power, and finally with
   * none.
   */
  private static final double POWER_STEP = 0.1;

  private static final int POWER_STEPS = 3;

  private final Cooperation cooperation;
  private final Contenders contenders;
  private final PowerControl control;
  private final RelayHarm harm;
  private final PairProblem problem = new PairProblem();
  private final PairSolution solution = new PairSolution();
  private final List<Contender> owners = new ArrayList<>();
  private final BeamState.Hearing atWeak = new BeamState.Hearing();
  private final Partnership trial = new Partnership();

  // The beam for which a partner is weighed: its user and its number of RBs.
  private Contender owner = new Contender();
  private int rbs;

  PartnerOffers(Cooperation cooperation, Contenders contenders) {
    this.cooperation = cooperation;
    this.contenders = contenders;
    control =
        new PowerControl(
            cooperation.halfDuplexIsOptional() ? Mode.HYBRID : cooperation.mode(),
            cooperation.control());
    harm = new RelayHarm(contenders);
  }

  /**
   * Whether a user has a grant left beside those that it is in. Only a full buffer fills several.
   */
  static boolean hasGrantLeft(CellState cell, Contender user) {
    int used = user.weakRoles + (user.grant == null ? 0 : 1);
    return used == 0
        || (used < cell.maxGrants(user.user) && Double.isInfinite(user.load) && !user.deaf());
  }

  /** Whether a user can be a partner, if need be in place of having a beam of its own. */
  static boolean isAvailable(CellState cell, Contender user) {
    return hasGrantLeft(cell, user) || (user.grant != null && user.partnership.weak == null);
  }

  /** Sets the offer of each lone user's grant of one layer, if any partner gains. */
  void find(CellState cell) {
    owners.clear();
    for (int i = 0; i < contenders.shortlist.size(); i++) {
      Contender user = contenders.shortlist.get(i);
      if (user.grant != null && user.layers == 1 && user.helper == Contender.NOBODY) {
        open(user, user.grant.strongRate());
      }
    }
    for (int user = 0; user < contenders.users(); user++) {
      Contender weak = contenders.user(user);
      double cost = hasGrantLeft(cell, weak) ? 0 : weak.addedWorth;
      for (int i = 0; i < owners.size(); i++) {
        owner = owners.get(i);
        rbs = owner.rbs.size();
        if (owner.user != user
            && isOpen(weak, cell.ue(user))
            && promises(weak, Double.POSITIVE_INFINITY, cost)) {
          consider(cell, weak, cost);
        }
      }
      weak.kept.weighedAsPartner = true;
    }
    for (int i = 0; i < owners.size(); i++) {
      Contender weak = owners.get(i).offer.weak;
      owners.get(i).kept.partnersWeighed = true;
      if (weak != null) {
        owners.get(i).kept.partnerUe = cell.ue(weak.user);
      }
    }
  }

  /**
   * Whether a user is worth considering as the owner's partner. Between reports that holds only for
   * the best partner of the last search, and where either of the two users has been in no search
   * yet.
   */
  private boolean isOpen(Contender weak, int ue) {
    return cooperation.search() == Search.EACH_TTI
        || !owner.kept.partnersWeighed
        || !weak.kept.weighedAsPartner
        || owner.kept.partnerUe == ue;
  }

  private void open(Contender user, double rate) {
    owners.add(user);
    double excess = user.meanSinr() * user.sinrFactor / contenders.curve.saturation();
    user.grantRate = rate;
    user.rateAboveTop = excess > 1 ? Log2.of(excess) : 0;
    user.spareRate = user.rateAboveTop + Math.max(0, rate - user.load / user.rbs.size());
    user.heard = false;
    user.offer.gain = LEAST_GAIN * user.worth(rate, user.rbs.size());
  }

  /**
   * Considers a partner for the owner's beam. Two quick upper bounds on the partner's SINR rule out
   * most users before the pair's problem is solved.
   */
  private void consider(CellState cell, Contender weak, double cost) {
    Grant grant = Objects.requireNonNull(owner.grant);
    double budget = cooperation.relays() ? cell.relayBudgetWatts(owner.user) : 0;
    double d2dGain = budget > 0 ? cell.d2dGain(owner.user, weak.user, rbs) : 0;
    if (!promises(weak, rateAt(weak, cell.snr(weak.user) + budget * d2dGain, Mode.NOMA), cost)) {
      return;
    }
    contenders.beams.hear(grant, weak.user, false, atWeak);
    double b = RbList.snrFor(atWeak.capacity);
    double d = d2dGain * atWeak.relayFactor;
    if (!promises(weak, rateAt(weak, b + budget * d, Mode.NOMA), cost)) {
      return;
    }
    if (!owner.heard) {
      contenders.beams.hear(grant, owner.user, true, owner.hearing);
      owner.heard = true;
    }
    weigh(cell, weak, cost, b, d, budget);
  }

  /**
   * Whether a partner that can take at most some rate could beat the best offer. The owner decodes
   * both blocks, so beyond what it has to spare, it loses what the partner gets.
   */
  private boolean promises(Contender weak, double mostRate, double cost) {
    double most =
        Math.min(Math.min(owner.grantRate + owner.rateAboveTop, mostRate), weak.load / rbs);
    double beyondSpare = Math.max(0, most - owner.spareRate);
    double gain =
        weak.weight * (most - beyondSpare) + Math.max(0, weak.weight - owner.weight) * beyondSpare;
    return rbs * gain - cost > owner.offer.gain;
  }

  /**
   * Solves the pair's problem, and keeps the result as the owner's offer if it is the best so far.
   * The symbols are those of {@link PairProblem#gains}.
   */
  private void weigh(
      CellState cell, Contender weak, double cost, double b, double d, double wholeBudget) {
    double a = RbList.snrFor(owner.hearing.capacity);
    double s = cell.selfInterference(owner.user, rbs) * owner.hearing.relayFactor;
    double before = owner.worth(rateAt(owner, a, Mode.NOMA), rbs) + cost;
    double budget = wholeBudget;
    harm.start(owner);
    for (int step = 1; ; step++) {
      contenders.beams.describeLimits(owner.user, weak.user, rbs, problem);
      problem.gains(a, b, d, s).relayBudget(budget);
      double worth = cooperation.superposes() ? solvePair(cell, weak) : solveForwarding(cell, weak);
      if (worth - before <= owner.offer.gain) {
        return;
      }
      double loss =
          trial.relayWatts > 0 ? trial.mode.timeShare() * harm.of(cell, trial.relayWatts, weak) : 0;
      if (worth - before - loss > owner.offer.gain) {
        trial.weak = weak;
        trial.gain = worth - before - loss;
        owner.offer.copy(trial);
      }
      if (loss == 0 || cooperation.control() == RelayControl.FIXED) {
        return;
      }
      budget = step < POWER_STEPS ? POWER_STEP * trial.relayWatts : 0;
    }
  }

  private double rateAt(Contender user, double sinr, Mode mode) {
    return mode.timeShare()
        * contenders.curve.rate(contenders.beams.outerLoopFactor(user.user) * sinr);
  }

  /** Sets the trial to the engine's optimum, and returns its worth; 0 if there is none. */
  private double solvePair(CellState cell, Contender weak) {
    if (cooperation.halfDuplexIsOptional() && problem.relayAbility() == RelayAbility.FD) {
      problem.relayAbility(RelayAbility.HD);
    }
    raiseStrongTargets(0, owner.weakRoles > 0 ? Double.POSITIVE_INFINITY : 0);
    if (!control.solve(problem.weights(owner.weight, weak.weight), solution)) {
      return 0;
    }
    // An owner that gets more than it can use is held at that, and its partner gets the rest.
    double useful = owner.hearing.capacity * owner.load / (owner.grantRate * rbs);
    double top = contenders.curve.saturation() / contenders.beams.outerLoopFactor(owner.user);
    if (solution.rateStrong() > useful || solution.sinrStrong() > top) {
      raiseStrongTargets(enoughSinr(useful, top), enoughSinr(2 * useful, top));
      if (!control.solve(problem.weights(0, 1), solution)) {
        return 0;
      }
    }
    if (solution.sinrStrong() == 0 && cooperation.relays()) {
      return solveForwarding(cell, weak);
    }
    trial.forwardsOnly = false;
    trial.mode = solution.mode();
    trial.alpha = solution.alpha();
    trial.relayWatts = solution.relayPower();
    double strongRate = rateAt(owner, solution.sinrStrong(), trial.mode);
    double weakRate = rateAt(weak, solution.sinrWeak(), trial.mode);
    return strongRate > 0 && weakRate > 0
        ? owner.worth(strongRate, rbs) + weak.worth(weakRate, rbs)
        : 0;
  }

  private static double enoughSinr(double capacity, double top) {
    return capacity < Log2.of(1 + top) ? RbList.snrFor(capacity) : top;
  }

  private void raiseStrongTargets(double wholeTti, double halfDuplex) {
    problem.sinrTargets(
        Math.max(wholeTti, problem.strongTarget(Mode.FD)),
        problem.weakTarget(Mode.FD),
        Math.max(halfDuplex, problem.strongTarget(Mode.HD)),
        problem.weakTarget(Mode.HD));
  }

  /** The same for an owner that gives up its own data, and only forwards. */
  private double solveForwarding(CellState cell, Contender weak) {
    double best = 0;
    for (int duplex = 0; duplex < 2; duplex++) {
      Mode mode = duplex == 0 ? Mode.FD : Mode.HD;
      if (cooperation.allows(cell, owner.user, mode) && (mode == Mode.FD || owner.weakRoles == 0)) {
        double a = problem.snrStrong();
        double b = problem.snrWeak();
        double s = problem.selfInterferenceGain(mode);
        double watts = cooperation.helperWatts(a, b, problem.d2dGain(), s, problem.relayBudget());
        double weakRate = rateAt(weak, RelayOnly.sinr(a, b, problem.d2dGain(), s, watts), mode);
        if (watts > 0 && weakRate > best && weakRate >= weak.minRate) {
          best = weakRate;
          trial.forwardsOnly = true;
          trial.mode = mode;
          trial.relayWatts = watts;
        }
      }
    }
    return weak.worth(best, rbs);
  }
}
