package org.cnoma.schedulers.weighted;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** {@link ScalarRowKernels} for four columns at once. */
final class VectorRowKernels implements RowKernels {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_256;

  /** A cast to this tells the JIT a vector's class. Where it has to guess, it may allocate. */
  private static final Class<? extends DoubleVector> TYPE = DoubleVector.zero(DOUBLES).getClass();

  /** Called through reflection. */
  static RowKernels ifWorthwhile() {
    return DoubleVector.SPECIES_PREFERRED.length() >= LANES
        ? new VectorRowKernels()
        : new ScalarRowKernels();
  }

  @Override
  public void scale(double[] row, double factor, int length) {
    for (int i = 0; i < length; i += LANES) {
      TYPE.cast(load(row, i).mul(factor)).intoArray(row, i);
    }
  }

  @Override
  public void larger(double[] one, double[] other, double[] out, int length) {
    for (int i = 0; i < length; i += LANES) {
      larger(load(one, i), load(other, i)).intoArray(out, i);
    }
  }

  private static DoubleVector larger(DoubleVector one, DoubleVector other) {
    return TYPE.cast(one.blend(other, one.lt(other)));
  }

  @Override
  public void excess(double[] one, double[] other, double[] third, double[] sums, int length) {
    DoubleVector sum = TYPE.cast(DoubleVector.zero(DOUBLES));
    for (int i = 0; i < length; i += LANES) {
      sum = TYPE.cast(sum.add(larger(load(one, i), load(other, i)).sub(load(third, i))));
    }
    sum.intoArray(sums, 0);
  }

  @Override
  public void bid(double[] bids, double[] secondBids, double bidder, Auction auction, int length) {
    double[] highestBids = auction.bids;
    double[] highestSeconds = auction.secondBids;
    double[] bidders = auction.bidders;
    DoubleVector newcomer = TYPE.cast(DoubleVector.broadcast(DOUBLES, bidder));
    for (int i = 0; i < length; i += LANES) {
      DoubleVector bid = load(bids, i);
      DoubleVector second = load(secondBids, i);
      DoubleVector highest = load(highestBids, i);
      DoubleVector highestSecond = load(highestSeconds, i);
      VectorMask<Double> tied = highest.eq(bid);
      VectorMask<Double> wins =
          TYPE.cast(highest.blend(highestSecond, tied)).lt(TYPE.cast(bid.blend(second, tied)));
      TYPE.cast(highest.blend(bid, wins)).intoArray(highestBids, i);
      TYPE.cast(highestSecond.blend(second, wins)).intoArray(highestSeconds, i);
      TYPE.cast(load(bidders, i).blend(newcomer, wins)).intoArray(bidders, i);
    }
  }

  private static DoubleVector load(double[] row, int at) {
    return TYPE.cast(DoubleVector.fromArray(DOUBLES, row, at));
  }
}
