package org.cnoma.channel;

import org.cnoma.input.Internal;

/**
 * The antenna ports at the two ends of the downlink.
 *
 * <p>A base station's ports form a grid, in each of its polarisations. They are numbered column by
 * column within a row, then row by row, and then by polarisation.
 *
 * @param atUe the number of ports of a UE
 */
@Internal
public record Ports(int rows, int columns, int polarisations, int atUe) {
  /** The number of ports of a base station. */
  public int atBaseStation() {
    return rows * columns * polarisations;
  }
}
