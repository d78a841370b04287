package org.cnoma.phy.beams;

import org.cnoma.channel.D2dChannel;
import org.cnoma.phy.Receiver;
import org.cnoma.phy.Transmission;
import org.cnoma.phy.lanes.LaneMath;

/** What the UEs of one cell truly receive through their arrays. */
public final class ArrayReception {
  private final AntennaArrays arrays;
  private final Beams beams;
  private final LaneMath math;
  private final Combiner combiner;
  private final TrueListener listener;
  private final MeasuredInterference spare;
  private final RelayLinks links;

  private boolean ttiOver;

  /** The reception in a cell, whose users reach each other over these links. */
  public ArrayReception(AntennaArrays arrays, int cell, D2dChannel d2d) {
    this.arrays = arrays;

    beams = arrays.onAir(cell);
    math = arrays.tools(cell).math();
    combiner = arrays.tools(cell).combiner();
    listener = new TrueListener(arrays, math);
    spare = new MeasuredInterference(arrays);
    links = (from, to, rbs, out) -> d2d.gainOnBands(from, to, rbs.bands(), rbs.bandCount(), out);
  }

  /** The most SINRs that a block has in one half of a TTI. */
  public int sinrsPerHalf() {
    return arrays.sinrsPerHalf();
  }

  /** Must precede what is received at mid-TTI, and what is received at its end. */
  public void startPhase(boolean endOfTti) {
    ttiOver = endOfTti;
    listener.forget();
  }

  /** Takes note of whether a half-duplex relay has decoded, and so sends in the second half. */
  public void followRelay(Transmission sent) {
    if (!sent.hop().sent()) {
      beams.get(sent.beam()).silenceRelay();
    }
  }

  /** Lends a UE's gains on the beam of a transmission. See {@link Combiner#listen}. */
  public BeamGains listen(Transmission sent, Receiver receiver, boolean relays) {
    BeamGains gains = combiner.listen(listener.of(receiver), beams, sent.beam(), links, relays);
    if (ttiOver) {
      // The other cells' beams have just been worked out at this UE.
      measure(receiver);
    }
    return gains;
  }

  /** Has a UE measure the other cells at the end of the TTI, if that is due and not yet done. */
  public void measure(Receiver receiver) {
    InterferenceMeter meter = arrays.meter(receiver.index());
    if (arrays.cellsInterfere() && meter.due()) {
      meter.measure(listener.of(receiver), spare, math);
    }
  }

  /**
   * The mean signal from the base station's port 0, over the mean noise and interference on a port.
   */
  public double widebandSinr(Receiver receiver) {
    listener.forget();
    spare.measure(listener.of(receiver), math);
    double signal = 0;
    for (double snr : receiver.snr()) {
      signal += snr;
    }
    return signal / receiver.snr().length / spare.meanOnAPort();
  }
}
