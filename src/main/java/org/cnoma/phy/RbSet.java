package org.cnoma.phy;

import org.cnoma.channel.Channel;
import org.cnoma.input.Internal;

/** The RBs of one grant, and the channel's bands that they lie on. */
@Internal
public final class RbSet {
  private final int[] rbs;
  private final int[] bands;
  private final boolean flat;
  private final boolean spreadsRelayPower;
  private int count;

  /** An empty set on a carrier of this many RBs. */
  public RbSet(int resourceBlocks, Channel channel) {
    rbs = new int[resourceBlocks];
    flat = channel.bands() == 1;
    bands = flat ? new int[1] : rbs;
    spreadsRelayPower = channel.spreadsRelayPower();
  }

  public void clear() {
    count = 0;
  }

  public void add(int rb) {
    rbs[count++] = rb;
  }

  public void copy(RbSet other) {
    count = other.count;
    System.arraycopy(other.rbs, 0, rbs, 0, count);
  }

  public int count() {
    return count;
  }

  public int get(int i) {
    return rbs[i];
  }

  /**
   * The bands to decode on: the RBs themselves, or the one band of a flat channel. The array is not
   * a copy.
   */
  public int[] bands() {
    return bands;
  }

  public int bandCount() {
    return flat ? 1 : count;
  }

  /**
   * A relay's power on each RB. Physical channels spread it evenly over the RBs; other channels
   * apply their gains to the whole power.
   */
  public double wattsPerRb(double relayPowerWatts) {
    return spreadsRelayPower ? relayPowerWatts * (1.0 / count) : relayPowerWatts;
  }
}
