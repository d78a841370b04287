package org.cnoma.schedulers.weighted;

import org.cnoma.mac.CellState;

/**
 * A user's weight in this TTI. The weighted schedulers differ only in this and in their
 * cooperation.
 */
@FunctionalInterface
public interface UserWeight {
  /** Every user counts alike. */
  UserWeight EQUAL = (cell, user) -> 1;

  /** The TTIs since the user was last served. */
  UserWeight WAIT = (cell, user) -> (double) (cell.tti() - cell.lastServedTti(user));

  /**
   * The inverse of the user's average rate, which maximises the sum of the logarithms of the users'
   * rates.
   */
  UserWeight PROPORTIONAL = (cell, user) -> 1 / Math.max(cell.averageBps(user), 1);

  /** A positive weight. */
  double weight(CellState cell, int user);
}
