package org.cnoma.schedulers.weighted;

/** {@link RowKernels} column by column. */
final class ScalarRowKernels implements RowKernels {
  @Override
  public void scale(double[] row, double factor, int length) {
    for (int i = 0; i < length; i++) {
      row[i] *= factor;
    }
  }

  @Override
  public void larger(double[] one, double[] other, double[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = Math.max(one[i], other[i]);
    }
  }

  @Override
  public void excess(double[] one, double[] other, double[] third, double[] sums, int length) {
    for (int lane = 0; lane < LANES; lane++) {
      double sum = 0;
      for (int i = lane; i < length; i += LANES) {
        sum += Math.max(one[i], other[i]) - third[i];
      }
      sums[lane] = sum;
    }
  }

  @Override
  public void bid(double[] bids, double[] secondBids, double bidder, Auction auction, int length) {
    double[] highest = auction.bids;
    for (int i = 0; i < length; i++) {
      if (bids[i] >= highest[i]
          && (bids[i] > highest[i] || secondBids[i] > auction.secondBids[i])) {
        highest[i] = bids[i];
        auction.secondBids[i] = secondBids[i];
        auction.bidders[i] = bidder;
      }
    }
  }
}
