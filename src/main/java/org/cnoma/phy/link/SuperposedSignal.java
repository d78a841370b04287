package org.cnoma.phy.link;

import org.cnoma.input.Internal;

/**
 * The weak UE's signal at one receiver, as a function of the strong UE's share beta of the power.
 * On each RB its SINR is {@code q + (1 - beta) h / (1 + beta h)}, where h is the SINR at full power
 * and q is what a relay adds.
 */
@Internal
public final class SuperposedSignal {
  final double[] heard;
  final double[] relayed;
  final RbSinrs scratch;
  int count;

  /** Makes an empty signal with room for this many RBs. */
  public SuperposedSignal(int capacity) {
    heard = new double[capacity];
    relayed = new double[capacity];
    scratch = new RbSinrs(capacity);
  }

  public void clear() {
    count = 0;
  }

  /** Adds an RB with its h and its q. */
  public void add(double fullPowerSinr, double relayedSinr) {
    heard[count] = fullPowerSinr;
    relayed[count++] = relayedSinr;
  }
}
