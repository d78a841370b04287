package org.cnoma.schedulers.weighted;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorRowKernelsTest {
  private static final int LENGTH = 13 * RowKernels.LANES;

  private final Random random = new Random(1);
  private final RowKernels scalar = new ScalarRowKernels();
  private final RowKernels vector = new VectorRowKernels();

  @Test
  void vectorAndScalarArithmeticHaveTheSameBits() {
    double[] one = random.doubles(LENGTH).toArray();
    double[] other = random.doubles(LENGTH).toArray();
    double[] third = random.doubles(LENGTH).toArray();

    assertThat(arithmetic(vector, one, other, third))
        .isDeepEqualTo(arithmetic(scalar, one, other, third));
  }

  private static double[][] arithmetic(
      RowKernels kernels, double[] one, double[] other, double[] third) {
    double[] scaled = one.clone();
    double[] larger = new double[LENGTH];
    double[] sums = new double[RowKernels.LANES];
    kernels.scale(scaled, 1.1, LENGTH);
    kernels.larger(scaled, other, larger, LENGTH);
    kernels.excess(scaled, other, third, sums, LENGTH);
    return new double[][] {scaled, larger, sums};
  }

  /** Bids of 0, 1 and 2 tie often, as rates that come in steps do. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void highestBidWinsAndThenTheHighestSecondBidAndThenTheEarliest(boolean onVectors) {
    double[][] bids = new double[4][];
    double[][] seconds = new double[bids.length][];
    Auction auction = new Auction();
    auction.start(LENGTH);
    for (int bidder = 0; bidder < bids.length; bidder++) {
      bids[bidder] = random.ints(LENGTH, 0, 3).asDoubleStream().toArray();
      seconds[bidder] = random.ints(LENGTH, 0, 3).asDoubleStream().toArray();
      bids[bidder][0] = 0;
      (onVectors ? vector : scalar).bid(bids[bidder], seconds[bidder], bidder, auction, LENGTH);
    }

    for (int column = 0; column < LENGTH; column++) {
      int at = column;
      int winner =
          IntStream.range(0, bids.length)
              .filter(bidder -> bids[bidder][at] > 0)
              .boxed()
              .max(
                  Comparator.<Integer>comparingDouble(bidder -> bids[bidder][at])
                      .thenComparingDouble(bidder -> seconds[bidder][at])
                      .thenComparingInt(bidder -> -bidder))
              .orElse(Auction.NOBODY);
      assertThat(auction.winner(column)).as("column %d", column).isEqualTo(winner);
    }
  }
}
