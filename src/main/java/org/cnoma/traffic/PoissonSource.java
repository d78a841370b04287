package org.cnoma.traffic;

import org.cnoma.state.Checkpointed;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** Packets of one size at exponential gaps. With files for packets, this is 3GPP's FTP model 3. */
record PoissonSource(double meanGapNanos, long packetBits, RandomStream random)
    implements TrafficSource, Checkpointed {
  @Override
  public long nextGapNanos() {
    return Math.round(meanGapNanos * random.nextExponential());
  }

  /** A Poisson process is memoryless, so there is nothing to save. */
  @Override
  public void save(StateWriter out) {}

  @Override
  public void restore(StateReader in) {}
}
