package org.cnoma.analysis.stats;

/**
 * A grid of sums with users in its rows and time in its columns, in bounded memory. When a user or
 * an interval falls outside the grid, neighbouring rows or columns are merged, so that each covers
 * twice as much.
 */
public final class UserTimeGrid {
  private final int maxRows;
  private final int maxColumns;
  private final int quantities;
  private long[] sums;
  private final long[] startsNanos;
  private final long[] endsNanos;
  private int rowShift;
  private int columnShift;
  private long intervals;
  private int rows;
  private int column = -1;

  UserTimeGrid(int maxRows, int maxColumns, int quantities) {
    this.maxRows = maxRows;
    this.maxColumns = maxColumns;
    this.quantities = quantities;
    this.sums = new long[maxRows * maxColumns * quantities];
    this.startsNanos = new long[maxColumns];
    this.endsNanos = new long[maxColumns];
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return column + 1;
  }

  /** How many consecutive UE numbers share a row. */
  public int usersPerRow() {
    return 1 << rowShift;
  }

  public long startNanos(int at) {
    return startsNanos[at];
  }

  public long endNanos(int at) {
    return endsNanos[at];
  }

  public long get(int row, int at, int quantity) {
    return sums[placeOf(row, at) + quantity];
  }

  /** Moves on to the next interval in time. */
  void advance(long startNanos, long endNanos) {
    if (intervals >> columnShift == maxColumns) {
      merge(0, 1);
      for (int at = 0; at < maxColumns / 2; at++) {
        startsNanos[at] = startsNanos[2 * at];
        endsNanos[at] = endsNanos[2 * at + 1];
      }
    }
    int next = (int) (intervals++ >> columnShift);
    if (next != column) {
      startsNanos[next] = startNanos;
    }
    column = next;
    endsNanos[column] = endNanos;
  }

  /** Adds to a user's sum in the present interval. */
  void add(int ue, int quantity, long amount) {
    while (ue >> rowShift >= maxRows) {
      merge(1, 0);
    }
    rows = Math.max(rows, (ue >> rowShift) + 1);
    sums[placeOf(ue >> rowShift, column) + quantity] += amount;
  }

  private int placeOf(int row, int at) {
    return (at * maxRows + row) * quantities;
  }

  private void merge(int rowBits, int columnBits) {
    long[] merged = new long[sums.length];
    for (int at = 0; at <= column; at++) {
      for (int row = 0; row < rows; row++) {
        for (int quantity = 0; quantity < quantities; quantity++) {
          merged[placeOf(row >> rowBits, at >> columnBits) + quantity] += get(row, at, quantity);
        }
      }
    }
    sums = merged;
    rowShift += rowBits;
    columnShift += columnBits;
    rows = (rows + rowBits) >> rowBits;
    column >>= columnBits;
  }
}
