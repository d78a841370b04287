package org.cnoma.channel.fading;

/** Turns the taps of links into their power gains on each RB. Both kinds give the same bits. */
interface Responses {
  /** Marks the taps that their shifts, by tap and then by lane, have taken off their pieces. */
  void markStale(TapSegments segments, int[] shifts);

  /** Writes the taps, which their shifts, by tap and then by lane, must leave on their pieces. */
  void interpolate(TapSegments segments, int[] shifts, float[] taps);

  /**
   * Writes a row of gains for each of {@code rbs} RBs, from {@code start} on, and in it at least
   * {@code lanes} lanes. The taps are a row for each real part, and then one for each imaginary
   * part. Two RBs that mirror each other about the centre share four sums: those of the real and
   * the imaginary parts, weighted by the profile's cosines and by its sines.
   */
  void write(float[] taps, int lanes, DelayProfile profile, int rbs, float[] gains, int start);

  /**
   * Writes one link's gains on the first {@code count} listed RBs. Its taps are the real parts and
   * then the imaginary parts, and the scratch space is as long as a row of the profile.
   */
  void writeLink(
      float[] taps, DelayProfile profile, int[] rbs, int count, double[] gains, float[] scratch);
}
