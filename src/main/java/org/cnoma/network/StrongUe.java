package org.cnoma.network;

import java.util.Objects;
import org.cnoma.phy.Decoder;
import org.cnoma.phy.Receiver;
import org.cnoma.phy.Transmission;
import org.cnoma.state.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * A UE in the strong role. It decodes the weak UE's block, cancels it, decodes its own, and relays
 * what it decoded. A UE served alone takes this role too, with nothing to cancel.
 */
final class StrongUe {
  private final Receiver receiver;
  private final Decoder decoder;
  private final TtiClock clock;
  private final Timeline.Timer relayPhase;
  private @Nullable Transmission incoming;

  StrongUe(Receiver receiver, Surroundings around) {
    this.receiver = receiver;
    decoder = around.decoder();
    clock = around.clock();
    relayPhase =
        around
            .timeline()
            .timer(
                Timeline.Phase.RELAY,
                receiver.slot(),
                () -> decodeAndRelay(Objects.requireNonNull(incoming)));
  }

  /** The base station starts to send. In half duplex it stops at mid-TTI, and the relay starts. */
  void startReceiving(Transmission transmission) {
    if (transmission.halfDuplex()) {
      incoming = transmission;
      relayPhase.at(clock.middleNanos());
    }
  }

  /** The TTI ends. In full duplex the UE has relayed all along, under its own interference. */
  void finishReceiving(Transmission transmission) {
    if (!transmission.halfDuplex()) {
      decodeAndRelay(transmission);
    }
  }

  private void decodeAndRelay(Transmission transmission) {
    if (decoder.decodeAtStrong(transmission, receiver) && transmission.wantsRelay()) {
      transmission.relay();
    }
  }

  void stop() {
    relayPhase.stop();
  }
}
