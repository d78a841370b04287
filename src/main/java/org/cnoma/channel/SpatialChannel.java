package org.cnoma.channel;

import org.cnoma.input.Internal;

/**
 * The true channel between antenna arrays.
 *
 * <p>Each user has one or more links. A link has a matrix H, with a row for each of the user's
 * ports and a column for each port of a base station. Link 0 comes from the serving cell, and the
 * others from the strongest other cells. When the cell sends at full power with a precoder w of
 * unit norm, |H w|² on a port is the received power over the thermal noise.
 *
 * <p>{@link Interference#noiseRise} leaves out the base stations of these links. It gives the
 * remaining interference, which is taken to be independent and of equal power on all of the user's
 * ports.
 *
 * <p>The values change only in {@link Channel#advance}, and may be read from any thread.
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

  /** The matrices of one of a user's links. They are not a copy. */
  SubbandMatrices matrices(int userIndex, int link);

  /**
   * The latest TTI in which any of the user's matrices, or the cell of any of its links, may have
   * changed. After a restore it can be later than in an uninterrupted run, so use it only to skip
   * work, and let no result depend on it.
   */
  long changedAt(int userIndex);
}
