package org.cnoma.channel.physical;

/**
 * Adds up rows of floats, which have a lane for each user of a block. No sum runs across lanes, so
 * the scalar and the vector implementation give the same bits, and a user's sums do not depend on
 * its lane.
 */
interface RowSums {
  /**
   * Adds an RB's weighted rows of {@code table} to the row {@code first}, and writes the result
   * into {@code sums} at {@code start}. Each group of four terms is added as sum + ((a + b) + (c +
   * d)).
   */
  void add(float[] first, float[] table, Terms terms, int rb, float[] sums, int start);

  /** As {@link #add}, with every weight taken as 1. */
  void addUnweighted(float[] first, float[] table, Terms terms, int rb, float[] sums, int start);

  /**
   * Adds {@code count} rows of a table, {@code step} apart, to as many rows of sums. A lane of row
   * i is added only if bit i of that lane's {@code switches} is set.
   */
  void addSwitched(
      int[] switches, int count, float[] table, int row, int step, float[] sums, int start);
}
