package org.cnoma.schedulers;

import org.cnoma.mac.CellState;

/** A user's claim on this TTI's RBs: all that the opportunistic schedulers differ in. */
@FunctionalInterface
interface Metric {
  /** Every user counts alike. */
  Metric EQUAL = (cell, user) -> 1;

  /** The TTIs since the user was last served. */
  Metric WAIT = (cell, user) -> (double) (cell.tti() - cell.lastServedTti(user));

  /** The inverse of the user's average rate, which maximises the sum of the logarithms. */
  Metric PROPORTIONAL = (cell, user) -> 1 / Math.max(cell.averageBps(user), 1);

  /** A positive weight. */
  double weight(CellState cell, int user);
}
