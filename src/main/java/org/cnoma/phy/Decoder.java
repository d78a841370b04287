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
 * Decodes for the UEs of one cell. It gives a UE its true gains on the RBs of a transmission, and
 * asks the link model whether the UE decodes a block. The scheduler's estimates play no part.
 */
@Internal
public final class Decoder {
  private final D2dChannel d2d;
  private final LinkModel link;
  private final double sicResidual;
  private final RbGains gains;
  private final double[] relayGains;
  private final @Nullable ArrayReception arrays;

  /**
   * Makes a decoder.
   *
   * @param sicResidual the share of a cancelled signal's power that SIC leaves behind
   */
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

  /**
   * The gains of a strong UE or a helper, whose relay gain is its self-interference. The next call
   * overwrites them.
   */
  public RbGains gainsAtRelay(Transmission sent, Receiver receiver) {
    if (arrays != null) {
      return arrays.listen(sent, receiver, true).atRelay(1, receiver.selfInterference(), gains);
    }
    Arrays.fill(relayGains, 0, sent.rbs().bandCount(), receiver.selfInterference());
    return receiver.gains(sent, relayGains, gains);
  }

  /**
   * The gains of the lone or the weak UE. Its relay gain is that of the D2D link, or 0 if the relay
   * did not send. The next call overwrites them.
   */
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

  /** Adds a transmission to a soft buffer for later combining, and does not try to decode it. */
  public void store(Signal signal, RbSinrs sinrs, SoftBuffer buffer) {
    link.receive(signal.block().format(), sinrs, buffer);
  }

  /**
   * Combines a transmission with the earlier ones of its block, and says whether the UE now decodes
   * the block. Most first transmissions succeed, so the soft buffer is filled only after a failure.
   */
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
