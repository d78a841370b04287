package org.cnoma.network;

import org.cnoma.traffic.PacketFate;

/** A packet that has been delivered or dropped. Times count from the network's start. */
public interface Packet {
  User user();

  long bits();

  /** The bits of the packet that had reached the user when it was delivered or dropped. */
  default long receivedBits() {
    return fate() == PacketFate.DELIVERED || fate() == PacketFate.LATE ? bits() : 0;
  }

  long arrivalNanos();

  /**
   * When the packet was delivered, which is at the boundary of two TTIs, or when it was dropped.
   */
  long endNanos();

  PacketFate fate();
}
