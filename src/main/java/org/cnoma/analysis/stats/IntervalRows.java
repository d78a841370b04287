package org.cnoma.analysis.stats;

import java.util.Arrays;
import org.cnoma.trace.format.Counter;

/**
 * The counters of each user over one interval of TTIs. The object is reused for the next interval.
 */
final class IntervalRows {
  static final int WIDTH = Counter.values().length;

  long startTti;
  long endTti;
  boolean warmUp;
  int size;
  int[] ues = new int[0];
  int[] cells = new int[0];
  String[] groups = new String[0];

  /** The counters of all rows, {@link #WIDTH} for each row, in the order of {@link Counter}. */
  long[] counters = new long[0];

  IntervalRows restart(long start, long end, boolean inWarmUp) {
    startTti = start;
    endTti = end;
    warmUp = inWarmUp;
    size = 0;
    return this;
  }

  /**
   * Adds a row, and gives the index of its first counter. The counters are not cleared, so the
   * caller must set the same ones in every interval.
   */
  int add(int ue, int cell, String group) {
    if (size == ues.length) {
      int capacity = 2 * size + 16;
      ues = Arrays.copyOf(ues, capacity);
      cells = Arrays.copyOf(cells, capacity);
      groups = Arrays.copyOf(groups, capacity);
      counters = Arrays.copyOf(counters, capacity * WIDTH);
    }
    ues[size] = ue;
    cells[size] = cell;
    groups[size] = group;
    return WIDTH * size++;
  }

  void set(int place, Counter counter, long value) {
    counters[place + counter.ordinal()] = value;
  }

  long get(int row, Counter counter) {
    return counters[row * WIDTH + counter.ordinal()];
  }

  /** The UE number of the last row, or -1. */
  int lastUe() {
    return size == 0 ? -1 : ues[size - 1];
  }
}
