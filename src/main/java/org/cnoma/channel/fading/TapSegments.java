package org.cnoma.channel.fading;

import static org.cnoma.channel.fading.DelayProfile.TAPS;
import static org.cnoma.channel.fading.FadedLinks.LANES;

/**
 * A cache for one link of each lane: the straight segment between two samples of the {@link
 * JakesTrace} on which each tap currently lies. At walking speed a tap stays on one segment for
 * about ten TTIs, during which the trace need not be read. The cache changes no gain.
 */
final class TapSegments {
  static final int ALL_TAPS = (1 << TAPS) - 1;

  /**
   * By tap and then by lane. The offset plus the tap's shift is the tap's place within its segment.
   */
  final int[] offsets = new int[TAPS * LANES];

  // The value at each segment's start, and its change up to the segment's end. The rows of real
  // parts come first, and then those of imaginary parts.
  final float[] starts = new float[2 * TAPS * LANES];
  final float[] rises = new float[starts.length];

  // By lane: the amplitude of the scattered waves, and a bit for each tap that has left its
  // segment.
  final float[] amplitudes = new float[LANES];
  final int[] stale = new int[LANES];
}
