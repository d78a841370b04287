package org.cnoma.channel.physical;

import java.util.Arrays;

/**
 * Caches the mean D2D gains between users of one cell, which schedulers ask for in every TTI.
 *
 * <p>Each user gets a seat, which is a small index within its cell. A user's row of gains is
 * indexed by seat and not by user index, so the rows are short and stay in the processor's cache. A
 * cell's reader writes only the seats and rows of its own users, so threads can read different
 * cells at once.
 */
final class CellPairs {
  private static final float UNKNOWN = 0;
  private static final int NO_SEAT = -1;

  private final PlacedUsers users;

  // By user index.
  private int[] cells = new int[0];
  private int[] seats = new int[0];

  private final int[] seatsTaken;

  /** By user index and then by seat. */
  private float[][] gains = new float[0][];

  private int seatsVacated;

  CellPairs(PlacedUsers users, int cellCount) {
    this.users = users;
    seatsTaken = new int[cellCount];
  }

  /**
   * Makes room for more users.
   *
   * @param cells the serving cell by user index; the caller keeps this array up to date
   */
  void resize(int[] cells) {
    this.cells = cells;
    seats = new int[cells.length];
    gains = new float[cells.length][0];
    forgetAll();
  }

  float meanGain(D2dLinks links, int from, int to) {
    float known = recall(gains[from], cells[from], to);
    return known != UNKNOWN ? known : workOut(links, from, to);
  }

  /** Writes the mean gains to the first {@code count} listed users. */
  void meanGains(D2dLinks links, int from, int[] to, int count, double[] out, int offset) {
    float[] row = gains[from];
    int cell = cells[from];
    boolean allKnown = true;
    for (int i = 0; i < count; i++) {
      float known = recall(row, cell, to[i]);
      out[offset + i] = known;
      allKnown &= known > UNKNOWN;
    }
    for (int i = 0; !allKnown && i < count; i++) {
      out[offset + i] = meanGain(links, from, to[i]);
    }
  }

  /** Clears the cache. This must be called after any move or handover. */
  void forgetAll() {
    Arrays.fill(seats, NO_SEAT);
    Arrays.fill(seatsTaken, 0);
    seatsVacated = 0;
    for (float[] row : gains) {
      Arrays.fill(row, UNKNOWN);
    }
  }

  /**
   * Forgets a user who has left. Its seat is not reused, so the whole cache is cleared after many
   * departures.
   */
  void forget(int userIndex) {
    seats[userIndex] = NO_SEAT;
    Arrays.fill(gains[userIndex], UNKNOWN);
    if (++seatsVacated > seats.length) {
      forgetAll();
    }
  }

  private float recall(float[] row, int cell, int to) {
    int seat = seats[to];
    return seat >= 0 && seat < row.length && cells[to] == cell ? row[seat] : UNKNOWN;
  }

  private float workOut(D2dLinks links, int from, int to) {
    float gain = links.meanGain(users.get(from), users.get(to));
    if (cells[from] == cells[to]) {
      if (seats[to] == NO_SEAT) {
        seats[to] = seatsTaken[cells[to]]++;
      }
      if (seats[to] >= gains[from].length) {
        gains[from] = Arrays.copyOf(gains[from], seats[to] + seats[to] / 2 + 12);
      }
      gains[from][seats[to]] = gain;
    }
    return gain;
  }
}
