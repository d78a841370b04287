package org.cnoma.phy;

import org.cnoma.input.Internal;

/**
 * The relay's part of a transmission: a UE forwards a signal on the RBs on which it received it. In
 * half duplex the UE listens in the first half of the TTI and sends in the second. In full duplex
 * it listens and sends throughout the TTI.
 */
@Internal
public final class Hop {
  private int sender;
  private boolean halfDuplex;
  private double watts;
  private boolean sent;

  Hop() {}

  void set(int sender, boolean halfDuplex, double watts) {
    this.sender = sender;
    this.halfDuplex = halfDuplex;
    this.watts = watts;
    sent = false;
  }

  /** The index of the user that relays. */
  public int sender() {
    return sender;
  }

  public boolean halfDuplex() {
    return halfDuplex;
  }

  /** The power that was granted, over all RBs together. It may be zero. */
  public double watts() {
    return watts;
  }

  /** Records that the relay has decoded the signal and sends it on. */
  public void send() {
    sent = true;
  }

  public boolean sent() {
    return sent;
  }
}
