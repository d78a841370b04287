package org.cnoma.network;

/** Bits that entered a user's queue, or left it without being delivered. */
public interface QueueChange {
  User user();

  long offeredBits();

  long droppedBits();
}
