package org.cnoma.mac.cell;

import org.cnoma.engine.Mode;
import org.cnoma.mac.adaptation.LinkAdaptation;
import org.cnoma.mac.adaptation.RateFit;
import org.cnoma.mac.adaptation.StepSize;
import org.cnoma.mac.user.UserContext;
import org.cnoma.mac.user.UserProfile;
import org.cnoma.phy.Signal;
import org.cnoma.phy.Transmission;
import org.cnoma.phy.TransportBlock;

/**
 * Gives the outer loops the ACKs and NACKs of a grant's first transmissions.
 *
 * <p>A whole step down could leave a user at the edge of coverage without any grant, although its
 * link mostly works. So after a loss, the grant's users take the largest step after which the same
 * grant could still be made.
 */
final class OuterLoopFeedback {
  private static final StepSize[] LARGEST_FIRST = StepSize.values();

  /** A rate so low that the smallest block of any link model reaches it. */
  private static final double ANY_RATE = 1e-9;

  /**
   * Raising a relay's power by this factor, about 1 dB, makes up for a step of the default size.
   */
  private static final double POWER_STEP = 1.25;

  private final RateFit fit;

  OuterLoopFeedback(RateFit fit) {
    this.fit = fit;
  }

  void learnFrom(SentGrant grant) {
    Transmission sent = grant.transmission();
    StepSize size = StepSize.WHOLE;
    if (lostNewBlock(sent.first()) || lostNewBlock(sent.last())) {
      size = largestSafeStep(grant);
    }
    for (int order = 0; order < sent.signalCount(); order++) {
      Signal signal = sent.signal(order);
      if (isNewBlock(signal)) {
        grant
            .user(order)
            .outerLoops()
            .learn(sent.role(order), sent.hasHelper(), signal.outcome(), size);
      }
    }
  }

  private static boolean isNewBlock(Signal signal) {
    return !signal.empty() && signal.block().retransmission() == 0;
  }

  private static boolean lostNewBlock(Signal signal) {
    return signal.lost() && isNewBlock(signal);
  }

  private StepSize largestSafeStep(SentGrant grant) {
    for (StepSize size : LARGEST_FIRST) {
      if (size != StepSize.NONE && grantableAfter(grant, size)) {
        return size;
      }
    }
    return StepSize.NONE;
  }

  private boolean grantableAfter(SentGrant grant, StepSize size) {
    Transmission sent = grant.transmission();
    int last = sent.signalCount() - 1;
    UserContext helper = grant.helper();
    if (!sent.superposed() && helper == null) {
      return fit.aloneRate(grant.user(0).report(), adaptationAfter(grant, 0, size), sent.rbs())
              * sent.first().block().layers()
          >= leastRate(grant, 0);
    }
    fit.start(sent.rbs());
    if (sent.superposed()) {
      fit.loadStrong(grant.user(last).report(), adaptationAfter(grant, last, size));
    }
    if (helper != null) {
      fit.loadHelper(helper.report(), helper.adaptation());
    }
    UserContext weak = grant.user(0);
    UserContext relay = helper == null ? grant.user(last) : helper;
    fit.loadWeak(weak.report(), adaptationAfter(grant, 0, size), relay.index(), weak.index());
    double watts = sent.hop().watts();
    double budget = sent.mode() == Mode.NOMA ? 0 : relay.profile().relayBudgetWatts();
    return serves(grant, watts)
        || serves(grant, Math.min(budget, POWER_STEP * watts))
        || serves(grant, budget);
  }

  private static LinkAdaptation adaptationAfter(SentGrant grant, int order, StepSize size) {
    Transmission sent = grant.transmission();
    Signal signal = sent.signal(order);
    return isNewBlock(signal)
        ? grant
            .user(order)
            .outerLoops()
            .adaptationAfter(sent.role(order), sent.hasHelper(), signal.outcome(), size)
        : grant.user(order).adaptation();
  }

  private boolean serves(SentGrant grant, double watts) {
    Transmission sent = grant.transmission();
    if (!sent.superposed()) {
      return fit.weakRate(sent.mode(), 1, watts) >= leastRate(grant, 0);
    }
    double alpha =
        fit.leastAlpha(sent.mode(), sent.first().powerShare(), watts, leastRate(grant, 0));
    return alpha >= 0 && fit.strongRate(sent.mode(), alpha, watts) >= leastRate(grant, 1);
  }

  /**
   * The rate that a signal must keep after the step: its user's minimum rate if the block met that,
   * and otherwise any rate above 0.
   */
  private static double leastRate(SentGrant grant, int order) {
    TransportBlock block = grant.transmission().signal(order).block();
    if (block.empty()) {
      return 0;
    }
    UserProfile profile = grant.user(order).profile();
    return Math.max(ANY_RATE, profile.meetsMinimum(block.rate()) ? profile.minRate() : 0);
  }
}
