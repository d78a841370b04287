package org.cnoma.network;

import org.cnoma.input.Internal;

/** A user of the network. */
public interface User {
  /** Its number in the traces, counted from 0 and never given twice. */
  int ue();

  /** The cell that serves it now. */
  int cell();

  /** The name of its group. */
  String group();

  /** Its first TTI. */
  long firstTti();

  /** Whether it always has data. Such a user has no packets, and no offered bits. */
  boolean fullBuffer();

  /** The bits that wait, or that HARQ or RLC may yet send again; 0 for a full buffer. */
  long queuedBits();

  /** The number of its packets that have been neither delivered nor dropped. */
  @Internal
  default long unfinishedPackets() {
    return 0;
  }

  /** The sum, over its unfinished packets, of each packet's received bits divided by its age. */
  @Internal
  default double unfinishedSumBps(long nowNanos) {
    return 0;
  }

  /**
   * The user's index in the channel. Another user may get the same index after this one has left.
   */
  @Internal
  default int index() {
    return slot();
  }

  /** The same as {@link #index}, under the name that implementers of this interface override. */
  @Internal
  int slot();

  /** Its true SINR over the carrier in the latest TTI, at full power. */
  @Internal
  double widebandSinr();
}
