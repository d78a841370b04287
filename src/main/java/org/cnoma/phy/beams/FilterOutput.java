package org.cnoma.phy.beams;

import java.util.Arrays;

/**
 * The results of a UE's {@link ReceiveFilter} in one half of the TTI, for each RB of a beam in
 * turn.
 */
final class FilterOutput {
  /** By layer, and then by RB. */
  final double[][] sinrs;

  final double[] filterShares;
  final double[] portShares;

  FilterOutput(AntennaArrays arrays) {
    sinrs = new double[arrays.settings().maxUserLayers()][arrays.resourceBlocks()];
    filterShares = new double[arrays.resourceBlocks()];
    portShares = new double[arrays.resourceBlocks()];
  }

  /** Keeps the filter's latest results for the RB at a place in the beam. */
  void keep(int place, ReceiveFilter filter, int layers) {
    sinrs[0][place] = filter.sinrs[0];
    for (int layer = 1; layer < layers; layer++) {
      sinrs[layer][place] = filter.sinrs[layer];
    }
    filterShares[place] = filter.filterShare;
    portShares[place] = filter.portShare;
  }

  /** Whether another output has the same values on a beam's RBs and layers. */
  boolean holdsSameAs(FilterOutput other, int rbs, int layers) {
    boolean same = Arrays.equals(portShares, 0, rbs, other.portShares, 0, rbs);
    for (int layer = 0; same && layer < layers; layer++) {
      same = Arrays.equals(sinrs[layer], 0, rbs, other.sinrs[layer], 0, rbs);
    }
    return same;
  }
}
