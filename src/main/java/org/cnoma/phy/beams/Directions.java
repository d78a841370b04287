package org.cnoma.phy.beams;

import org.cnoma.channel.SubbandMatrices;

/**
 * The directions in which a base station reaches one user, from the strongest down, on each
 * sub-band. They are the right singular vectors of the whitened channel.
 *
 * <p>A direction and a beam are both rows of unit length. The precoder of a row is its conjugate,
 * so a layer with the direction d hears the beam w with the amplitude d w^H, times the root of its
 * gain.
 */
public final class Directions {
  final SubbandMatrices whitened;
  final SubbandMatrices rows;
  final SubbandMatrices beams;
  final float[][] gains;
  final float[] aloneSinr;
  final float[] noiseShare;
  double leakage;
  int bestSubband;
  long version;
  private final int userIndex;

  /** The directions of a user of which nothing is known yet. */
  public Directions(AntennaArrays arrays, int userIndex) {
    this.userIndex = userIndex;
    int layers = arrays.settings().maxUserLayers();
    boolean quantised = arrays.settings().precoder() == MimoSettings.Precoder.CODEBOOK;
    whitened = arrays.newMatrices(arrays.uePorts(), arrays.bsPorts());
    rows = arrays.newMatrices(layers, arrays.bsPorts());
    beams = quantised ? arrays.newMatrices(layers, arrays.bsPorts()) : rows;
    gains = new float[layers][arrays.stride()];
    aloneSinr = quantised ? new float[arrays.stride()] : gains[0];
    noiseShare = new float[arrays.stride()];
  }

  public int userIndex() {
    return userIndex;
  }

  /** The whitened channel R^(-1/2) H, where R is the covariance of noise and interference. */
  public SubbandMatrices whitened() {
    return whitened;
  }

  /** The directions, one row for each layer. */
  public SubbandMatrices rows() {
    return rows;
  }

  /** The beams that serve the user alone: the directions themselves, or the nearest codewords. */
  public SubbandMatrices beams() {
    return beams;
  }

  /** A layer's SINR if all of the power went in its direction. */
  public double gain(int layer, int subband) {
    return gains[layer][subband];
  }

  /** The first of the sub-bands on which the first layer has its highest gain. */
  public int bestSubband() {
    return bestSubband;
  }

  /** The SINR of the first beam at full power. */
  public double aloneSinr(int subband) {
    return aloneSinr[subband];
  }

  /** Noise / (noise + interference) on a port. */
  public double noiseShare(int subband) {
    return noiseShare[subband];
  }

  /** {@link Listener#leakage}, over the noise and the interference. */
  public double leakage(int subband) {
    return leakage * noiseShare[subband];
  }

  /** A number that changes whenever the directions do. */
  public long version() {
    return version;
  }
}
