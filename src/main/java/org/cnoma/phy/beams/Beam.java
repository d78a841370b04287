package org.cnoma.phy.beams;

import java.util.Arrays;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Transmission;
import org.jspecify.annotations.Nullable;

/** What the arrays need to know of one transmission: its RBs and layers, its aim and its relay. */
public final class Beam {
  final RbSet rbs;

  /** Whether it has each RB of the carrier. */
  final boolean[] hasRb;

  int layers;
  Directions aim;
  @Nullable OwnPrecoders own;
  int relay;
  boolean halfDuplex;
  private double relayWattsPerRb;
  private boolean silent;

  Beam(AntennaArrays arrays, Directions aim) {
    rbs = arrays.newRbSet();
    hasRb = new boolean[arrays.resourceBlocks()];

    this.aim = aim;
  }

  void start(RbSet granted, int layerCount, Directions aimedAt, @Nullable OwnPrecoders precoders) {
    rbs.copy(granted);
    Arrays.fill(hasRb, false);

    for (int i = 0; i < rbs.count(); i++) {
      hasRb[rbs.get(i)] = true;
    }
    layers = layerCount;
    aim = aimedAt;
    own = precoders;
    silent = false;
    setHop(0, false, 0);
  }

  /** Sets the user index of its relay, and the power with which that sends on all RBs together. */
  public void setHop(int sender, boolean inHalfDuplex, double watts) {
    relay = sender;
    halfDuplex = inHalfDuplex;
    relayWattsPerRb = rbs.wattsPerRb(watts);
  }

  /** Takes from the transmission what really goes on the air. */
  public void follow(Transmission sent) {
    silent = sent.silent();
    setHop(sent.hop().sender(), sent.halfDuplex(), sent.wantsRelay() ? sent.hop().watts() : 0);
  }

  /** Notes that its half-duplex relay could not decode, and so has nothing to send. */
  void silenceRelay() {
    relayWattsPerRb = 0;
  }

  public boolean has(int rb) {
    return hasRb[rb];
  }

  public int layers() {
    return layers;
  }

  /** Whether the base station sends it in a half of the TTI, which is 0 or 1. */
  boolean sendsIn(int half) {
    return !silent && !(halfDuplex && half == 1);
  }

  /** Its relay's power on each RB in a half of the TTI. */
  double relayWattsIn(int half) {
    return halfDuplex && half == 0 ? 0 : relayWattsPerRb;
  }
}
