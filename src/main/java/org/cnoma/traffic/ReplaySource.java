package org.cnoma.traffic;

import java.io.IOException;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** Replays a file's packets from some moment in it, once or in a loop. */
final class ReplaySource implements TrafficSource, Checkpointed {
  private final PacketTrace trace;
  private final boolean loops;
  private int next;

  /**
   * The present, as a time in the file. It is negative while the source waits for the file to
   * start, or to start over.
   */
  private long nowNanos;

  ReplaySource(PacketTrace trace, long startNanos, boolean loops) {
    this.trace = trace;
    this.loops = loops;
    this.nowNanos = startNanos;
    while (next < trace.packets() && trace.timeNanos(next) < startNanos) {
      next++;
    }
  }

  @Override
  public long nextGapNanos() {
    if (next == trace.packets()) {
      if (!loops) {
        return NEVER;
      }
      next = 0;
      nowNanos -= trace.cycleNanos();
    }
    long gap = trace.timeNanos(next) - nowNanos;
    nowNanos += gap;
    return gap;
  }

  @Override
  public long packetBits() {
    return trace.bits(next++);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("next_packet", next);
    out.putLong("time_ns", nowNanos);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    next = in.getInt("next_packet");
    nowNanos = in.getLong("time_ns");
  }
}
