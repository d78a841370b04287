package org.cnoma.phy.beams;

/** What a UE's receive filter gives on one plane in one half of the TTI, by sub-band. */
final class FilterOutput {
  /** By layer: the SINR at the beam's full power. */
  final double[][] sinrs;

  /** Noise / (noise + interference) after the filter. The self-interference meets this. */
  final double[] filterShares;

  /** The same on one port. A relay's signal meets this, since D2D links have no arrays. */
  final double[] portShares;

  FilterOutput(AntennaArrays arrays) {
    int subbands = arrays.spatial().subbands();
    sinrs = new double[arrays.settings().maxUserLayers()][subbands];
    filterShares = new double[subbands];
    portShares = new double[subbands];
  }
}
