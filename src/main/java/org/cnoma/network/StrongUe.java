package org.cnoma.network;

import org.cnoma.phy.Decoder;
import org.cnoma.phy.Outcome;
import org.cnoma.phy.RbGains;
import org.cnoma.phy.Receiver;
import org.cnoma.phy.Signal;
import org.cnoma.phy.Transmission;
import org.cnoma.phy.link.RbSinrs;
import org.cnoma.phy.link.SoftBuffer;

/**
 * A UE in the strong role. It decodes the weak UE's block, relays it if it has a hop, cancels it,
 * and decodes its own. As a helper it has no signal of its own, and only decodes and relays.
 */
final class StrongUe {
  private final Receiver receiver;

  StrongUe(Receiver receiver) {
    this.receiver = receiver;
  }

  /** Receives a pair's transmission, once the base station has stopped sending it. */
  void receive(Transmission sent, Decoder decoder) {
    Signal weak = sent.first();
    Signal own = sent.last();
    double alpha = weak.powerShare();
    RbGains gains = decoder.gainsAtRelay(sent, receiver);
    if (weak.empty()) {
      decodeOwn(own, gains.own(alpha, 0, 0), decoder);
      return;
    }
    boolean relays = !sent.hasHelper();
    double heardWatts = relays ? selfInterferingWatts(sent) : 0;
    if (decodeOther(weak, gains, heardWatts, weak.buffers().atPartner(), decoder)) {
      if (relays && sent.wantsRelay()) {
        sent.hop().send();
      }
      decodeOwn(own, gains.own(alpha, heardWatts, decoder.sicResidual()), decoder);
    } else if (!own.empty()) {
      // SIC has failed. The UE stores its own signal for HARQ combining, with the whole of the weak
      // UE's signal as interference.
      decoder.store(own, gains.own(alpha, heardWatts, 1), own.buffers().atUser());
      own.acknowledge(Outcome.SIC_FAILED);
    }
  }

  /** Forwards the first signal of a transmission in which it is the helper, if it decodes that. */
  void help(Transmission sent, Decoder decoder) {
    if (sent.wantsRelay()) {
      Signal signal = sent.first();
      RbGains gains = decoder.gainsAtRelay(sent, receiver);
      if (decodeOther(
          signal, gains, selfInterferingWatts(sent), signal.buffers().atRelay(), decoder)) {
        sent.hop().send();
      }
    }
  }

  /** The power on each RB with which a relay interferes with itself. It is 0 in half duplex. */
  private static double selfInterferingWatts(Transmission sent) {
    return sent.halfDuplex() ? 0 : sent.relayWattsPerRb();
  }

  /** Says whether the UE has decoded another user's block, now or in an earlier transmission. */
  private boolean decodeOther(
      Signal signal, RbGains gains, double heardWatts, SoftBuffer buffer, Decoder decoder) {
    return buffer.decoded()
        || decoder.decode(signal, gains.sic(signal.powerShare(), heardWatts), buffer, receiver);
  }

  private void decodeOwn(Signal own, RbSinrs sinrs, Decoder decoder) {
    if (!own.empty()) {
      boolean decoded = decoder.decode(own, sinrs, own.buffers().atUser(), receiver);
      own.acknowledge(decoded ? Outcome.DECODED : Outcome.DECODING_FAILED);
    }
  }
}
