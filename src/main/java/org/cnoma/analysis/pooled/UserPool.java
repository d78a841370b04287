package org.cnoma.analysis.pooled;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cnoma.trace.stats.Percentile;

/**
 * The values of one quantity for the users of several runs together. No value is negative. Each
 * statistic takes {@code counts}, the number of times that each run occurs in a bootstrap resample,
 * so the values are sorted only once.
 */
public final class UserPool {
  /** A statistic of the pooled users. */
  public interface Statistic {
    /** Its value when run r counts {@code counts[r]} times; NaN if it is undefined. */
    double of(UserPool pool, int[] counts);
  }

  /** All values in rising order. {@link #runOf} has the run that each comes from. */
  private final double[] sorted;

  private final int[] runOf;

  // For each run: the number of users, the number of those at zero, and the sums of x, of x^2 and,
  // where x is above zero, of ln x.
  private final double[] users;
  private final double[] zeros;
  private final double[] sums;
  private final double[] squares;
  private final double[] logarithms;

  /** Pools the values of each run's users. */
  public UserPool(List<double[]> runs) {
    sorted = runs.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    runOf = new int[sorted.length];
    users = totals(runs, x -> 1);
    zeros = totals(runs, x -> x > 0 ? 0 : 1);
    sums = totals(runs, x -> x);
    squares = totals(runs, x -> x * x);
    logarithms = totals(runs, x -> x > 0 ? StrictMath.log(x) : 0);
    int[] tiesPlaced = new int[sorted.length];
    for (int run = 0; run < runs.size(); run++) {
      for (double value : runs.get(run)) {
        int first = countBelow(value);
        runOf[first + tiesPlaced[first]++] = run;
      }
    }
  }

  /** The number of users. */
  public int size() {
    return sorted.length;
  }

  /** The statistic of all the users, with its interval. */
  public Estimate estimate(Statistic statistic) {
    return Bootstrap.of(users.length, counts -> statistic.of(this, counts));
  }

  /**
   * The difference from a pool of the same runs under another scheduler. Each resample takes the
   * same runs from both pools, so the interval is a paired one.
   */
  public Estimate minus(UserPool other, Statistic statistic) {
    return Bootstrap.of(
        users.length, counts -> statistic.of(this, counts) - statistic.of(other, counts));
  }

  /** As {@link #minus}, but as a share of the other's value. */
  public Estimate gainOver(UserPool other, Statistic statistic) {
    return Bootstrap.of(
        users.length, counts -> statistic.of(this, counts) / statistic.of(other, counts) - 1);
  }

  /** A percentile, by the rule of one run's summary. */
  public static Statistic percentile(int percent) {
    return (pool, counts) ->
        Percentile.of(
            percent, (long) weighted(pool.users, counts), rank -> pool.valueAt(rank, counts));
  }

  /** The mean over users. */
  public double mean(int[] counts) {
    return weighted(sums, counts) / weighted(users, counts);
  }

  /** Jain's fairness index, (sum x)^2 / (n sum x^2). */
  public double jainIndex(int[] counts) {
    double sum = weighted(sums, counts);
    return Math.min(1, sum * sum / (weighted(users, counts) * weighted(squares, counts)));
  }

  /** The geometric mean, which is 0 if any user is at 0. */
  public double geometricMean(int[] counts) {
    return weighted(zeros, counts) > 0 ? 0 : geometricMeanAboveZero(counts);
  }

  /** The geometric mean of the users above 0. */
  double geometricMeanAboveZero(int[] counts) {
    return StrictMath.exp(
        weighted(logarithms, counts) / (weighted(users, counts) - weighted(zeros, counts)));
  }

  /** The mean number of users at 0 in a run. */
  double zerosPerRun(int[] counts) {
    return weighted(zeros, counts) / counts.length;
  }

  private double valueAt(long rank, int[] counts) {
    int place = -1;
    long passed = 0;
    while (passed <= rank) {
      passed += counts[runOf[++place]];
    }
    return sorted[place];
  }

  private int countBelow(double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double[] totals(List<double[]> runs, DoubleUnaryOperator term) {
    double[] totals = new double[runs.size()];
    for (int run = 0; run < totals.length; run++) {
      for (double value : runs.get(run)) {
        totals[run] += term.applyAsDouble(value);
      }
    }
    return totals;
  }

  private static double weighted(double[] byRun, int[] counts) {
    double sum = 0;
    for (int run = 0; run < counts.length; run++) {
      sum += counts[run] * byRun[run];
    }
    return sum;
  }
}
