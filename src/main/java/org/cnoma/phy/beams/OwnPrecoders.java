package org.cnoma.phy.beams;

import java.util.Arrays;
import org.cnoma.channel.SubbandMatrices;

/** The precoders that a scheduler gave for one grant, by layer and sub-band. */
public final class OwnPrecoders {
  /** In the form of {@link Directions#beams}. */
  final SubbandMatrices beams;

  private final boolean[] given;

  /** None are given yet. */
  public OwnPrecoders(AntennaArrays arrays) {
    beams = arrays.newMatrices(arrays.settings().maxUserLayers(), arrays.bsPorts());
    given = new boolean[beams.rows() * beams.stride()];
  }

  public void clear() {
    Arrays.fill(given, false);
  }

  /** Takes a weight for each port. Their length, which is given, must be finite and above zero. */
  public void set(int layer, int subband, double[] real, double[] imaginary, double length) {
    given[layer * beams.stride() + subband] = true;
    for (int port = 0; port < beams.columns(); port++) {
      beams.real()[beams.start(layer, port) + subband] = (float) (real[port] / length);
      beams.imaginary()[beams.start(layer, port) + subband] = (float) (-imaginary[port] / length);
    }
  }

  boolean has(int layer, int subband) {
    return given[layer * beams.stride() + subband];
  }
}
