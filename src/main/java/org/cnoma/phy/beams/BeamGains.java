package org.cnoma.phy.beams;

import org.cnoma.engine.Log2;
import org.cnoma.phy.RbGains;

/**
 * One UE's gains on one beam, after its receive filter. These are the gains of the pair model:
 * everything but the beam's own signals and its own relay counts as interference.
 */
public final class BeamGains {
  /** By half of the TTI. */
  final FilterOutput[] outputs;

  /** Whether the UE may be the beam's relay. Only then do the outputs have their filter shares. */
  boolean relays;

  /** The halves that have outputs: 1 where the second is like the first or is not heard, or 2. */
  private int halves;

  Beam beam;

  BeamGains(AntennaArrays arrays) {
    outputs = new FilterOutput[] {new FilterOutput(arrays), new FilterOutput(arrays)};
    beam = new Beam(arrays, new Directions(arrays, 0));
  }

  /** Turns to a beam, of which only the first half counts until {@link #compareHalves}. */
  void start(Beam heard, boolean mayRelay) {
    beam = heard;
    relays = mayRelay;
    halves = 1;
  }

  /** Counts the second half too, if its output differs from that of the first. */
  void compareHalves() {
    halves = outputs[0].holdsSameAs(outputs[1], beam.rbs.count(), beam.layers) ? 1 : 2;
  }

  /**
   * Fills in the gains of a lone user, or of one that may relay: by half, by layer and by RB. The
   * margin scales the signal.
   */
  public RbGains atRelay(double margin, double selfInterference, RbGains out) {
    out.clear();
    double disturbance = relays ? selfInterference : 0;
    for (int half = 0; half < (beam.halfDuplex ? 1 : halves); half++) {
      for (int layer = 0; layer < beam.layers; layer++) {
        double[] sinrs = outputs[half].sinrs[layer];
        double[] shares = outputs[half].filterShares;
        for (int i = 0; i < beam.rbs.count(); i++) {
          out.add(sinrs[i] * margin, disturbance * shares[i]);
        }
      }
    }
    return out;
  }

  /** The same for a user that a relay reaches with these gains, one for each of the RBs' bands. */
  public RbGains atDestination(double margin, double[] d2dGains, RbGains out) {
    out.clear();
    int step = beam.rbs.bandCount() == 1 ? 0 : 1;
    for (int half = 0; half < (beam.halfDuplex ? 1 : halves); half++) {
      for (int layer = 0; layer < beam.layers; layer++) {
        double[] sinrs = outputs[half].sinrs[layer];
        double[] shares = outputs[beam.halfDuplex ? halves - 1 : half].portShares;
        for (int i = 0; i < beam.rbs.count(); i++) {
          out.add(sinrs[i] * margin, d2dGains[i * step] * shares[i] * margin);
        }
      }
    }
    return out;
  }

  /** The mean of log2(1 + SINR) over the RBs, for the first layer in the first half. */
  public double capacity() {
    double[] sinrs = outputs[0].sinrs[0];
    double sum = 0;
    double product = 1;
    for (int i = 0; i < beam.rbs.count(); i++) {
      product *= 1 + sinrs[i];
      if (product > 1e150) {
        sum += Log2.of(product);
        product = 1;
      }
    }
    return (sum + Log2.of(product)) / beam.rbs.count();
  }

  /**
   * The mean of noise / (noise + interference): after the filter at a relay, and otherwise on a
   * port.
   */
  public double meanNoiseShare() {
    double[] shares = relays ? outputs[0].filterShares : outputs[0].portShares;
    double sum = 0;
    for (int i = 0; i < beam.rbs.count(); i++) {
      sum += shares[i];
    }
    return sum / beam.rbs.count();
  }
}
