package org.cnoma.traffic;

/**
 * One user's packets, as gaps and sizes in turn: a gap, that packet's size, the next gap, and so
 * on.
 *
 * <p>For its run to be saved, a source must also be {@link org.cnoma.state.Stateful}. Its random
 * stream is saved for it.
 */
public interface TrafficSource {
  /** The gap that ends the traffic. */
  long NEVER = Long.MAX_VALUE;

  /** The time from the last packet, or from the user's arrival, to the next packet: 0 or more. */
  long nextGapNanos();

  /** The size of the packet that arrives now: 1 or more. */
  long packetBits();
}
