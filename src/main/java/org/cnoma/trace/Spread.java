package org.cnoma.trace;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cnoma.state.Stateful;

/** The range and the deviation of some whole numbers, none negative. Each is -1 without any. */
final class Spread implements Stateful {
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
  public void save(DataOutput out) throws IOException {
    out.writeLong(min);
    out.writeLong(max);
    out.writeDouble(squares);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    min = in.readLong();
    max = in.readLong();
    squares = in.readDouble();
  }
}
