package org.cnoma.trace.stats;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * The distribution of the users' throughputs, whatever the order in which they are added. Past
 * {@link #EXACT_USERS} users, all throughputs are rounded to 0.05%, which bounds its memory.
 */
final class ThroughputDistribution implements Checkpointed {
  static final int EXACT_USERS = 16_000;

  /** Rounding drops this many of a double's 52 fraction bits. The other 10 are exact to 0.05%. */
  private static final int DROPPED_BITS = 42;

  /** Keyed by the doubles' bits, which sort as the values do, since none is negative. */
  private Histogram rates = new Histogram();

  void add(double bps) {
    if (users() == EXACT_USERS) {
      Histogram exact = rates;
      rates = new Histogram();
      for (long key : exact.sortedKeys()) {
        rates.add(rounded(key), exact.count(key));
      }
    }
    long key = Double.doubleToLongBits(bps);
    rates.add(users() >= EXACT_USERS ? rounded(key) : key, 1);
  }

  long users() {
    return rates.total();
  }

  double percentile(int percent) {
    return Percentile.of(percent, users(), rank -> Double.longBitsToDouble(rates.keyAtRank(rank)));
  }

  double mean() {
    return meanOf(x -> x);
  }

  double geometricMean() {
    return StrictMath.exp(meanOf(StrictMath::log));
  }

  /** The users whose throughput is 0. */
  long unserved() {
    return (long) sum(x -> x > 0 ? 0 : 1);
  }

  /** The geometric mean of the throughputs above 0; NaN if there are none. */
  double servedGeometricMean() {
    return StrictMath.exp(sum(x -> x > 0 ? StrictMath.log(x) : 0) / (users() - unserved()));
  }

  /** Jain's fairness index, (sum x)^2 / (n sum x^2). */
  double jainIndex() {
    double mean = mean();
    return Math.min(1, mean * mean / meanOf(x -> x * x));
  }

  /** Every user's throughput, from the lowest. */
  double[] sorted() {
    double[] all = new double[Math.toIntExact(users())];
    int filled = 0;
    for (long key : rates.sortedKeys()) {
      int end = filled + (int) rates.count(key);
      Arrays.fill(all, filled, end, Double.longBitsToDouble(key));
      filled = end;
    }
    return all;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    rates.save(out);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    rates.restore(in);
  }

  private double meanOf(DoubleUnaryOperator function) {
    return sum(function) / users();
  }

  private double sum(DoubleUnaryOperator function) {
    double sum = 0;
    for (long key : rates.sortedKeys()) {
      sum += rates.count(key) * function.applyAsDouble(Double.longBitsToDouble(key));
    }
    return sum;
  }

  private static long rounded(long bits) {
    return ((bits + (1L << (DROPPED_BITS - 1))) >> DROPPED_BITS) << DROPPED_BITS;
  }
}
