package org.cnoma.channel.replay;

import org.jspecify.annotations.Nullable;

/** Plays one link of a log for one user of a run. */
final class LinkPlayer {
  private final ReplayModel model;
  private final Playback playback;
  private final Track.@Nullable Cursor wideband;
  private final Track.Cursor[] bands;

  LinkPlayer(ReplayModel model, SnrLog.Link link, Playback playback) {
    this.model = model;
    this.playback = playback;
    wideband = link.wideband().map(Track::cursor).orElse(null);
    bands = link.bands().stream().map(Track::cursor).toArray(Track.Cursor[]::new);
  }

  /**
   * The wideband gain at this time from the log's start. Without wideband rows, it is the mean over
   * the carrier's RBs.
   */
  double mean(long elapsedNanos) {
    if (wideband != null) {
      return playback.gain(model.log, wideband, elapsedNanos);
    }
    double sum = 0;
    for (int rb = 0; rb < model.bandMap.rbs(); rb++) {
      sum += onRb(rb, elapsedNanos);
    }
    return sum / model.bandMap.rbs();
  }

  /** Whether the log gives a gain for each band, so that {@link #onRb} can be asked. */
  boolean hasBands() {
    return bands.length > 0;
  }

  double onRb(int rb, long elapsedNanos) {
    return playback.gain(model.log, bands[model.bandMap.placeOf(rb)], elapsedNanos);
  }
}
