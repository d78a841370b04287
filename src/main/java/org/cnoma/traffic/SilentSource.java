package org.cnoma.traffic;

import java.io.DataInput;
import java.io.DataOutput;
import org.cnoma.state.Stateful;

/** No packets of its own, for a user who is idle or whose packets a caller injects. */
final class SilentSource implements TrafficSource, Stateful {
  @Override
  public long nextGapNanos() {
    return NEVER;
  }

  @Override
  public long packetBits() {
    throw new IllegalStateException("no packet is due");
  }

  @Override
  public void save(DataOutput out) {}

  @Override
  public void restore(DataInput in) {}
}
