package org.cnoma.schedulers.weighted;

import java.util.Arrays;

/**
 * Finds, for each column of an {@link RbTable}, the bidder with the highest bid above zero. Of two
 * equal bids, the one with the higher second bid wins.
 */
final class Auction {
  static final int NOBODY = -1;

  // A bidder's number is a double, so that one vector comparison can update all three arrays.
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
