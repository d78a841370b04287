package org.cnoma.phy.link;

import java.util.Arrays;
import org.cnoma.input.Internal;

/**
 * The SINRs of one signal at one receiver, with one value for each RB of its grant. Where the two
 * halves of the TTI differ, the second half's values follow the first's. On a flat channel one
 * value stands for all RBs. All values count equally in the effective SINR.
 */
@Internal
public final class RbSinrs {
  private double[] values;
  private int count;

  /** An empty list with room for this many values. */
  public RbSinrs(int capacity) {
    values = new double[capacity];
  }

  public int count() {
    return count;
  }

  /** The internal array, of which the first {@link #count} values are in use. */
  public double[] values() {
    return values;
  }

  /**
   * Sets the number of values, and returns the internal array for the caller to fill in. The values
   * that were there are kept.
   */
  public double[] resize(int newCount) {
    if (newCount > values.length) {
      values = Arrays.copyOf(values, Math.max(newCount, 2 * values.length));
    }
    count = newCount;
    return values;
  }

  double mean() {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += values[i];
    }
    return sum / count;
  }
}
