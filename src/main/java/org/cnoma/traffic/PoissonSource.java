package org.cnoma.traffic;

import java.io.DataInput;
import java.io.DataOutput;
import org.cnoma.state.RandomStream;
import org.cnoma.state.Stateful;

/** Packets of one size at exponential gaps. With files for packets, this is 3GPP's FTP model 3. */
record PoissonSource(double meanGapNanos, long packetBits, RandomStream random)
    implements TrafficSource, Stateful {
  @Override
  public long nextGapNanos() {
    return Math.round(meanGapNanos * random.nextExponential());
  }

  /** The process has no memory. */
  @Override
  public void save(DataOutput out) {}

  @Override
  public void restore(DataInput in) {}
}
