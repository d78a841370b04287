package org.cnoma.phy.link;

import java.io.IOException;
import org.cnoma.input.Internal;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** What one receiver has gathered of one block, over all of the block's transmissions. */
@Internal
public final class SoftBuffer implements Checkpointed {
  /**
   * Under chase combining, the sum of the SINRs on each RB. Under incremental redundancy, the
   * effective SINR of each transmission.
   */
  private final RbSinrs gathered;

  /** Whether {@link #gathered} may hold values. The flag saves {@link #clear} a cache miss. */
  private boolean inUse;

  private double sinr;
  private boolean decoded;

  /** An empty buffer with room for this many SINRs. It grows if it needs more. */
  public SoftBuffer(int room) {
    gathered = new RbSinrs(room);
  }

  /** Empties the buffer for a new block. */
  public void clear() {
    if (inUse) {
      gathered.resize(0);
      inUse = false;
    }
    sinr = 0;
    decoded = false;
  }

  /** The effective SINR at which a single transmission would be worth all transmissions so far. */
  public double sinr() {
    return sinr;
  }

  /** Whether the receiver has decoded the block, and so needs no retransmission. */
  public boolean decoded() {
    return decoded;
  }

  public void markDecoded() {
    decoded = true;
  }

  void setSinr(double effectiveSinr) {
    sinr = effectiveSinr;
  }

  /**
   * Adds a transmission's SINRs to the earlier ones, RB by RB, and returns the sums. A transmission
   * may have a value for each half of the TTI. If another has only one, that one counts for both
   * halves.
   */
  RbSinrs addOnEachRb(RbSinrs sinrs) {
    int before = gathered.count();
    int added = sinrs.count();
    inUse = true;

    double[] sums = gathered.resize(Math.max(before, added));
    double[] values = sinrs.values();
    if (before == 0) {
      System.arraycopy(values, 0, sums, 0, added);
      return gathered;
    }
    for (int i = gathered.count() - 1; i >= 0; i--) {
      sums[i] = sums[i % before] + values[i % added];
    }
    return gathered;
  }

  /** Adds a transmission's effective SINR, and returns those of all transmissions. */
  RbSinrs addTransmission(double effectiveSinr) {
    int before = gathered.count();
    inUse = true;
    gathered.resize(before + 1)[before] = effectiveSinr;
    return gathered;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putDoubles("sinrs", gathered.count(), i -> gathered.values()[i]);
    out.putDouble("effective_sinr", sinr);
    out.putBoolean("decoded", decoded);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    double[] saved = in.has("sinrs") ? in.getDoubles("sinrs") : new double[0];
    System.arraycopy(saved, 0, gathered.resize(saved.length), 0, saved.length);
    inUse = true;
    sinr = in.getDouble("effective_sinr");
    decoded = in.getBoolean("decoded", false);
  }
}
