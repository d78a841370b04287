package org.cnoma.mac;

import org.cnoma.engine.Mode;

/**
 * Takes a scheduler's decisions for one TTI. An RB is in at most one grant, unless the scheduler
 * {@linkplain Scheduler#sharesRbs shares RBs}. A user is in at most {@link CellState#maxGrants}
 * grants. A relay's budget holds for the sum over its grants. A user that relays in half duplex
 * hears nothing in the second half of the TTI, on any RB.
 *
 * <p>The rules are checked when the scheduler returns, so it may try a grant, read its rates and
 * {@linkplain Grant#cancel cancel} it. A broken rule ends the run with a {@link
 * SchedulerException}.
 */
public interface Grants {
  /** Starts a grant to one user, at the base station's full power. */
  Grant serve(int user);

  /**
   * Starts a grant to a pair.
   *
   * @param mode {@code HD}, {@code FD} or {@code NOMA}, within the strong user's ability
   * @param alpha the weak user's share of the base station's power, from 0 to 1
   * @param relayPowerWatts within the strong user's budget; 0 for {@code NOMA}
   */
  Grant pair(int strong, int weak, Mode mode, double alpha, double relayPowerWatts);

  /** Records that a user is left out because its minimum rate cannot be met: a QoS violation. */
  void infeasible(int user);
}
