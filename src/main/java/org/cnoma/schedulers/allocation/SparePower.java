package org.cnoma.schedulers.allocation;

import org.cnoma.mac.Grant;

/**
 * Gives the weak user the power that the strong user cannot use, because it already has the link
 * model's highest rate.
 */
public final class SparePower {
  private static final int BISECTIONS = 7;

  private SparePower() {}

  /**
   * Raises the weak user's rate as far as possible without lowering the strong user's. Power that
   * then raises neither rate is split, as a safety margin for both.
   *
   * @param point the solution that the grant started from
   */
  public static void passOn(OperatingPoint point, Grant grant) {
    double strongRate = grant.strongRate();
    double timeShare = point.mode.timeShare();
    double enough = 1 - grant.alpha();
    // The bisection's lower end for beta. No link model carries a rate at a lower SINR than
    // Shannon's bound needs, and the strong user's SINR shrinks with beta.
    double tooLittle =
        (1 - point.alpha)
            * RbList.snrFor(strongRate / timeShare)
            / RbList.snrFor(point.strongRate / timeShare);
    for (int i = 0; i < BISECTIONS && tooLittle < enough; i++) {
      double beta = Math.sqrt(enough * tooLittle);
      if (withBeta(beta, point, grant).strongRate() >= strongRate) {
        enough = beta;
      } else {
        tooLittle = beta;
      }
    }
    if (grant.fitAlpha(withBeta(enough, point, grant).weakRate())) {
      withBeta(Math.sqrt(enough * Math.max(enough, 1 - grant.alpha())), point, grant);
    }
  }

  private static Grant withBeta(double beta, OperatingPoint point, Grant grant) {
    return point.withAlpha(grant, 1 - beta);
  }
}
