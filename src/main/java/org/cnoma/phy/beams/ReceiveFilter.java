package org.cnoma.phy.beams;

import org.cnoma.channel.SubbandMatrices;

/**
 * A UE's linear filter for each layer of a beam, on one sub-band. A layer arrives as the vector f,
 * amid noise and interference of the covariance R, which holds the beam's other layers too. MMSE
 * takes the filter v = R^-1 f, and maximum ratio v = f. The SINR is |v^H f|² / (v^H R v).
 */
abstract class ReceiveFilter {
  /**
   * The other cells' covariance has single precision, so its rounding may leave a direction with
   * less than no interference. MMSE would take that for a gain. It therefore assumes white noise of
   * at least this share of the covariance's trace, which limits those nulls to a depth of 66 dB.
   */
  static final double SINGLE_ROUNDING = 0x1p-22;

  /** The same for the cell's own layers, which are summed in double precision. */
  static final double DOUBLE_ROUNDING = 0x1p-48;

  /** By layer: the SINR at the beam's full power. */
  final double[] sinrs;

  /**
   * Noise / (noise + interference) after the filter of a beam's only layer. A relay's
   * self-interference is scaled by this.
   */
  double filterShare;

  /** The same on one port. A relay's signal is scaled by this, since D2D links have no arrays. */
  double portShare;

  ReceiveFilter(AntennaArrays arrays) {
    sinrs = new double[arrays.settings().maxUserLayers()];
  }

  /** The filter that the settings ask for. */
  static ReceiveFilter of(AntennaArrays arrays) {
    boolean mmse = arrays.settings().receiver() == MimoSettings.Filter.MMSE;
    return mmse && arrays.uePorts() == 2 ? new TwoPortFilter(arrays) : new AnyPortFilter(arrays);
  }

  /**
   * Turns to a sub-band.
   *
   * @param arriving a column for each layer that the cell sends, as it arrives at the ports
   * @param first the column of the beam's first layer, which its other layers follow
   * @param others a bit for each column that interferes
   * @param outside the covariance of the other cells' beams
   */
  abstract void tune(
      SubbandMatrices arriving,
      int subband,
      int first,
      int layers,
      long others,
      SubbandMatrices outside);

  /**
   * Works out the SINRs and the shares.
   *
   * @param white the noise, and the interference that is independent on each port
   * @param withFilterShare whether {@link #filterShare} is needed
   */
  abstract void receive(double white, boolean withFilterShare);
}
