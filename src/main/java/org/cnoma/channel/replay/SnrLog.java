package org.cnoma.channel.replay;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * The gains of a log. Nothing changes them, so any number of runs can play them at once.
 *
 * @param originNanos the log's earliest time, in its own clock
 * @param lengthNanos the time from the origin to one step after the latest time
 * @param stepNanos the mean time between two rows of one gain
 * @param d2dPairs the number of pairs of users that have a D2D link
 */
record SnrLog(
    List<User> users,
    Bands bands,
    long originNanos,
    long lengthNanos,
    long stepNanos,
    long d2dPairs) {
  /**
   * The links that end at one user of the log.
   *
   * @param senders its D2D links, by the sender's index among the log's users
   */
  record User(
      String name,
      Link downlink,
      Optional<Link> selfInterference,
      SortedMap<Integer, Link> senders) {}

  /**
   * A link has a wideband gain, or one for each of the log's bands, or both.
   *
   * @param bands empty, or in the order of {@link Bands#numbers}
   */
  record Link(Optional<Track> wideband, List<Track> bands) {}

  /**
   * The RBs or sub-bands of a log.
   *
   * @param heading the name of their column
   * @param subBands whether that name denotes sub-bands, and not single RBs
   * @param numbers the band numbers that the rows have, in rising order; none in a wideband log
   */
  record Bands(String heading, boolean subBands, List<Integer> numbers) {}

  /** One user whose SNR never changes. */
  static SnrLog constant(double snr) {
    Track track = new Track(new Spool(0), 2);
    track.add(0, snr);
    Link downlink = new Link(Optional.of(track), List.of());
    User user = new User("", downlink, Optional.empty(), Collections.emptySortedMap());
    return new SnrLog(List.of(user), new Bands("", false, List.of()), 0, 1, 1, 0);
  }

  /** A log of a single moment has no gaps and no end. */
  boolean isSnapshot() {
    return lengthNanos == 1;
  }

  /** Whether some D2D link has a gain for each band. */
  boolean hasD2dBands() {
    return users.stream()
        .flatMap(user -> user.senders().values().stream())
        .anyMatch(link -> !link.bands().isEmpty());
  }

  /** The number of users that have a self-interference gain. */
  long selfInterferers() {
    return users.stream().filter(user -> user.selfInterference().isPresent()).count();
  }

  /** The first time after a moment at which some user gets a new SNR; none after the last rows. */
  Optional<Long> nextRowNanos(long nanos) {
    return users.stream()
        .map(User::downlink)
        .map(link -> link.bands().isEmpty() ? link.wideband().orElseThrow() : link.bands().get(0))
        .flatMap(track -> nextRowNanos(track.cursor(), nanos).stream())
        .min(Long::compare);
  }

  /** A track's first sample holds before its time too, so it is not a new value. */
  private static Optional<Long> nextRowNanos(Track.Cursor track, long nanos) {
    track.seek(nanos);
    track.seek(Math.max(nanos, track.beforeNanos()));
    return Optional.of(track.afterNanos()).filter(next -> next > track.beforeNanos());
  }
}
