package org.cnoma.engine;

/** A cell's users by falling SNR; of two equals, the lower number comes first. */
final class Ranking {
  private int[] order = {};

  void sort(CellProblem cell) {
    int users = cell.users();
    if (order.length < users) {
      order = new int[users];
    }
    for (int user = 0; user < users; user++) {
      int at = user;
      for (; at > 0 && cell.snr(order[at - 1]) < cell.snr(user); at--) {
        order[at] = order[at - 1];
      }
      order[at] = user;
    }
  }

  /** The user at a rank; 0 is the strongest. */
  int user(int rank) {
    return order[rank];
  }
}
