package org.cnoma.schedulers.weighted;

/**
 * Loops along the rows of an {@link RbTable}. A row's length is a multiple of {@link #LANES}, and
 * no value in it is NaN.
 */
interface RowKernels {
  /** The columns that are taken at once. Sums run in this many lanes on every machine. */
  int LANES = 4;

  /** Multiplies a row by a factor. */
  void scale(double[] row, double factor, int length);

  /** Writes the larger of two values for each column. The result may take the place of either. */
  void larger(double[] one, double[] other, double[] out, int length);

  /**
   * Writes the sum of {@code max(one, other) - third} over the columns, as one partial sum for each
   * lane.
   */
  void excess(double[] one, double[] other, double[] third, double[] sums, int length);

  /**
   * Lets a bidder take the columns in which its bid is the highest so far, or as high with a higher
   * second bid.
   */
  void bid(double[] bids, double[] secondBids, double bidder, Auction auction, int length);
}
