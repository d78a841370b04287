package org.cnoma.channel;

import org.cnoma.input.Internal;

/**
 * Reads a user's gains on chosen bands only. This saves time, because a user that is not measuring
 * for a report needs only the RBs on which it receives. The methods may be called from any thread.
 */
@Internal
public interface BandGains {
  /** Writes {@link Channel#snr} on each of the first {@code count} listed bands. */
  void snr(int userIndex, int[] bands, int count, double[] out);

  /**
   * Writes {@link Interference#noiseRise} on each of the first {@code count} listed bands. The
   * values hold until the next {@link Interference#onAir}, even if the channel advances meanwhile.
   */
  void noiseRise(int userIndex, int[] bands, int count, double[] out);
}
