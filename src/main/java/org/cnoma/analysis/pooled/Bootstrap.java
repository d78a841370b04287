package org.cnoma.analysis.pooled;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;

/**
 * Intervals by a bootstrap over runs. Whole runs are drawn, since the users of one run share its
 * cells and are not independent.
 *
 * <p>With n runs, the half-width is t(n - 1) sqrt(n / (n - 1)) s, where s is the standard deviation
 * of the statistic over the resamples. For a mean this is Student's interval. The percentiles of
 * the resamples would be too narrow: with five runs they hold the true value 80 times in 100.
 */
final class Bootstrap {
  private static final int RESAMPLES = 1000;

  /** The seed is fixed, so that the same runs always give the same interval. */
  private static final Seed SEED = Seed.of(0, 0).child("bootstrap");

  private Bootstrap() {}

  /**
   * Estimates a statistic with its interval. The statistic's argument says how many times each run
   * occurs in a resample.
   */
  static Estimate of(int runs, ToDoubleFunction<int[]> statistic) {
    int[] counts = new int[runs];
    Arrays.fill(counts, 1);
    double value = statistic.applyAsDouble(counts);
    if (!Double.isFinite(value)) {
      return Estimate.NONE;
    }
    if (runs < 2) {
      return new Estimate(runs, value, Double.NaN);
    }
    RandomStream random = SEED.stream();
    double[] resampled = new double[RESAMPLES];
    for (int i = 0; i < RESAMPLES; i++) {
      Arrays.fill(counts, 0);
      for (int draw = 0; draw < runs; draw++) {
        counts[random.nextInt(runs)]++;
      }
      resampled[i] = statistic.applyAsDouble(counts);
    }
    // If any resample has no finite value, this is NaN and there is no interval.
    double variance =
        Estimate.squaresAbout(Estimate.meanOf(resampled), resampled) / (RESAMPLES - 1);
    return Estimate.withStandardError(runs, value, Math.sqrt(variance * runs / (runs - 1)));
  }
}
