package org.cnoma.channel.replay;

import java.util.List;

/**
 * A checked log of SNRs.
 *
 * @param tracks one for each of its users
 * @param originNanos the log's earliest time, in its own clock
 * @param lengthNanos from the origin to one mean step after the latest time
 */
record SnrLog(List<Track> tracks, long originNanos, long lengthNanos) {
  /** One user whose SNR never changes. */
  static SnrLog constant(double snr) {
    Track track = new Track(new Spool(0));
    track.add(0, snr);
    return new SnrLog(List.of(track), 0, 1);
  }

  /** A log of a single moment has no gaps and no end. */
  boolean isSnapshot() {
    return lengthNanos == 1;
  }
}
