package org.cnoma.phy.beams;

import org.cnoma.engine.Log2;
import org.cnoma.phy.RbGains;

/**
 * What one UE makes of one beam, by half of the TTI and by the beam's RB. These are the gains of
 * the pair model: everything but the beam's own signals and its own relay counts as interference.
 */
public final class BeamGains {
  /** The SINR at the beam's full power. All RBs of one layer come before those of the next. */
  final double[][] sinrs;

  /** Noise / (noise + interference) after the receive filter. The self-interference meets this. */
  final double[][] filterShares;

  /** The same on one port. The relay's signal meets this, since D2D links have no arrays. */
  final double[][] portShares;

  int halves;
  int rbs;
  int layers;
  boolean halfDuplex;

  BeamGains(AntennaArrays arrays) {
    sinrs = new double[2][arrays.sinrsPerHalf()];
    filterShares = new double[2][arrays.resourceBlocks()];
    portShares = new double[2][arrays.resourceBlocks()];
  }

  /** Fills in the gains of a lone user, or of one that may relay. The margin scales the signal. */
  public RbGains atRelay(double margin, double selfInterference, RbGains out) {
    out.clear();
    for (int half = 0; half < (halfDuplex ? 1 : halves); half++) {
      for (int layer = 0; layer < layers; layer++) {
        for (int i = 0; i < rbs; i++) {
          out.add(sinrs[half][layer * rbs + i] * margin, selfInterference * filterShares[half][i]);
        }
      }
    }
    return out;
  }

  /**
   * Fills in the gains of a user that a relay reaches with these gains, one for each of its bands.
   */
  public RbGains atDestination(double margin, double[] d2dGains, int bands, RbGains out) {
    out.clear();
    for (int half = 0; half < (halfDuplex ? 1 : halves); half++) {
      double[] shares = portShares[halfDuplex ? halves - 1 : half];
      for (int layer = 0; layer < layers; layer++) {
        for (int i = 0; i < rbs; i++) {
          out.add(
              sinrs[half][layer * rbs + i] * margin,
              d2dGains[bands == 1 ? 0 : i] * shares[i] * margin);
        }
      }
    }
    return out;
  }

  /** The mean of log2(1 + SINR) over the RBs, for the first layer in the first half. */
  public double capacity() {
    double sum = 0;
    double product = 1;
    for (int i = 0; i < rbs; i++) {
      product *= 1 + sinrs[0][i];
      if (product > 1e150 || i == rbs - 1) {
        sum += Log2.of(product);
        product = 1;
      }
    }
    return sum / rbs;
  }

  public double meanFilterShare() {
    return mean(filterShares[0]);
  }

  public double meanPortShare() {
    return mean(portShares[0]);
  }

  private double mean(double[] values) {
    double sum = 0;
    for (int i = 0; i < rbs; i++) {
      sum += values[i];
    }
    return sum / rbs;
  }
}
