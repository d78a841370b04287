package org.cnoma.channel.fading;

/**
 * Computes the frequency response of links from their taps, as a power gain on each RB. The scalar
 * and the vector implementation give the same bits.
 */
interface Responses {
  /**
   * Marks the taps that have moved off their cached segments.
   *
   * @param shifts how far each tap has moved along the trace, by tap and then by lane
   */
  void markStale(TapSegments segments, int[] shifts);

  /** Interpolates the value of each tap on its cached segment. No tap may be stale. */
  void interpolate(TapSegments segments, int[] shifts, float[] taps);

  /**
   * Writes a row of gains for each of {@code rbs} RBs, from {@code start} on. At least the first
   * {@code lanes} lanes of each row are written.
   *
   * <p>Two RBs that mirror each other about the centre of the carrier are computed together,
   * because they share four sums: the taps' real and imaginary parts, each weighted by the
   * profile's cosines and by its sines.
   *
   * @param taps a row for the real part of each tap, and then a row for each imaginary part
   */
  void write(float[] taps, int lanes, DelayProfile profile, int rbs, float[] gains, int start);

  /**
   * Writes one link's gains on the first {@code count} listed RBs.
   *
   * @param taps the real parts, and then the imaginary parts
   * @param scratch space for one row of the profile
   */
  void writeLink(
      float[] taps, DelayProfile profile, int[] rbs, int count, double[] gains, float[] scratch);
}
