package org.cnoma.channel.clustered;

/**
 * The rays of a link between a cell and a user, in the form that {@link RaySums} adds up. Only the
 * Doppler phases change with time, so all else is worked out once.
 */
final class LinkTerms {
  /**
   * By group of taps. A row for each port of the UE and polarisation of the cell holds what the
   * rays bring to it from the cell's place 0. Then a row for each distinct step between the cell's
   * places holds the phasors by which that step turns the rays.
   */
  final float[][] rows;

  /** By group of taps: each ray's Doppler shift, where 2^20 is the greatest that there can be. */
  final int[][] rates;

  /** For each eight sub-bands and then each tap: a pair with the phasors of the tap's delay. */
  final float[] delays;

  int taps;

  LinkTerms(int maxTaps, int rowCount, int stride) {
    int groups = (maxTaps + RaySums.LANES - 1) / RaySums.LANES;
    rows = new float[groups][rowCount * RaySums.ROW];
    rates = new int[groups][Rays.PER_CLUSTER * RaySums.LANES];
    delays = new float[2 * maxTaps * stride];
  }

  /** How many floats and ints it holds. */
  int numbers() {
    return rows.length * (rows[0].length + rates[0].length) + delays.length;
  }
}
