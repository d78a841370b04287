package org.cnoma.channel.clustered;

import org.cnoma.channel.SubbandMatrices;

/**
 * The kernels that add rays up to taps, and taps up to sub-bands. Both kinds give the same bits.
 *
 * <p>A <i>group</i> is eight taps, each in a lane. A <i>row</i> holds a complex number for each ray
 * of a group: for each of a tap's 20 rays in turn, the real parts of the eight lanes and then their
 * imaginary parts. So no sum runs across lanes.
 */
interface RaySums {
  int LANES = SubbandMatrices.LANES;

  /** The floats of one complex number in each lane. */
  int PAIR = 2 * LANES;

  int ROW = Rays.PER_CLUSTER * PAIR;

  /** The floats of one matrix entry's taps: the real parts, and then the imaginary parts. */
  int ENTRY = 2 * Rays.MAX_TAPS;

  // Taylor's series of sin(pi x) and of cos(pi x). For |x| up to 1/2 they are within 3e-5.
  float S1 = 3.1415927f;
  float S3 = -5.167713f;
  float S5 = 2.550164f;
  float S7 = -0.5992645f;
  float S9 = 0.08214589f;
  float C2 = -4.934802f;
  float C4 = 4.058712f;
  float C6 = -1.3352628f;
  float C8 = 0.23533063f;

  /**
   * Writes the first row of {@code phasors}: for each ray the amplitude times exp(j 2 pi rate
   * distance / 2^32). The rates lie as the real parts of a row do, without gaps.
   */
  void turn(int[] rates, int distance, float amplitude, float[] phasors);

  /** Writes the product of the row at {@code from} and a row of terms to the row at {@code to}. */
  void multiply(float[] phasors, int from, float[] terms, int termsAt, int to);

  /**
   * Multiplies each of two rows of terms by each of two neighbouring rows of phasors, and sums the
   * rays of each tap. The first row of terms gives the entry at {@code out} and the next one, and
   * the second gives the two that lie {@code outStep} further on.
   */
  void sumRays(
      float[] terms,
      int first,
      int second,
      float[] phasors,
      int at,
      float[] taps,
      int out,
      int outStep);

  /**
   * Writes four entries of the matrices on eight sub-bands. Each is the sum of the entry's taps
   * times their phasors on these sub-bands.
   *
   * @param starts from {@code at} on, for each of the four: where its taps start, and where its
   *     sub-band 0 lies in the matrices
   * @param delays a pair for each tap, for the sub-bands from {@code subband} on
   */
  void sumTaps(
      float[] taps,
      int tapCount,
      int[] starts,
      int at,
      float[] delays,
      int subband,
      SubbandMatrices out);
}
