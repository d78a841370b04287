package org.cnoma.schedulers.weighted;

import org.cnoma.engine.Mode;
import org.cnoma.engine.RelayAbility;
import org.cnoma.engine.RelayControl;
import org.cnoma.engine.RelayOnly;
import org.cnoma.mac.CellState;

/**
 * What a weighted scheduler may do beyond giving each RB to one user.
 *
 * @param superposes whether two users may share RBs
 * @param mode how users relay; {@code NOMA} if they do not
 */
public record Cooperation(boolean superposes, Mode mode, RelayControl control, Search search) {
  /** Orthogonal access without relays. */
  public static final Cooperation NONE =
      new Cooperation(false, Mode.NOMA, RelayControl.ADAPTIVE, Search.EACH_REPORT);

  public boolean relays() {
    return mode != Mode.NOMA;
  }

  /** Whether a user may relay in {@code HD} or {@code FD}. */
  public boolean allows(CellState cell, int user, Mode duplex) {
    if (mode != duplex && mode != Mode.HYBRID) {
      return false;
    }
    return duplex == Mode.HD
        ? cell.mayRelayInHalfDuplex(user)
        : cell.relayAbility(user) == RelayAbility.FD;
  }

  /**
   * Whether a pair may fall back from half duplex to plain NOMA. Where the best relay power is 0,
   * NOMA is always better, since it uses the whole TTI.
   */
  public boolean halfDuplexIsOptional() {
    return mode == Mode.HD && control == RelayControl.ADAPTIVE;
  }

  /** The power of a helper, in the symbols of {@link RelayOnly}. */
  public double helperWatts(double a, double b, double d, double s, double budget) {
    return control == RelayControl.FIXED ? budget : RelayOnly.bestPower(a, b, d, s, budget);
  }
}
