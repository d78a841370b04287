package org.cnoma.mac;

import org.cnoma.engine.Mode;
import org.cnoma.phy.Transmission;
import org.cnoma.phy.TransportBlock;

/**
 * Keeps a back-off from ending a link that mostly works. After a lost block it checks whether the
 * same grant could still be made, and shortens the users' steps until it could.
 */
final class LockOutGuard {
  /** Asks a link model for its smallest block. */
  private static final double ANY_RATE = 1e-9;

  /** Enough more relay power to make up for the usual step. */
  private static final double POWER_STEP = 1.25;

  private static final int MOST_HALVINGS = 4;

  private final RateFit fit;
  private final boolean learns;

  LockOutGuard(Radio radio, RateFit fit) {
    this.fit = fit;
    learns = radio.mac().learns();
  }

  /** Follows the learning from a transmission. A user alone is given as both of its users. */
  void review(Transmission sent, UserContext strong, UserContext weak) {
    if (!learns || !(sent.strongBlock().lost() || sent.weakBlock().lost())) {
      return;
    }
    for (int halvings = 0;
        halvings <= MOST_HALVINGS && !grantable(sent, strong, weak);
        halvings++) {
      strong.adaptation().putOffSteps(halvings == MOST_HALVINGS);
      if (sent.paired()) {
        weak.adaptation().putOffSteps(halvings == MOST_HALVINGS);
      }
    }
  }

  private boolean grantable(Transmission sent, UserContext strong, UserContext weak) {
    if (!sent.paired()) {
      fit.load(strong, sent.rbs());
      return fit.aloneRate(strong) >= leastRate(strong, sent.strongBlock());
    }
    fit.load(strong, weak, sent.rbs());
    double watts = sent.relayPowerWatts();
    double budget = sent.mode() == Mode.NOMA ? 0 : strong.profile().relayBudgetWatts();
    return serves(sent, strong, weak, watts)
        || serves(sent, strong, weak, Math.min(budget, POWER_STEP * watts))
        || serves(sent, strong, weak, budget);
  }

  private boolean serves(Transmission sent, UserContext strong, UserContext weak, double watts) {
    double weakRate = leastRate(weak, sent.weakBlock());
    double alpha = fit.leastAlpha(weak, sent.mode(), sent.alpha(), watts, weakRate);
    return alpha >= 0
        && fit.strongRate(strong, sent.mode(), alpha, watts)
            >= leastRate(strong, sent.strongBlock());
  }

  /** A user that had its minimum rate must keep it, and any other needs only some block. */
  private static double leastRate(UserContext user, TransportBlock block) {
    if (block.empty()) {
      return 0;
    }
    UserProfile profile = user.profile();
    return Math.max(ANY_RATE, profile.meetsMinimum(block.format().rate()) ? profile.minRate() : 0);
  }
}
