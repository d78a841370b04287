package org.cnoma.schedulers.weighted;

import java.util.Arrays;

/** For each column of an {@link RbTable}, who has made the highest bid above zero so far. */
final class Auction {
  static final int NOBODY = -1;

  // A bidder's number is kept as a double, so that one comparison selects in all three rows.
  double[] bidders = {};
  double[] bids = {};
  double[] secondBids = {};

  /** Starts with no bids. */
  void start(int length) {
    if (bids.length < length) {
      bidders = new double[2 * length];
      bids = new double[2 * length];
      secondBids = new double[2 * length];
    }
    Arrays.fill(bidders, 0, length, NOBODY);
    Arrays.fill(bids, 0, length, 0);
    Arrays.fill(secondBids, 0, length, Double.POSITIVE_INFINITY);
  }

  /** The highest bidder for a column, or {@link #NOBODY}. */
  int winner(int column) {
    return (int) bidders[column];
  }
}
