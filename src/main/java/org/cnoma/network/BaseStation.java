package org.cnoma.network;

import org.cnoma.channel.Airtime;
import org.cnoma.mac.cell.CellMac;
import org.cnoma.mac.cell.Downlink;

/** One cell's base station. It decides what to send, and puts that on the air. */
final class BaseStation {
  private final int cell;
  private final CellMac mac;
  private final Downlink downlink;
  private boolean pauses;

  BaseStation(int cell, CellMac mac) {
    this.cell = cell;
    this.mac = mac;
    downlink = mac.downlink();
  }

  /** Has the scheduler decide on what the MAC has observed, and starts to send. */
  void send() {
    mac.decide();
    mac.apply();
    pauses = false;
    for (int i = 0; i < downlink.size(); i++) {
      pauses |= downlink.get(i).halfDuplex();
    }
  }

  /** Whether the base station stops sending on some RBs at mid-TTI, for a half-duplex relay. */
  boolean pausesAtMidTti() {
    return pauses;
  }

  /**
   * Marks the RBs on which it and its relays send in one half of the TTI. A full-duplex relay
   * counts even if it then fails to decode, or else the relays' decoding would depend on each
   * other.
   */
  void occupy(Airtime airtime, boolean secondHalf) {
    airtime.silence(cell);
    for (int i = 0; i < downlink.size(); i++) {
      downlink.get(i).occupy(airtime, cell, secondHalf);
    }
  }
}
