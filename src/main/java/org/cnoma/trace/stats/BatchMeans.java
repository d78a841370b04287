package org.cnoma.trace.stats;

import java.io.IOException;
import java.util.Arrays;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * The 95% confidence interval of a ratio of two sums over time, by the method of batch means. When
 * 40 batches are full, neighbours are merged into 20, so a longer run needs no more memory.
 */
final class BatchMeans implements Checkpointed {
  private static final int MAX_BATCHES = 40;
  private static final int MIN_BATCHES = 10;

  private final double[] numerators = new double[MAX_BATCHES];
  private final double[] denominators = new double[MAX_BATCHES];
  private long intervalsPerBatch = 1;
  private long intervals;

  void add(double numerator, double denominator) {
    int batch = batches();
    numerators[batch] += numerator;
    denominators[batch] += denominator;
    intervals++;
    if (batches() == MAX_BATCHES) {
      mergeNeighbours(numerators);
      mergeNeighbours(denominators);
      intervalsPerBatch *= 2;
    }
  }

  /** The number of full batches. */
  int batches() {
    return (int) (intervals / intervalsPerBatch);
  }

  /** Whether a batch has just become full, and the batches have been merged at least once. */
  boolean atMatureBatchEnd() {
    return intervalsPerBatch > 1 && intervals % intervalsPerBatch == 0;
  }

  /**
   * The half-width t(n - 1) sd(y - R x) / (mean(x) sqrt(n)). Here n is the number of full batches,
   * y and x are a batch's numerator and denominator, and R = sum y / sum x. Intervals after the
   * last full batch are added to that batch. It is NaN with fewer than 10 batches.
   */
  double halfWidth() {
    int n = batches();
    if (n < MIN_BATCHES) {
      return Double.NaN;
    }
    double sumX = sum(denominators);
    double ratio = sum(numerators) / sumX;
    double squares = 0;
    for (int batch = 0; batch < n; batch++) {
      double residual = residual(batch, ratio) + (batch == n - 1 ? residual(n, ratio) : 0);
      squares += residual * residual;
    }
    return StudentT.factor95(n) * Math.sqrt(squares * n / (n - 1)) / sumX;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("intervals_per_batch", intervalsPerBatch);
    out.putLong("intervals", intervals);
    out.putDoubles("numerators", numerators);
    out.putDoubles("denominators", denominators);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    intervalsPerBatch = in.getLong("intervals_per_batch");
    intervals = in.getLong("intervals");
    in.readDoubles("numerators", numerators);
    in.readDoubles("denominators", denominators);
  }

  private double residual(int batch, double ratio) {
    return numerators[batch] - ratio * denominators[batch];
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  private static void mergeNeighbours(double[] sums) {
    for (int batch = 0; batch < MAX_BATCHES / 2; batch++) {
      sums[batch] = sums[2 * batch] + sums[2 * batch + 1];
    }
    Arrays.fill(sums, MAX_BATCHES / 2, MAX_BATCHES, 0);
  }
}
