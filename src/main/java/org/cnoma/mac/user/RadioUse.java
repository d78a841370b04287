package org.cnoma.mac.user;

import org.cnoma.engine.Mode;
import org.jspecify.annotations.Nullable;

/** What the grants of one TTI ask of one user's radio. */
public final class RadioUse {
  /** The factor by which rounding errors may take a relay's power above its budget. */
  public static final double BUDGET_TOLERANCE = 1 + 1e-9;

  private int grants;
  private int signals;
  private double relayWatts;
  private boolean listensInSecondHalf;
  private boolean relaysInHalfDuplex;

  /** Forgets all grants. */
  public void clear() {
    grants = 0;
    signals = 0;
    relayWatts = 0;
    listensInSecondHalf = false;
    relaysInHalfDuplex = false;
  }

  /**
   * Books one grant on the radios of its users.
   *
   * @param first the radio of the lone or the weak user
   * @param strong that of a pair's strong user, which relays unless there is a helper
   * @param helper that of a user that only relays
   */
  public static void book(
      RadioUse first,
      @Nullable RadioUse strong,
      @Nullable RadioUse helper,
      Mode mode,
      double watts) {
    boolean halfDuplex = mode == Mode.HD;
    first.addGrant(1, !halfDuplex || watts > 0, 0, false);
    if (strong != null) {
      strong.addGrant(1, !halfDuplex, helper == null ? watts : 0, halfDuplex);
    }
    if (helper != null) {
      helper.addGrant(0, !halfDuplex, watts, halfDuplex);
    }
  }

  private void addGrant(int ownSignals, boolean listensToTheEnd, double watts, boolean halfDuplex) {
    grants++;
    signals += ownSignals;
    listensInSecondHalf |= listensToTheEnd;
    relayWatts += watts;
    relaysInHalfDuplex |= halfDuplex && watts > 0;
  }

  /**
   * Whether the user can relay in a further grant. Its total power must stay within the budget, and
   * it cannot both listen and relay in half duplex in the second half of the TTI.
   */
  public boolean canRelay(Mode mode, double watts, double budgetWatts) {
    boolean clashes = mode == Mode.HD ? watts > 0 && listensInSecondHalf : relaysInHalfDuplex;
    return !clashes && relayWatts + watts <= budgetWatts * BUDGET_TOLERANCE;
  }

  /** The number of grants that the user is in, in any role. */
  public int grants() {
    return grants;
  }

  /** The number of those grants that have a signal for the user. */
  public int signals() {
    return signals;
  }

  public double relayWatts() {
    return relayWatts;
  }

  public boolean listensInSecondHalf() {
    return listensInSecondHalf;
  }

  /** Whether the user relays in half duplex, and so cannot listen in the second half of the TTI. */
  public boolean relaysInHalfDuplex() {
    return relaysInHalfDuplex;
  }
}
