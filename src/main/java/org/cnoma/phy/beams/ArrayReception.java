package org.cnoma.phy.beams;

import org.cnoma.channel.D2dChannel;
import org.cnoma.phy.Receiver;
import org.cnoma.phy.Transmission;

/** What the UEs of one cell truly receive through their arrays. */
public final class ArrayReception {
  private final AntennaArrays arrays;
  private final int cell;
  private final Beams beams;
  private final RelayLinks links;

  private boolean ttiOver;

  /** The reception in a cell, whose users reach each other over these links. */
  public ArrayReception(AntennaArrays arrays, int cell, D2dChannel d2d) {
    this.arrays = arrays;

    this.cell = cell;
    beams = arrays.onAir(cell);
    links = (from, to, rbs, out) -> d2d.gainOnBands(from, to, rbs.bands(), rbs.bandCount(), out);
  }

  /** See {@link AntennaArrays#runOn}. */
  public void runOn(int thread) {
    arrays.runOn(cell, thread);
  }

  /** The most SINRs that a block has in one half of a TTI. */
  public int sinrsPerHalf() {
    return arrays.sinrsPerHalf();
  }

  /** Must precede what is received at mid-TTI, and what is received at its end. */
  public void startPhase(boolean endOfTti) {
    ttiOver = endOfTti;
    arrays.tools(cell).listener.forget();
  }

  /** Takes note of whether a half-duplex relay has decoded, and so sends in the second half. */
  public void followRelay(Transmission sent) {
    if (!sent.hop().sent()) {
      beams.get(sent.beam()).silenceRelay();
    }
  }

  /** A UE's true gains on the beam of a transmission. See {@link Combiner#listen}. */
  public BeamGains listen(Transmission sent, Receiver receiver, boolean relays) {
    BeamTools tools = arrays.tools(cell);
    BeamGains gains =
        tools.combiner().listen(tools.listener.of(receiver), beams, sent.beam(), links, relays);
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
      BeamTools tools = arrays.tools(cell);
      meter.measure(tools.listener.of(receiver), tools.spare, tools.math());
    }
  }

  /**
   * The mean signal from the base station's port 0, over the mean noise and interference on a port.
   */
  public double widebandSinr(Receiver receiver) {
    BeamTools tools = arrays.tools(cell);
    tools.listener.forget();
    tools.spare.measure(tools.listener.of(receiver), tools.math());
    double signal = 0;
    for (double snr : receiver.snr()) {
      signal += snr;
    }
    return signal / receiver.snr().length / tools.spare.meanOnAPort();
  }
}
