package org.cnoma.traffic;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cnoma.state.Stateful;

/** Replays a file's packets from some moment in it, once or in a loop. */
final class ReplaySource implements TrafficSource, Stateful {
  private final PacketTrace trace;
  private final boolean loops;
  private int next;

  /** The present, in the time of the file. It is negative on the way from the end to the start. */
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
  public void save(DataOutput out) throws IOException {
    out.writeInt(next);
    out.writeLong(nowNanos);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    next = in.readInt();
    nowNanos = in.readLong();
  }
}
