package org.cnoma.traffic;

import java.io.IOException;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * Packets with a fixed period: a constant rate, or video frames with random sizes and jitter.
 *
 * <p>Each user has a random phase. Each arrival time is computed from the packet's number, so
 * neither rounding errors nor jitter accumulate.
 */
final class PeriodicSource implements TrafficSource, Checkpointed {
  /** Jitter is normally distributed, and truncated at this many standard deviations. */
  static final int JITTER_CUT = 2;

  /**
   * Sizes are normally distributed, and truncated at this share of the mean on either side of it.
   */
  private static final double SIZE_CUT = 0.5;

  /**
   * The period and the mean size, and the random variation of both.
   *
   * @param sizeDeviation the standard deviation of sizes, as a share of the mean
   * @param jitterNanos the standard deviation of times; it must be too small for a packet to
   *     overtake another
   */
  record Shape(double periodNanos, double meanBits, double sizeDeviation, double jitterNanos) {}

  private final Shape shape;
  private final RandomStream random;
  private final double firstNominalNanos;
  private long count;
  private long lastNanos;

  PeriodicSource(Shape shape, RandomStream random) {
    this.shape = shape;
    this.random = random;
    this.firstNominalNanos =
        shape.periodNanos() * random.nextDouble() + JITTER_CUT * shape.jitterNanos();
  }

  @Override
  public long nextGapNanos() {
    double jitter = cutNormal(shape.jitterNanos(), JITTER_CUT * shape.jitterNanos());
    long nanos = Math.round(firstNominalNanos + count++ * shape.periodNanos() + jitter);
    long gap = Math.max(0, nanos - lastNanos);
    lastNanos += gap;
    return gap;
  }

  @Override
  public long packetBits() {
    double bits = shape.meanBits() * (1 + cutNormal(shape.sizeDeviation(), SIZE_CUT));
    return Math.max(1, Math.round(bits));
  }

  private double cutNormal(double deviation, double limit) {
    if (deviation == 0) {
      return 0;
    }
    double value;
    do {
      value = deviation * random.nextGaussian();
    } while (Math.abs(value) > limit);
    return value;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("packets", count);
    out.putLong("last_arrival_ns", lastNanos);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    count = in.getLong("packets");
    lastNanos = in.getLong("last_arrival_ns");
  }
}
