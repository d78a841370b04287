package org.cnoma.traffic;

import java.io.IOException;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.state.Timeline;

/** The SSJ event that delivers a source's packets to a queue, one after the other. */
final class Arrivals implements Checkpointed {
  /** Takes each packet as it arrives. */
  @FunctionalInterface
  interface Sink {
    void offer(long bits, long nowNanos);
  }

  private final TrafficSource source;
  private final RandomStream random;
  private final Sink sink;
  private final Timeline.Timer timer;
  private long nextNanos = TrafficSource.NEVER;

  Arrivals(TrafficSource source, RandomStream random, Timeline timeline, int userIndex, Sink sink) {
    this.source = source;
    this.random = random;
    this.sink = sink;
    this.timer = timeline.timer(Timeline.Turn.PACKETS, userIndex, this::arrive);
  }

  void scheduleAfter(long nowNanos) {
    long gapNanos = source.nextGapNanos();
    if (gapNanos < 0) {
      throw new IllegalStateException("a traffic source gave a gap of " + gapNanos + " ns");
    }
    setTimer(gapNanos < TrafficSource.NEVER - nowNanos ? nowNanos + gapNanos : TrafficSource.NEVER);
  }

  void stop() {
    timer.stop();
    nextNanos = TrafficSource.NEVER;
  }

  /** Stops the arrivals for good, because the user has left, and releases a plug-in's source. */
  void close() {
    stop();
    if (source instanceof PluginSource plugin) {
      plugin.release();
    }
  }

  /**
   * The next arrival is scheduled before this packet is offered, so that a listener who hears of
   * the packet can still stop the flow.
   */
  private void arrive() {
    long nowNanos = nextNanos;
    long bits = source.packetBits();
    scheduleAfter(nowNanos);
    sink.offer(bits, nowNanos);
  }

  private void setTimer(long nanos) {
    nextNanos = nanos;
    if (nanos != TrafficSource.NEVER) {
      timer.at(nanos);
    }
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putBytes("random", random);
    out.put("source", sourceState());
    out.putLong("next_arrival_ns", nextNanos);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.readBytes("random", random);
    in.restore("source", sourceState());
    setTimer(in.getLong("next_arrival_ns"));
  }

  private Checkpointed sourceState() {
    return Checkpointed.of(source)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "the traffic source "
                        + source.getClass().getName()
                        + " must be Stateful to be saved"));
  }
}
