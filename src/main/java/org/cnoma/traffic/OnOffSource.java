package org.cnoma.traffic;

import java.io.IOException;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * A source of constant rate that is switched on and off for exponentially distributed times.
 *
 * <p>The time to the next packet runs only while the source is on, so the mean rate is exactly the
 * peak rate times on / (on + off). The source starts in its steady state.
 */
final class OnOffSource implements TrafficSource, Checkpointed {
  /**
   * The gap between packets while the source is on, their size, and the mean lengths of the on and
   * off periods.
   */
  record Shape(double periodNanos, long packetBits, double meanOnNanos, double meanOffNanos) {}

  private final Shape shape;
  private final RandomStream random;
  private double onLeftNanos;
  private double periodLeftNanos;

  OnOffSource(Shape shape, RandomStream random) {
    this.shape = shape;
    this.random = random;
    double onShare = shape.meanOnNanos() / (shape.meanOnNanos() + shape.meanOffNanos());
    onLeftNanos = random.nextDouble() < onShare ? drawOnNanos() : 0;
    periodLeftNanos = shape.periodNanos() * (1 - random.nextDouble());
  }

  @Override
  public long nextGapNanos() {
    double gap = periodLeftNanos;
    while (onLeftNanos < periodLeftNanos) {
      gap += shape.meanOffNanos() * random.nextExponential();
      onLeftNanos += drawOnNanos();
    }
    onLeftNanos -= periodLeftNanos;
    periodLeftNanos = shape.periodNanos();
    return Math.round(gap);
  }

  private double drawOnNanos() {
    return shape.meanOnNanos() * random.nextExponential();
  }

  @Override
  public long packetBits() {
    return shape.packetBits();
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putDouble("on_left_ns", onLeftNanos);
    out.putDouble("period_left_ns", periodLeftNanos);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    onLeftNanos = in.getDouble("on_left_ns");
    periodLeftNanos = in.getDouble("period_left_ns");
  }
}
