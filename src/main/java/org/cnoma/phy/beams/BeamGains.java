package org.cnoma.phy.beams;

import org.cnoma.engine.Log2;
import org.cnoma.phy.RbGains;
import org.cnoma.phy.RbSet;

/**
 * What one UE makes of one beam. These are the gains of the pair model: everything but the beam's
 * own signals and its own relay counts as interference.
 */
public final class BeamGains {
  /** By half of the TTI, and by an RB's offset in its sub-band. */
  final FilterOutput[][] outputs;

  private final int[] subbandOf;
  private final int[] offsetOf;

  /** It is 1 where the second half is like the first, or is not heard. */
  int halves;

  Beam beam;

  /** Whether the outputs have their filter shares. */
  boolean relays;

  BeamGains(AntennaArrays arrays) {
    outputs = new FilterOutput[2][arrays.offsets()];
    subbandOf = arrays.subbandOf;
    offsetOf = arrays.offsetOf;
    beam = new Beam(arrays, new Directions(arrays, 0));
  }

  /**
   * Fills in the gains of a lone user, or of one that may relay: by half, by layer and by RB. The
   * margin scales the signal.
   */
  public RbGains atRelay(double margin, double selfInterference, RbGains out) {
    out.clear();
    RbSet rbs = beam.rbs;
    double disturbance = relays ? selfInterference : 0;
    for (int half = 0; half < (beam.halfDuplex ? 1 : halves); half++) {
      FilterOutput[] atOffsets = outputs[half];
      for (int layer = 0; layer < beam.layers; layer++) {
        for (int i = 0; i < rbs.count(); i++) {
          int rb = rbs.get(i);
          FilterOutput output = atOffsets[offsetOf[rb]];
          int subband = subbandOf[rb];
          out.add(
              output.sinrs[layer][subband] * margin, disturbance * output.filterShares[subband]);
        }
      }
    }
    return out;
  }

  /** The same for a user that a relay reaches with these gains, one for each of the RBs' bands. */
  public RbGains atDestination(double margin, double[] d2dGains, RbGains out) {
    out.clear();
    RbSet rbs = beam.rbs;
    int step = rbs.bandCount() == 1 ? 0 : 1;
    for (int half = 0; half < (beam.halfDuplex ? 1 : halves); half++) {
      FilterOutput[] direct = outputs[half];
      FilterOutput[] relayed = outputs[beam.halfDuplex ? halves - 1 : half];
      for (int layer = 0; layer < beam.layers; layer++) {
        for (int i = 0; i < rbs.count(); i++) {
          int offset = offsetOf[rbs.get(i)];
          int subband = subbandOf[rbs.get(i)];
          out.add(
              direct[offset].sinrs[layer][subband] * margin,
              d2dGains[i * step] * relayed[offset].portShares[subband] * margin);
        }
      }
    }
    return out;
  }

  /** The mean of log2(1 + SINR) over the RBs, for the first layer in the first half. */
  public double capacity() {
    RbSet rbs = beam.rbs;
    double sum = 0;
    double product = 1;
    for (int i = 0; i < rbs.count(); i++) {
      product *= 1 + outputs[0][offsetOf[rbs.get(i)]].sinrs[0][subbandOf[rbs.get(i)]];
      if (product > 1e150) {
        sum += Log2.of(product);
        product = 1;
      }
    }
    return (sum + Log2.of(product)) / rbs.count();
  }

  /**
   * The mean of noise / (noise + interference): after the filter at a relay, and otherwise on a
   * port.
   */
  public double meanNoiseShare() {
    RbSet rbs = beam.rbs;
    double sum = 0;
    for (int i = 0; i < rbs.count(); i++) {
      FilterOutput output = outputs[0][offsetOf[rbs.get(i)]];
      sum += (relays ? output.filterShares : output.portShares)[subbandOf[rbs.get(i)]];
    }
    return sum / rbs.count();
  }
}
