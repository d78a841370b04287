package org.cnoma.phy.beams;

import org.cnoma.phy.RbSet;

/** The gains between the users of a cell, true or reported. */
@FunctionalInterface
public interface RelayLinks {
  /** Writes the SNR for one watt between two user indexes, on each of the RBs' bands. */
  void gainOnBands(int from, int to, RbSet rbs, double[] out);
}
