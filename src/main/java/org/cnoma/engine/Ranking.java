package org.cnoma.engine;

import java.util.Arrays;

/** A cell's users by falling SNR; of two equals, the lower number comes first. */
final class Ranking {
  private static final int BUCKETS_PER_USER = 4;

  private int[] order = {};
  private int[] bucketOf = {};
  private int[] starts = {};

  /**
   * Sorts by insertion, after a rough sort that leaves few users to move. That avoids most
   * mispredicted branches.
   */
  void sort(CellProblem cell) {
    int users = cell.users();
    if (order.length < users) {
      order = new int[users];
      bucketOf = new int[users];
      starts = new int[BUCKETS_PER_USER * users + 1];
    }
    sortRoughly(cell, users);
    for (int rank = 1; rank < users; rank++) {
      int user = order[rank];
      int at = rank;
      for (; at > 0 && cell.snr(order[at - 1]) < cell.snr(user); at--) {
        order[at] = order[at - 1];
      }
      order[at] = user;
    }
  }

  /** A stable counting sort into buckets of equal width in dB. */
  private void sortRoughly(CellProblem cell, int users) {
    int top = 0;
    int bottom = Integer.MAX_VALUE;
    for (int user = 0; user < users; user++) {
      top = Math.max(top, level(cell.snr(user)));
      bottom = Math.min(bottom, level(cell.snr(user)));
    }
    int buckets = BUCKETS_PER_USER * users;
    long scale = ((long) buckets << 32) / (top - bottom + 1L);
    Arrays.fill(starts, 0, buckets + 1, 0);
    for (int user = 0; user < users; user++) {
      bucketOf[user] = (int) (((top - level(cell.snr(user))) * scale) >>> 32);
      starts[bucketOf[user] + 1]++;
    }
    int before = 0;
    for (int bucket = 0; bucket < buckets; bucket++) {
      before += starts[bucket];
      starts[bucket] = before;
    }
    for (int user = 0; user < users; user++) {
      order[starts[bucketOf[user]]++] = user;
    }
  }

  /** The leading bits of a double, which grow about as its logarithm does. */
  private static int level(double snr) {
    return (int) (Double.doubleToRawLongBits(snr) >>> 32);
  }

  /** The user at a rank; 0 is the strongest. */
  int user(int rank) {
    return order[rank];
  }
}
