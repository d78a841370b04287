package org.cnoma.schedulers.weighted;

import java.util.Arrays;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.allocation.RbList;

/**
 * The orthogonal allocation: gives each RB to the user with the highest priority that still has
 * bits to send.
 */
final class Allocator {
  private final boolean opportunistic;
  private final RbList won = new RbList();
  private final RbList contested = new RbList();

  /**
   * By user: its priority, or 0 once it takes no more RBs. Where RBs are allocated one by one, only
   * the sign is used.
   */
  private double[] priority = {};

  /**
   * By user: its rate alone, or 0 if that carries no bit. Where RBs are allocated one by one, it is
   * the rate from {@link #usableRate}.
   */
  private double[] rates = {};

  /** By user: whether its row of the table has been filled in. */
  private boolean[] rowFilled = {};

  private final Auction bids = new Auction();

  /** By place among the contested RBs: the user with the highest weighted rate on it. */
  private int[] winnerAt = {};

  /** By user: its first RB of this round, as a place among the contested ones. */
  private int[] firstWon = {};

  /** By place among the contested RBs: the next one that the same user won, or -1. */
  private int[] nextWon = {};

  /**
   * Makes an allocator.
   *
   * @param opportunistic whether a priority is the weight times the rate, or the weight alone
   */
  Allocator(boolean opportunistic) {
    this.opportunistic = opportunistic;
  }

  /** Starts a TTI, in which no row of the table has been filled in yet. */
  void start(CellState cell) {
    if (priority.length < cell.users()) {
      priority = new double[2 * cell.users()];
      rates = new double[2 * cell.users()];
      firstWon = new int[2 * cell.users()];
      rowFilled = new boolean[2 * cell.users()];
    }
    if (winnerAt.length < cell.resourceBlocks()) {
      winnerAt = new int[2 * cell.resourceBlocks()];
      nextWon = new int[2 * cell.resourceBlocks()];
    }
    Arrays.fill(rowFilled, 0, cell.users(), false);
  }

  void allocate(CellState cell, Allocation allocation, Grants grants) {
    if (opportunistic && !cell.flat()) {
      boolean given = true;
      while (given && !allocation.free.isEmpty()) {
        given = allocateEachRb(cell, allocation, grants);
      }
    } else {
      allocateWideband(cell, allocation, grants);
    }
  }

  /** Whether no RB carried anything for this user in the last allocation. */
  boolean outOfRange(int user) {
    return rates[user] == 0;
  }

  private void allocateWideband(CellState cell, Allocation allocation, Grants grants) {
    for (int user = 0; user < cell.users(); user++) {
      double rate = cell.rateAlone(user, cell.snr(user), cell.resourceBlocks());
      rate = Demand.carriesABit(cell, rate, cell.resourceBlocks()) ? rate : 0;
      rates[user] = rate;
      allocation.table.valuesAlone(user)[0] = allocation.weight(user) * rate;
      priority[user] = allocation.weight(user) * (opportunistic ? rate : Math.signum(rate));
    }
    while (!allocation.free.isEmpty()) {
      int best = 0;
      for (int user = 1; user < cell.users(); user++) {
        if (priority[user] > priority[best]
            || (priority[user] == priority[best] && cell.snr(user) > cell.snr(best))) {
          best = user;
        }
      }
      if (priority[best] == 0) {
        return;
      }
      allocation.offer(cell, best, allocation.free, rates[best], grants);
      priority[best] = 0;
    }
  }

  /** Works out a user's weighted rate on each RB, unless that has been done. */
  void fillRow(CellState cell, Allocation allocation, int user) {
    if (!rowFilled[user]) {
      rowFilled[user] = true;
      double[] values = allocation.table.valuesAlone(user);
      cell.ratesAlone(user, allocation.table.snrs(cell, user), cell.resourceBlocks(), values);
      rates[user] = usableRate(cell, user, values);
      priority[user] = allocation.weight(user) * rates[user];
      allocation.table.weigh(values, allocation.weight(user));
    }
  }

  /**
   * The highest rate of a row, or 0 if that carries no bit. A full buffer takes all RBs at any
   * rate, so there the first RB's rate is returned if it carries a bit.
   */
  private static double usableRate(CellState cell, int user, double[] row) {
    int width = cell.resourceBlocks();
    if (cell.queuedBits(user) == Long.MAX_VALUE && Demand.carriesABit(cell, row[0], width)) {
      return row[0];
    }
    double highest = 0;
    for (int rb = 0; rb < width; rb++) {
      highest = Math.max(highest, row[rb]);
    }
    return Demand.carriesABit(cell, highest, width) ? highest : 0;
  }

  /** One round: each winner keeps the best of its RBs that it needs, and frees the others. */
  private boolean allocateEachRb(CellState cell, Allocation allocation, Grants grants) {
    contested.clear();
    allocation.free.moveFirst(allocation.free.size(), contested);
    allocation.free.clear();
    Auction auction = winners(cell, allocation);
    Arrays.fill(firstWon, 0, cell.users(), -1);
    for (int i = contested.size() - 1; i >= 0; i--) {
      int user = auction.winner(contested.get(i));
      winnerAt[i] = user;
      if (user >= 0) {
        nextWon[i] = firstWon[user];
        firstWon[user] = i;
      }
    }
    for (int i = 0; i < contested.size(); i++) {
      if (winnerAt[i] < 0) {
        allocation.free.add(contested.get(i));
      }
    }
    boolean given = allocation.free.size() < contested.size();
    for (int i = 0; i < contested.size(); i++) {
      int user = winnerAt[i];
      if (user >= 0 && firstWon[user] == i) {
        offerWon(cell, allocation, user, grants);
      }
    }
    return given;
  }

  /**
   * Finds the user with the highest weighted rate on each RB, among those that take more RBs. MCS
   * rates often tie, and the higher SNR then wins because its block is safer. The next call
   * overwrites the result.
   */
  Auction winners(CellState cell, Allocation allocation) {
    RbTable table = allocation.table;
    bids.start(table.length());
    for (int user = 0; user < cell.users(); user++) {
      fillRow(cell, allocation, user);
      if (priority[user] > 0) {
        double[] snrs = table.snrs(cell, user);
        table.kernels().bid(table.valuesAlone(user), snrs, user, bids, table.length());
      }
    }
    return bids;
  }

  private void offerWon(CellState cell, Allocation allocation, int user, Grants grants) {
    won.clear();
    for (int i = firstWon[user]; i >= 0; i = nextWon[i]) {
      won.add(contested.get(i));
    }
    if (cell.queuedBits(user) != Long.MAX_VALUE) {
      won.sort(allocation.table.valuesAlone(user), 0);
    }
    if (!allocation.offer(cell, user, won, rates[user], grants)) {
      priority[user] = 0;
    }
    allocation.free.addAll(won);
  }
}
