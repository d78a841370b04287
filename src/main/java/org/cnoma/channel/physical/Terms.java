package org.cnoma.channel.physical;

import java.util.Arrays;

/** For each RB, the terms of a weighted sum of rows: where each row starts, and its weight. */
final class Terms {
  /** Terms are added in groups of this many. */
  static final int GROUP = 4;

  int[] rows;
  float[] weights;
  private final int[] ends;
  private final int fillerRow;
  private int stride;

  /**
   * Makes room for {@code most} terms on each RB; {@link #add} grows that if needed.
   *
   * @param fillerRow the row that pads the last group, with weight 0. It must hold zeros if the sum
   *     ignores the weights.
   */
  Terms(int rbs, int most, int fillerRow) {
    this.fillerRow = fillerRow;
    stride = (most / GROUP + 1) * GROUP;
    rows = new int[rbs * stride];
    weights = new float[rows.length];
    ends = new int[rbs];
    Arrays.setAll(ends, this::start);
  }

  int start(int rb) {
    return rb * stride;
  }

  int end(int rb) {
    return ends[rb];
  }

  void clear(int rb) {
    ends[rb] = start(rb);
  }

  void add(int rb, int row, float weight) {
    if (ends[rb] == start(rb + 1)) {
      widen();
    }
    int at = ends[rb]++;
    rows[at] = row;
    weights[at] = weight;
  }

  /** Adds an unweighted row if {@code bit} is 1, without a branch that could be mispredicted. */
  void addIf(int bit, int rb, int row) {
    int at = ends[rb];
    rows[at] = row;
    ends[rb] = at + bit;
  }

  /** Fills the last group with terms of no weight. */
  void finish(int rb) {
    while (ends[rb] % GROUP != 0) {
      add(rb, fillerRow, 0);
    }
  }

  private void widen() {
    int[] widerRows = new int[2 * rows.length];
    float[] widerWeights = new float[widerRows.length];
    for (int rb = 0; rb < ends.length; rb++) {
      System.arraycopy(rows, start(rb), widerRows, 2 * start(rb), stride);
      System.arraycopy(weights, start(rb), widerWeights, 2 * start(rb), stride);
      ends[rb] += start(rb);
    }
    rows = widerRows;
    weights = widerWeights;
    stride *= 2;
  }
}
