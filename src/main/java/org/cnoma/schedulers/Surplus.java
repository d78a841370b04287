package org.cnoma.schedulers;

import org.cnoma.mac.Grant;

/** Gives the weak user the power that the strong one cannot use, above the link's highest rate. */
final class Surplus {
  private static final int BISECTIONS = 7;

  private Surplus() {}

  /** Raises alpha as far as the strong user's rate stays, if the weak user then gains. */
  static void passOn(PowerPoint point, Grant grant) {
    double strongRate = grant.strongRate();
    double weakRate = grant.weakRate();
    double alpha = grant.alpha();
    // No link carries a rate at a lower SINR than Shannon's, and the SINR falls with beta.
    double timeShare = point.mode.timeShare();
    double enough = 1 - alpha;
    double tooLittle =
        enough
            * RbList.snrFor(strongRate / timeShare)
            / RbList.snrFor(point.strongRate / timeShare);
    for (int i = 0; i < BISECTIONS && tooLittle < enough; i++) {
      double beta = Math.sqrt(enough * tooLittle);
      if (grant.power(point.mode, 1 - beta, point.relayPowerWatts).strongRate() >= strongRate) {
        enough = beta;
      } else {
        tooLittle = beta;
      }
    }
    double gained = grant.power(point.mode, 1 - enough, point.relayPowerWatts).weakRate();
    if (gained <= weakRate) {
      grant.power(point.mode, alpha, point.relayPowerWatts);
    }
  }
}
