package org.cnoma.phy.link;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Counts how many of some rising, positive steps lie at or below a value. The value's leading bits
 * index a table, so this takes one look-up and hardly ever more than one comparison.
 */
final class Staircase {
  /** The table has 32 cells for each doubling of the value, so a cell is about 0.1 dB wide. */
  private static final int CELL_SHIFT = 52 - 5;

  /** The steps, and after them a NaN, which no value reaches. */
  private final double[] steps;

  private final long firstCell;

  /** By cell, the number of steps in the cells before it. */
  private final byte[] stepsBefore;

  /** Whether no cell has two steps. */
  private final boolean sparse;

  Staircase(double[] rising) {
    sparse =
        IntStream.range(1, rising.length).allMatch(i -> cellOf(rising[i - 1]) < cellOf(rising[i]));
    steps = Arrays.copyOf(rising, rising.length + 1);
    steps[rising.length] = Double.NaN;
    firstCell = cellOf(rising[0]);
    stepsBefore = new byte[(int) (cellOf(rising[rising.length - 1]) - firstCell) + 1];
    int count = 0;
    for (int cell = 0; cell < stepsBefore.length; cell++) {
      while (cellOf(rising[count]) - firstCell < cell) {
        count++;
      }
      stepsBefore[cell] = (byte) count;
    }
  }

  double step(int index) {
    return steps[index];
  }

  private static long cellOf(double value) {
    return Double.doubleToRawLongBits(value) >> CELL_SHIFT;
  }

  /** For each i below {@code count}, writes {@code levels[countUpTo(values[i] * factor)]}. */
  void levels(double[] values, double factor, int count, double[] levels, double[] out) {
    if (!sparse) {
      for (int i = 0; i < count; i++) {
        out[i] = levels[countUpTo(values[i] * factor)];
      }
      return;
    }
    byte[] before = stepsBefore;
    double[] at = steps;
    int first = (int) firstCell;
    int last = before.length - 1;
    for (int i = 0; i < count; i++) {
      double value = values[i] * factor;
      int below = before[Math.max(0, Math.min(last, (int) cellOf(value) - first))];
      out[i] = levels[at[below] <= value ? below + 1 : below];
    }
  }

  int countUpTo(double value) {
    int cell = (int) (cellOf(value) - firstCell);
    int count = stepsBefore[Math.max(0, Math.min(stepsBefore.length - 1, cell))];
    count += steps[count] <= value ? 1 : 0;
    while (steps[count] <= value) {
      count++;
    }
    return count;
  }
}
