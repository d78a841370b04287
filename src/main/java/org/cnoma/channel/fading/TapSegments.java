package org.cnoma.channel.fading;

import static org.cnoma.channel.fading.DelayProfile.TAPS;
import static org.cnoma.channel.fading.FadedLinks.LANES;

/**
 * For one link of each lane, the straight piece of the {@link JakesTrace} on which each tap is. At
 * walking speed a tap stays on one for ten TTIs, in which the trace need not be read. The gains do
 * not depend on what is kept here.
 */
final class TapSegments {
  static final int ALL_TAPS = (1 << TAPS) - 1;

  /** By tap and then by lane: what, added to the tap's shift, gives its place within the piece. */
  final int[] offsets = new int[TAPS * LANES];

  // In rows like those of the taps: the value at the piece's start, and its rise to the end.
  final float[] starts = new float[2 * TAPS * LANES];
  final float[] rises = new float[starts.length];

  // By lane: the amplitude of the scattered waves, and a bit for each tap that needs a new piece.
  final float[] amplitudes = new float[LANES];
  final int[] stale = new int[LANES];
}
