package org.cnoma.channel;

import org.cnoma.input.Internal;

/**
 * The true channel between antenna arrays.
 *
 * <p>Each user has some links with a matrix H, which has a row for each of its own ports and a
 * column for each port of a base station. Link 0 comes from the serving cell, and the others from
 * the strongest other cells. For a precoder w of unit norm at full power, |H w|² on a port is the
 * power there over the thermal noise. {@link Interference#noiseRise} leaves out the base stations
 * of these links, and gives the rest of the interference, which is taken as alike and independent
 * on all of the user's ports.
 *
 * <p>All of it changes only in {@link Channel#advance}, and may be read from any thread.
 */
@Internal
public interface SpatialChannel {
  Ports ports();

  /**
   * The RBs that share a matrix. RB r lies in sub-band r / subbandRbs; the last may be narrower.
   */
  int subbandRbs();

  int subbands();

  /** The number of links of each user, at least 1. */
  int links();

  /** The cell from which one of a user's links comes. */
  int cell(int userIndex, int link);

  /** Lends the matrices of one of a user's links. */
  SubbandMatrices matrices(int userIndex, int link);

  /**
   * The latest TTI in which any of the user's matrices or their cells may have changed. After a
   * restore it can be later than in a run without one, so it serves only to spare work.
   */
  long changedAt(int userIndex);
}
