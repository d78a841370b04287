package org.cnoma.channel.physical;

/**
 * The handover rule. A user changes to the strongest cell once that has been stronger than its
 * serving cell, by more than the hysteresis, for {@code triggerTtis}.
 */
record Handover(double hysteresisRatio, long triggerTtis) {
  /** Applies the rule to the user's latest mean gains, and returns whether its cell changed. */
  boolean review(PlacedUser user, long tti) {
    int best = user.strongestCell();
    if (user.cellGains[best] <= hysteresisRatio * user.cellGains[user.cell]) {
      user.candidate = PlacedUser.NO_CELL;
      return false;
    }
    if (user.candidate != best) {
      user.candidate = best;
      user.candidateSinceTti = tti;
    }
    if (tti - user.candidateSinceTti < triggerTtis) {
      return false;
    }
    user.cell = best;
    user.candidate = PlacedUser.NO_CELL;
    return true;
  }
}
