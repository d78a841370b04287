package org.cnoma.phy;

import org.cnoma.channel.Airtime;
import org.cnoma.engine.Mode;
import org.cnoma.input.Internal;

/**
 * Some RBs of one beam in one TTI, the signals that the base station superposes on them, and the
 * hop that forwards a signal. The object is reused.
 *
 * <p>The signals stand in the order of decoding. The receiver of the first signal treats the second
 * as noise, and the receiver of the second signal decodes and cancels the first. A hop forwards the
 * first signal. So a lone user is one signal, a NOMA pair is two, and a cooperative pair is two and
 * a hop. The hop's sender may also be a helper: a UE that has no signal in the transmission.
 */
@Internal
public final class Transmission {
  /** The most signals that can be superposed. */
  public static final int MAX_SIGNALS = 2;

  private final RbSet rbs;
  private final Signal[] signals = {new Signal(), new Signal()};
  private final Hop hop = new Hop();
  private int signalCount;
  private boolean hasHop;
  private int beam;
  private int countedRbs;
  private double poweredRbs;

  /** A transmission that keeps its RBs in this set. */
  public Transmission(RbSet rbs) {
    this.rbs = rbs;
  }

  /** Starts anew on these RBs, with no signal and no hop. */
  public void start(RbSet granted) {
    rbs.copy(granted);
    signalCount = 0;
    hasHop = false;
    hop.set(0, false, 0);
    setBeam(0, rbs.count(), rbs.count());
  }

  /** Sets {@link #beam}, {@link #countedRbs} and {@link #poweredRbs} in a cell with an array. */
  public void setBeam(int number, int counted, double powered) {
    beam = number;
    countedRbs = counted;
    poweredRbs = powered;
  }

  /** Its number among its cell's transmissions of this TTI; 0 without arrays. */
  public int beam() {
    return beam;
  }

  /**
   * The RBs that this transmission adds to the resource utilization. An RB that several beams share
   * is counted for only one of them.
   */
  public int countedRbs() {
    return countedRbs;
  }

  /** The transmission's share of the base station's power on each RB, summed over its RBs. */
  public double poweredRbs() {
    return poweredRbs;
  }

  /** Adds the signal that comes next in the order of decoding. */
  public void addSignal(int receiver, TransportBlock block, SoftBuffers buffers, double share) {
    signals[signalCount++].set(receiver, block, buffers, share);
  }

  /** Has a user forward the first signal. */
  public void addHop(int sender, boolean halfDuplex, double watts) {
    hop.set(sender, halfDuplex, watts);
    hasHop = true;
  }

  public RbSet rbs() {
    return rbs;
  }

  public int signalCount() {
    return signalCount;
  }

  public Signal signal(int order) {
    return signals[order];
  }

  /** The signal of the lone or the weak user, which is the one that a hop forwards. */
  public Signal first() {
    return signals[0];
  }

  /** The signal of the lone or the strong user. */
  public Signal last() {
    return signals[signalCount - 1];
  }

  public boolean superposed() {
    return signalCount > 1;
  }

  /** The weak user's share of the base station's power; 0 without superposition. */
  public double alpha() {
    return superposed() ? first().powerShare() : 0;
  }

  /** The role of a signal's receiver. */
  public Role role(int order) {
    return !superposed() ? Role.ALONE : order == 0 ? Role.WEAK : Role.STRONG;
  }

  /** The hop. A transmission without a relay gives a full-duplex hop of zero power. */
  public Hop hop() {
    return hop;
  }

  /** Whether the hop's sender has no signal of its own here. */
  public boolean hasHelper() {
    return hasHop && hop.sender() != last().receiver();
  }

  /** {@code HD} or {@code FD} where there is a hop, and otherwise {@code NOMA}. */
  public Mode mode() {
    return !hasHop ? Mode.NOMA : hop.halfDuplex() ? Mode.HD : Mode.FD;
  }

  /** Whether the base station sends only in the first half of the TTI. */
  public boolean halfDuplex() {
    return hop.halfDuplex();
  }

  /** Whether no signal has data, so that the base station sends nothing on these RBs. */
  public boolean silent() {
    return first().empty() && last().empty();
  }

  /** Whether a relay has been given both power and a block to forward. */
  public boolean wantsRelay() {
    return hop.watts() > 0 && !first().empty();
  }

  /** The relay's power on each RB, as {@link RbSet#wattsPerRb} defines it. */
  public double relayWattsPerRb() {
    return rbs.wattsPerRb(hop.watts());
  }

  /**
   * Marks who sends on these RBs in one half of the TTI. A full-duplex relay counts as sending even
   * if it then fails to decode, because whether it decodes depends on the other cells' relays in
   * the same instant.
   */
  public void occupy(Airtime airtime, int cell, boolean secondHalf) {
    boolean baseStationOn = !silent() && !(halfDuplex() && secondHalf);
    boolean relayOn = halfDuplex() ? secondHalf && hop.sent() : wantsRelay();
    double wattsPerRb = relayWattsPerRb();
    for (int i = 0; i < rbs.count(); i++) {
      int rb = rbs.get(i);
      if (baseStationOn) {
        airtime.baseStation(cell)[rb] = 1;
      }
      if (relayOn) {
        airtime.addRelay(cell, rb, hop.sender(), wattsPerRb);
      }
    }
  }
}
