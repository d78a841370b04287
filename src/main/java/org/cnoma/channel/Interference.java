package org.cnoma.channel;

import org.cnoma.input.Internal;

/** What users receive from other cells: from their base stations and from their relays. */
@Internal
public interface Interference {
  /**
   * Computes the interference for the senders of half a TTI. This is called after {@link
   * Channel#advance} for the first half, and again only if the second half has other senders.
   * Before the first TTI is scheduled, it is also called with every base station sending, so that
   * users have a first measurement.
   */
  void onAir(Airtime airtime);

  /** Writes 1 + interference / noise on each RB, for the senders of the latest {@link #onAir}. */
  void noiseRise(int userIndex, double[] perRb);
}
