package org.cnoma.network;

import org.cnoma.traffic.PacketFate;

/** A packet at its end. Times count from the network's start. */
public interface Packet {
  User user();

  long bits();

  long arrivalNanos();

  /** When its last bit was delivered, at the end of a TTI, or when it was given up. */
  long endNanos();

  PacketFate fate();
}
