package org.cnoma.network;

import org.cnoma.phy.Decoder;
import org.cnoma.phy.Outcome;
import org.cnoma.phy.RbGains;
import org.cnoma.phy.Receiver;
import org.cnoma.phy.Signal;
import org.cnoma.phy.Transmission;
import org.cnoma.phy.link.RbSinrs;

/**
 * A UE in the weak role. It treats the strong UE's signal as noise, adds what the relay sent to
 * what came from the base station, and decodes. A UE that is served alone does the same, with no
 * other signal in the way.
 */
final class WeakUe {
  private final Receiver receiver;

  WeakUe(Receiver receiver) {
    this.receiver = receiver;
  }

  /** Receives the first signal of a transmission, at the end of the TTI. */
  void receive(Transmission sent, Decoder decoder) {
    Signal own = sent.first();
    if (own.empty()) {
      return;
    }
    boolean relayed = sent.hop().sent();
    RbGains gains = decoder.gainsAtDestination(sent, receiver);
    RbSinrs sinrs = gains.combined(own.powerShare(), relayed ? sent.relayWattsPerRb() : 0);
    if (decoder.decode(own, sinrs, own.buffers().atUser(), receiver)) {
      own.acknowledge(Outcome.DECODED);
    } else {
      boolean relayFailed = sent.wantsRelay() && !relayed;
      own.acknowledge(relayFailed ? Outcome.SIC_FAILED : Outcome.DECODING_FAILED);
    }
  }
}
