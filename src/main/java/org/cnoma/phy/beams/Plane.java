package org.cnoma.phy.beams;

import java.util.Arrays;
import org.cnoma.channel.SubbandMatrices;

/**
 * The layers that a cell sends on one RB of each sub-band. The first RBs of all sub-bands form a
 * plane, the second ones another, and so on. Where grants take whole sub-bands, one plane stands
 * for all. On each sub-band the layers fill the rows from 0 on, in the order of their beams.
 */
final class Plane {
  /** Its place among the planes of its cell. */
  final int number;

  /** A row for each layer, in the form of {@link Directions#beams}, times the root of its power. */
  final SubbandMatrices precoders;

  /** By sub-band: how many layers it has, and the number of the beam in each row. */
  final int[] layers;

  final int[][] owners;

  /** The most layers on any sub-band. */
  int rows;

  private int[] firstRows;

  Plane(AntennaArrays arrays, int number) {
    this.number = number;
    int most = arrays.settings().maxLayers();
    precoders = arrays.newMatrices(most, arrays.bsPorts());
    layers = new int[arrays.spatial().subbands()];
    owners = new int[layers.length][most];
    firstRows = new int[0];
  }

  /** Empties the plane for this many beams. */
  void clear(int beams) {
    rows = 0;
    if (firstRows.length < beams * layers.length) {
      firstRows = new int[(2 * beams + owners[0].length) * layers.length];
    }
    Arrays.fill(firstRows, 0, beams * layers.length, -1);
    Arrays.fill(layers, 0);
  }

  /** Gives a beam's layers the next rows of a sub-band. */
  void add(int beam, int beamLayers, int subband) {
    firstRows[beam * layers.length + subband] = layers[subband];
    for (int layer = 0; layer < beamLayers; layer++) {
      owners[subband][layers[subband]++] = beam;
    }
    rows = Math.max(rows, layers[subband]);
  }

  /** The row of a beam's first layer on a sub-band; -1 if it has none. */
  int firstRow(int beam, int subband) {
    return firstRows[beam * layers.length + subband];
  }
}
