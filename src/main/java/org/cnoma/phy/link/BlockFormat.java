package org.cnoma.phy.link;

import java.io.IOException;
import org.cnoma.input.Internal;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** The size and coding of one transport block. It is reused from block to block. */
@Internal
public final class BlockFormat implements Checkpointed {
  /** The MCS of a link model that has no MCS table. */
  static final int NO_MCS = -1;

  private double grantedRate;
  private double rate;
  private double bits;
  private int mcs = NO_MCS;
  private int rbs;
  private boolean halfDuplex;

  void set(double grantedRate, double rate, double bits, int mcs, int rbs, boolean halfDuplex) {
    this.grantedRate = grantedRate;
    this.rate = rate;
    this.bits = bits;
    this.mcs = mcs;
    this.rbs = rbs;
    this.halfDuplex = halfDuplex;
  }

  /** The rate that the scheduler asked for, which may exceed the largest block's. */
  double grantedRate() {
    return grantedRate;
  }

  /** Bit/s/Hz on the block's RBs over the whole TTI. */
  public double rate() {
    return rate;
  }

  /** The size in bits, which has a fraction under Shannon rates. At 0 nothing can be sent. */
  public double bits() {
    return bits;
  }

  public int mcs() {
    return mcs;
  }

  public int rbs() {
    return rbs;
  }

  public boolean halfDuplex() {
    return halfDuplex;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putDouble("granted_rate", grantedRate);
    out.putDouble("rate", rate);
    out.putDouble("bits", bits);
    out.putLong("mcs", mcs);
    out.putLong("rbs", rbs);
    out.putBoolean("half_duplex", halfDuplex);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    grantedRate = in.getDouble("granted_rate");
    rate = in.getDouble("rate");
    bits = in.getDouble("bits");
    mcs = in.getInt("mcs");
    rbs = in.getInt("rbs");
    halfDuplex = in.getBoolean("half_duplex");
  }
}
