package org.cnoma.phy;

import java.util.Arrays;
import org.cnoma.channel.D2dChannel;
import org.cnoma.input.Internal;
import org.cnoma.phy.beams.ArrayReception;
import org.cnoma.phy.link.BlockFormat;
import org.cnoma.phy.link.LinkModel;
import org.cnoma.phy.link.RbSinrs;
import org.cnoma.phy.link.SoftBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The tools with which the UEs of one cell receive: it gives a UE its true gains on the RBs of a
 * transmission, and asks the link model what the UE decodes. It never trusts the scheduler.
 */
@Internal
public final class Decoder {
  private final D2dChannel d2d;
  private final LinkModel link;
  private final double sicResidual;
  private final RbGains gains;
  private final double[] relayGains;
  private final @Nullable ArrayReception arrays;

  /** A decoder after whose SIC the given share of the cancelled signal remains. */
  public Decoder(
      D2dChannel d2d,
      int bands,
      LinkModel link,
      double sicResidual,
      @Nullable ArrayReception arrays) {
    this.arrays = arrays;
    this.d2d = d2d;
    this.link = link;
    this.sicResidual = sicResidual;
    gains = new RbGains(2 * (arrays == null ? bands : arrays.sinrsPerHalf()));
    relayGains = new double[bands];
  }

  public double sicResidual() {
    return sicResidual;
  }

  /** Lends the gains of a UE that may relay. Its relay gain is its self-interference. */
  public RbGains gainsAtRelay(Transmission sent, Receiver receiver) {
    if (arrays != null) {
      return arrays.listen(sent, receiver, true).atRelay(1, receiver.selfInterference(), gains);
    }
    Arrays.fill(relayGains, 0, sent.rbs().bandCount(), receiver.selfInterference());
    return receiver.gains(sent, relayGains, gains);
  }

  /** Lends the gains of the first signal's receiver. Its relay gain is the hop's, if that came. */
  public RbGains gainsAtDestination(Transmission sent, Receiver receiver) {
    RbSet rbs = sent.rbs();
    if (sent.hop().sent()) {
      d2d.gainOnBands(
          sent.hop().sender(), receiver.index(), rbs.bands(), rbs.bandCount(), relayGains);
    } else {
      Arrays.fill(relayGains, 0, rbs.bandCount(), 0);
    }
    if (arrays != null) {
      return arrays.listen(sent, receiver, false).atDestination(1, relayGains, gains);
    }
    return receiver.gains(sent, relayGains, gains);
  }

  /** Keeps a try of a block for later, without an attempt to decode it. */
  public void store(Signal signal, RbSinrs sinrs, SoftBuffer buffer) {
    link.receive(signal.block().format(), sinrs, buffer);
  }

  /** Combines a try of a block with the earlier ones, and says whether the UE now decodes it. */
  public boolean decode(Signal signal, RbSinrs sinrs, SoftBuffer buffer, Receiver receiver) {
    BlockFormat format = signal.block().format();
    boolean first = signal.block().retransmission() == 0;
    if (receiver.survives(
        first
            ? link.receiveWithoutKeeping(format, sinrs, buffer)
            : link.receive(format, sinrs, buffer))) {
      buffer.markDecoded();
    } else if (first) {
      buffer.clear();
      link.receive(format, sinrs, buffer);
    }
    return buffer.decoded();
  }
}
