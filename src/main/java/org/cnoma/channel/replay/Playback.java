package org.cnoma.channel.replay;

import java.util.List;
import java.util.Optional;
import org.cnoma.settings.Levels;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;
import org.cnoma.state.Seed;

/**
 * Turns a log's samples into a gain at any moment, for any number of users. If a run has more users
 * than the log, they replay it in rounds; see {@link ReplayChannel}.
 *
 * @param maxGapNanos how long a sample holds before the user is in outage
 * @param userOffsetNanos how much later in the log each further round of users starts
 * @param factor the linear factor that multiplies every gain
 */
record Playback(
    Gaps gaps,
    long maxGapNanos,
    AtEnd atEnd,
    long skipNanos,
    Optional<Long> userOffsetNanos,
    double factor) {
  enum Gaps {
    HOLD,
    INTERPOLATE
  }

  enum AtEnd {
    LOOP,
    HOLD,
    OUTAGE
  }

  /** Holds each sample until the next, without any offset. */
  static final Playback PLAIN =
      new Playback(Gaps.HOLD, Long.MAX_VALUE, AtEnd.HOLD, 0, Optional.empty(), 1);

  private static final Setting<Gaps> GAPS =
      Setting.choice(
          "channel.gaps",
          Gaps.HOLD,
          "Between two samples of a log, hold the earlier one or interpolate in dB.");
  private static final Setting<Long> MAX_GAP =
      Setting.duration(
              "channel.max_gap",
              "1s",
              "1us",
              "365d",
              "The longest time for which a log's sample holds. After that the user has no signal until the next sample. By default there is no limit.")
          .withoutDefault();
  static final Setting<AtEnd> AT_END =
      Setting.choice(
          "channel.at_end",
          AtEnd.LOOP,
          "At the end of a log, start over, hold the last samples, or give no signal.");
  static final Setting<Long> SKIP =
      Setting.duration(
          "channel.skip", "0s", "0s", "365d", "How far into a log the run's time zero lies.");
  private static final Setting<Long> USER_OFFSET =
      Setting.duration(
              "channel.user_offset",
              "0s",
              "0s",
              "1d",
              "If the run has more users than the log, they replay it in rounds. Each round starts this much later in the log than the one before. By default further users start at random moments.")
          .withoutDefault();
  static final Setting<Double> SNR_OFFSET =
      Setting.quantity(
          "channel.snr_offset",
          Unit.DECIBEL,
          "0dB",
          "-100dB",
          "100dB",
          "Added to a log's SNRs from the base station.");

  static final List<Setting<?>> SETTINGS =
      List.of(GAPS, MAX_GAP, AT_END, SKIP, USER_OFFSET, SNR_OFFSET);

  static Playback read(Settings settings) {
    return new Playback(
        settings.get(GAPS),
        settings.find(MAX_GAP).orElse(Long.MAX_VALUE),
        settings.get(AT_END),
        settings.get(SKIP),
        settings.find(USER_OFFSET),
        Levels.ratio(settings.get(SNR_OFFSET)));
  }

  /** The playback of D2D links, to which {@code channel.snr_offset} does not apply. */
  Playback forD2d() {
    return new Playback(gaps, maxGapNanos, atEnd, skipNanos, userOffsetNanos, 1);
  }

  /**
   * The playback of self-interference. Its last value holds through gaps and outages, since a gain
   * of 0 would favour full-duplex relays.
   */
  Playback forSelfInterference() {
    AtEnd end = atEnd == AtEnd.OUTAGE ? AtEnd.HOLD : atEnd;
    return new Playback(gaps, Long.MAX_VALUE, end, skipNanos, userOffsetNanos, 1);
  }

  /**
   * How far into the log a UE is at the run's time zero. Where the log has D2D links, the UEs of
   * one round start together, since those links hold between users at the same moment.
   */
  long startNanos(SnrLog log, int ue, Seed starts) {
    int round = ue / log.users().size();
    if (round == 0) {
      return skipNanos;
    }
    if (userOffsetNanos.isEmpty()) {
      int drawer = log.d2dPairs() > 0 ? round * log.users().size() : ue;
      return skipNanos + starts.child(drawer).stream().nextLong(log.lengthNanos());
    }
    // As a double, the product cannot overflow; it is exact up to 104 days.
    double offset = (double) round * userOffsetNanos.get();
    double length = (double) log.lengthNanos();
    return skipNanos + (long) (atEnd == AtEnd.LOOP ? offset % length : Math.min(offset, length));
  }

  /** The linear gain of a track at this time from the log's start. */
  double gain(SnrLog log, Track.Cursor track, long elapsedNanos) {
    long intoLog = elapsedNanos;
    if (log.isSnapshot()) {
      intoLog = 0;
    } else if (elapsedNanos >= log.lengthNanos()) {
      if (atEnd == AtEnd.OUTAGE) {
        return 0;
      }
      intoLog = atEnd == AtEnd.LOOP ? elapsedNanos % log.lengthNanos() : log.lengthNanos() - 1;
    }
    long nanos = log.originNanos() + intoLog;
    track.seek(nanos);
    long age = nanos - track.beforeNanos();
    long gap = track.afterNanos() - track.beforeNanos();
    if (gaps == Gaps.INTERPOLATE && gap > 0 && gap <= maxGapNanos) {
      double share = (double) age / gap;
      return factor
          * StrictMath.pow(track.beforeSnr(), 1 - share)
          * StrictMath.pow(track.afterSnr(), share);
    }
    return Math.abs(age) > maxGapNanos ? 0 : factor * track.beforeSnr();
  }
}
