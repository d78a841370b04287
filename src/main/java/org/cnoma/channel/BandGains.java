package org.cnoma.channel;

import org.cnoma.input.Internal;

/**
 * Reads a user's gains on some bands only. A user that is not measuring for a report needs them
 * only on the RBs that it receives on. It may be called from any thread.
 */
@Internal
public interface BandGains {
  /** Writes {@link Channel#snr} on each of the first {@code count} listed bands. */
  void snr(int userIndex, int[] bands, int count, double[] out);

  /**
   * Writes {@link Interference#noiseRise} on each of them. Like that, it holds until the next
   * {@link Interference#onAir}, also where the channel has advanced.
   */
  void noiseRise(int userIndex, int[] bands, int count, double[] out);
}
