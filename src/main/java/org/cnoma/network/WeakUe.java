package org.cnoma.network;

import org.cnoma.phy.Decoder;
import org.cnoma.phy.Receiver;
import org.cnoma.phy.Transmission;

/** A UE in the weak role. It takes the strong UE's signal for noise, and listens to its relay. */
final class WeakUe {
  private final Receiver receiver;
  private final Decoder decoder;

  WeakUe(Receiver receiver, Decoder decoder) {
    this.receiver = receiver;
    this.decoder = decoder;
  }

  /** The TTI ends: combines the direct and the relayed signal, and decodes or fails. */
  void finishReceiving(Transmission transmission) {
    decoder.decodeAtWeak(transmission, receiver);
  }
}
