package org.cnoma.schedulers.weighted;

import java.util.Arrays;
import org.cnoma.engine.VectorChoice;
import org.cnoma.mac.CellState;

/**
 * The users' SNRs and weighted rates on each RB in one TTI, with a row for each user and a column
 * for each RB. A flat channel has one column for all its RBs. Rows are padded with finite values,
 * which mean nothing.
 */
final class RbTable {
  private static final long VALUES_BEFORE_VECTORS = 5_000_000;

  private final VectorChoice<RowKernels> choice =
      new VectorChoice<>(
          RowKernels.class, new ScalarRowKernels(), "VectorRowKernels", VALUES_BEFORE_VECTORS);
  private RowKernels kernels = choice.next(0);
  private double[][] snrs = {};
  private double[][] values = {};
  private boolean[] read = {};
  private int columns;
  private int length;

  /** Starts a TTI. Rows are read from the cell when they are first asked for. */
  void start(CellState cell) {
    columns = cell.flat() ? 1 : cell.resourceBlocks();
    length = (columns + RowKernels.LANES - 1) / RowKernels.LANES * RowKernels.LANES;
    int listed = cell.users() + cell.idleRelays();
    kernels = choice.next((long) listed * (columns - 1));
    if (snrs.length < listed || snrs[0].length < length) {
      int width = Math.max(length, snrs.length == 0 ? 0 : snrs[0].length);
      snrs = new double[Math.max(snrs.length, listed + listed / 2)][width];
      values = new double[snrs.length][width];
      read = new boolean[snrs.length];
    }
    Arrays.fill(read, 0, listed, false);
  }

  RowKernels kernels() {
    return kernels;
  }

  /** The number of columns: 1 on a flat channel, and otherwise one for each free RB. */
  int columns() {
    return columns;
  }

  /** The length of a row with its padding. */
  int length() {
    return length;
  }

  /** Where an RB stands in a row. */
  int columnOf(int rb) {
    return columns == 1 ? 0 : rb;
  }

  /** The user's row of SNRs. It is not a copy. */
  double[] snrs(CellState cell, int user) {
    if (!read[user]) {
      read[user] = true;
      if (cell.flat()) {
        snrs[user][0] = cell.snr(user);
      } else {
        cell.snrs(user, snrs[user]);
      }
    }
    return snrs[user];
  }

  /**
   * The user's row of weighted rates when it is served alone. The {@link Allocator} fills it in.
   */
  double[] valuesAlone(int user) {
    return values[user];
  }

  /** Turns a row of rates into weighted ones. */
  void weigh(double[] rates, double weight) {
    for (int column = columns; column < length; column++) {
      rates[column] = 0;
    }
    kernels.scale(rates, weight, length);
  }
}
