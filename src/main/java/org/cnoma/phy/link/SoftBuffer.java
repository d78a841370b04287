package org.cnoma.phy.link;

import java.io.IOException;
import org.cnoma.input.Internal;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** What one receiver has gathered of one block, over all of the block's tries. */
@Internal
public final class SoftBuffer implements Checkpointed {
  /** Under chase combining the sum on each RB, and under incremental redundancy each try's SINR. */
  private final RbSinrs gathered;

  /** Whether anything has been gathered. Asking the list itself would be a slow read of memory. */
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

  /** The SINR that a single try on like RBs would need, to be worth all the tries together. */
  public double sinr() {
    return sinr;
  }

  /** Whether the receiver has decoded the block, and so needs no further try. */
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
   * Adds a try's SINRs to the earlier ones, RB by RB, and lends the sums. Where only some tries had
   * two unequal halves, the value of the others counts for both.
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

  /** Adds a try's effective SINR, and lends those of all tries. */
  RbSinrs addTry(double effectiveSinr) {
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
