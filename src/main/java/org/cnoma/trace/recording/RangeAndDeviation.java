package org.cnoma.trace.recording;

import java.io.IOException;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * The minimum, maximum and standard deviation of non-negative whole numbers. Each is -1 until a
 * number is added.
 */
final class RangeAndDeviation implements Checkpointed {
  private long min = Long.MAX_VALUE;
  private long max = -1;
  private double squares;

  void add(long value) {
    min = Math.min(min, value);
    max = Math.max(max, value);
    squares += (double) value * value;
  }

  long min() {
    return Math.min(min, max);
  }

  long max() {
    return max;
  }

  /** The sample standard deviation, given the count and the sum, which the caller keeps. */
  long deviation(long count, long sum) {
    if (min >= max) {
      return Math.min(max, 0);
    }
    double variance = (squares - (double) sum * sum / count) / (count - 1);
    return Math.round(Math.sqrt(Math.max(0, variance)));
  }

  void clear() {
    min = Long.MAX_VALUE;
    max = -1;
    squares = 0;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("min", min);
    out.putLong("max", max);
    out.putDouble("sum_of_squares", squares);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    min = in.getLong("min");
    max = in.getLong("max");
    squares = in.getDouble("sum_of_squares");
  }
}
