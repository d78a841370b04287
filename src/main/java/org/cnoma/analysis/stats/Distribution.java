package org.cnoma.analysis.stats;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cnoma.trace.stats.Percentile;

/** An empirical distribution, held as its values in rising order. */
public final class Distribution {
  /** The percentiles that are shown. */
  public static final List<Integer> PERCENTILES = List.of(0, 5, 10, 25, 50, 75, 90, 95, 100);

  /** A point of a CDF: a value, and the share of all values that do not exceed it. */
  public record CdfPoint(double value, double share) {}

  private final double[] sorted;

  private Distribution(double[] sorted) {
    this.sorted = sorted;
  }

  /** The distribution of those values that are available. */
  public static Distribution of(DoubleStream values) {
    return new Distribution(values.filter(Double::isFinite).sorted().toArray());
  }

  public int size() {
    return sorted.length;
  }

  /** The empirical CDF, thinned evenly to at most {@code mostPoints} points. */
  public List<CdfPoint> cdf(int mostPoints) {
    return spread(sorted.length, mostPoints).stream()
        .map(rank -> new CdfPoint(sorted[rank], (rank + 1.0) / sorted.length))
        .toList();
  }

  /** A percentile, or NaN if there are no values. */
  public double percentile(int percent) {
    return Percentile.of(percent, sorted.length, rank -> sorted[(int) rank]);
  }

  /**
   * Picks at most {@code most} evenly spaced indices from 0 to {@code count - 1}, including the
   * first and the last.
   */
  static List<Integer> spread(int count, int most) {
    return count <= most
        ? IntStream.range(0, count).boxed().toList()
        : IntStream.range(0, most).mapToObj(i -> (int) (i * (count - 1L) / (most - 1))).toList();
  }
}
