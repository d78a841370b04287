package org.cnoma.schedulers.allocation;

import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;

/** What a user asks of a TTI: room for its queue, and its minimum rate. */
public final class Demand {
  /** The relative shortfall of a rate that is put down to rounding. */
  public static final double SLACK = 1e-9;

  private static final double AMPLE_SINR = 1e30;

  private Demand() {}

  /** The highest rate of the link model, on this many RBs. */
  public static double topRate(CellState cell, int user, int rbs) {
    return cell.rateAlone(user, AMPLE_SINR, rbs);
  }

  /**
   * The user's <i>load</i>: the number of RBs that its queue would fill at 1 bit/s/Hz. It is
   * infinite for a full buffer.
   */
  public static double load(CellState cell, int user) {
    long bits = cell.queuedBits(user);
    return bits == Long.MAX_VALUE
        ? Double.POSITIVE_INFINITY
        : bits / (cell.rbBandwidthHz() * cell.ttiSeconds());
  }

  /** The RBs that empty the user's queue at this rate; the largest int if none do. */
  public static int rbs(CellState cell, int user, double rate) {
    return cell.queuedBits(user) == Long.MAX_VALUE
        ? Integer.MAX_VALUE
        : (int) Math.ceil(load(cell, user) / rate);
  }

  /**
   * The fewest RBs, {@code least} or more, on which a lone user gets a rate above 0 that reaches
   * {@code wantedRate}. The number matters because short blocks need more SINR than long ones. If
   * even all RBs do not give that rate, the result is {@code least}.
   */
  public static int longEnough(CellState cell, int user, double snr, double wantedRate, int least) {
    int all = cell.resourceBlocks();
    double enough = Math.max(Double.MIN_VALUE, wantedRate * (1 - SLACK));
    if (least >= all || cell.rateAlone(user, snr, all) < enough) {
      return least;
    }
    int rbs = least;
    while (cell.rateAlone(user, snr, rbs) < enough) {
      rbs++;
    }
    return rbs;
  }

  /** Whether a block at this rate holds a whole bit. */
  public static boolean carriesABit(CellState cell, double rate, int rbs) {
    return rate * rbs * cell.rbBandwidthHz() * cell.ttiSeconds() >= 1;
  }

  public static boolean meetsMinimum(CellState cell, int user, double rate) {
    return rate >= cell.minRate(user) * (1 - SLACK);
  }

  /** Records that a user cannot be served, which violates its minimum rate if it has one. */
  public static void refuse(CellState cell, int user, Grants grants) {
    if (cell.minRate(user) > 0) {
      grants.infeasible(user);
    }
  }
}
