package org.cnoma.analysis.pooled;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cnoma.trace.stats.StudentT;

/**
 * A value estimated from independent runs, with the half-width of its 95% interval. The value is
 * NaN without runs, and so is the half-width with fewer than two.
 */
public record Estimate(int runs, double value, double halfWidth) {
  /** The estimate from no runs. */
  public static final Estimate NONE = new Estimate(0, Double.NaN, Double.NaN);

  /**
   * The 97.5% quantiles of Student's t for 2 to 30 runs. They are kept because a large sweep needs
   * them millions of times.
   */
  private static final double[] FACTORS =
      IntStream.rangeClosed(2, 30).mapToDouble(StudentT::factor95).toArray();

  /** The mean, with Student's interval. */
  public static Estimate mean(double[] values) {
    int n = values.length;
    if (n == 0) {
      return NONE;
    }
    double mean = meanOf(values);
    return withStandardError(n, mean, Math.sqrt(squaresAbout(mean, values) / (n - 1) / n));
  }

  /**
   * The gain mean(y) / mean(x) - 1 of paired values, or none if mean(x) is 0. Its standard error is
   * the jackknife's, which leaves out each pair in turn. The usual linear approximation is too
   * small where a few runs dominate the sums.
   */
  public static Estimate gain(double[] y, double[] x) {
    int n = x.length;
    double sumY = Arrays.stream(y).sum();
    double sumX = Arrays.stream(x).sum();
    if (sumX == 0) {
      return NONE;
    }
    double[] ratios =
        IntStream.range(0, n).mapToDouble(i -> (sumY - y[i]) / (sumX - x[i])).toArray();
    double variance = squaresAbout(meanOf(ratios), ratios) * (n - 1) / n;
    return withStandardError(n, sumY / sumX - 1, Math.sqrt(variance));
  }

  static Estimate withStandardError(int runs, double value, double standardError) {
    if (runs < 2 || !Double.isFinite(standardError)) {
      return new Estimate(runs, value, Double.NaN);
    }
    double factor = runs - 2 < FACTORS.length ? FACTORS[runs - 2] : StudentT.factor95(runs);
    return new Estimate(runs, value, factor * standardError);
  }

  /**
   * The mean. It sums the differences from the first value, so that the mean of equal values is
   * exact.
   */
  static double meanOf(double[] values) {
    double shift = 0;
    for (double value : values) {
      shift += value - values[0];
    }
    return values[0] + shift / values.length;
  }

  static double squaresAbout(double mean, double[] values) {
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return squares;
  }

  /** The low end of the interval. */
  public double low() {
    return value - halfWidth;
  }

  /** The high end of the interval. */
  public double high() {
    return value + halfWidth;
  }

  /** Whether the interval excludes zero. */
  public boolean significant() {
    return Math.abs(value) > halfWidth;
  }
}
