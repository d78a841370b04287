package org.cnoma.phy;

import java.util.Arrays;
import org.cnoma.channel.Channel;
import org.cnoma.input.Internal;
import org.cnoma.phy.link.LinkModel;

/** Decides on the true channel which blocks get through. It never trusts the scheduler. */
@Internal
public final class Decoder {
  private final Channel channel;
  private final LinkModel link;
  private final double sicResidual;
  private final RbGains gains;
  private final double[] relayGains;

  /** A decoder after whose SIC the given share of the weak user's signal remains. */
  public Decoder(Channel channel, LinkModel link, double sicResidual) {
    this.channel = channel;
    this.link = link;
    this.sicResidual = sicResidual;
    gains = new RbGains(channel.bands());
    relayGains = new double[channel.bands()];
  }

  /**
   * Decodes the weak UE's block, cancels it, and decodes the strong UE's own.
   *
   * @return whether the strong UE has a weak block that it can relay
   */
  public boolean decodeAtStrong(Transmission sent, Receiver receiver) {
    TransportBlock own = sent.strongBlock();
    TransportBlock weak = sent.weakBlock();
    boolean hearsItself = sent.wantsRelay() && !sent.halfDuplex();
    double watts = hearsItself ? sent.rbs().wattsPerRb(sent.relayPowerWatts()) : 0;
    Arrays.fill(relayGains, 0, sent.rbs().bandCount(), receiver.selfInterference());
    load(sent, receiver);
    if (weak.empty()) {
      decode(own, gains.own(sent.alpha(), 0, 0), receiver, Outcome.DECODING_FAILED);
      return false;
    }
    if (!weak.heldByRelay()) {
      double sinr = weak.combineAtRelay(gains.sic(sent.alpha(), watts));
      weak.heldByRelay(receiver.survives(link.errorProbability(weak.format(), sinr)));
    }
    if (weak.heldByRelay()) {
      decode(own, gains.own(sent.alpha(), watts, sicResidual), receiver, Outcome.DECODING_FAILED);
    } else if (!own.empty()) {
      // For a later retransmission it keeps its own signal, under all of the weak UE's.
      own.combine(gains.own(sent.alpha(), watts, 1));
      own.end(Outcome.SIC_FAILED);
    }
    return weak.heldByRelay();
  }

  /** Combines the direct signal with the relayed one, if that came, and decodes the weak block. */
  public void decodeAtWeak(Transmission sent, Receiver receiver) {
    RbSet rbs = sent.rbs();
    double watts = 0;
    if (sent.relayed()) {
      watts = rbs.wattsPerRb(sent.relayPowerWatts());
      channel.d2dGainOnBands(
          sent.strongSlot(), sent.weakSlot(), rbs.bands(), rbs.bandCount(), relayGains);
    }
    load(sent, receiver);
    boolean relayMissing = sent.wantsRelay() && !sent.relayed();
    decode(
        sent.weakBlock(),
        gains.combined(sent.alpha(), watts),
        receiver,
        relayMissing ? Outcome.SIC_FAILED : Outcome.DECODING_FAILED);
  }

  private void load(Transmission sent, Receiver receiver) {
    if (sent.halfDuplex()) {
      receiver.halfDuplex(sent.rbs(), relayGains, gains);
    } else {
      receiver.wholeTti(sent.rbs(), relayGains, gains);
    }
  }

  private void decode(TransportBlock block, double sinr, Receiver receiver, Outcome failure) {
    if (!block.empty()) {
      double errorProbability = link.errorProbability(block.format(), block.combine(sinr));
      block.end(receiver.survives(errorProbability) ? Outcome.DECODED : failure);
    }
  }
}
