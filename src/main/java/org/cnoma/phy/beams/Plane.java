package org.cnoma.phy.beams;

import org.cnoma.channel.SubbandMatrices;

/**
 * The layers that a cell sends on one RB of each sub-band. The first RBs of all sub-bands form a
 * plane, the second ones another, and so on. Where grants take whole sub-bands, one plane stands
 * for all. On each sub-band the layers fill the rows from 0 on, in the order of their beams.
 */
final class Plane {
  /** A row for each layer, in the form of {@link Directions#beams}, times the root of its power. */
  final SubbandMatrices precoders;

  /** By sub-band: how many layers it has, and the number of the beam in each row. */
  final int[] layers;

  final int[][] owners;

  /** The most layers on any sub-band. */
  int rows;

  Plane(AntennaArrays arrays) {
    int most = arrays.settings().maxLayers();
    precoders = arrays.newMatrices(most, arrays.bsPorts());
    layers = new int[arrays.spatial().subbands()];
    owners = new int[layers.length][most];
  }
}
