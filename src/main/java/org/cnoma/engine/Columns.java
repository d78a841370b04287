package org.cnoma.engine;

import java.util.Arrays;

/** What the search for an augmenting path keeps for each column. */
final class Columns {
  /** The distance of a settled column. Real distances are positive, so no scan replaces it. */
  static final long SETTLED = -1;

  /** Beyond every real distance. */
  static final long FAR = 1L << 62;

  final long[] prices;
  final long[] distances;

  /** The distances before the first scan. */
  final long[] unreached;

  /**
   * A mask that is {@link #SETTLED}, which is all ones, at index {@code prices.length} and 0
   * elsewhere. The vector kernels load it at an offset that lines this entry up with a column, and
   * settle that column by a bitwise or. A store into {@link #distances} would stall the next load
   * of that vector.
   */
  final long[] marks;

  Columns(int capacity) {
    prices = new long[capacity];
    distances = new long[capacity];
    unreached = new long[capacity];
    marks = new long[2 * capacity + 1];
    Arrays.fill(unreached, FAR);
    marks[capacity] = SETTLED;
  }
}
