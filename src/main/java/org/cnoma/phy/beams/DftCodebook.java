package org.cnoma.phy.beams;

import java.util.Arrays;
import org.cnoma.channel.Ports;
import org.cnoma.channel.SpatialChannel;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.lanes.LaneMath;

/**
 * The beams of NR's Type I codebook: a DFT beam over the rows and the columns of ports, oversampled
 * four times, which the second polarisation repeats with a phase of 1, j, -1 or -j. Each layer and
 * sub-band has a codeword of its own, and a user's codewords are orthogonal.
 */
final class DftCodebook {
  private static final int OVERSAMPLING = 4;
  private static final float[] COSINES = {1, 0, -1, 0};
  private static final float[] SINES = {0, 1, 0, -1};

  private final Ports ports;
  private final int across;
  private final int phases;

  /** A row for each DFT beam, over the ports of one polarisation. It is alike on all sub-bands. */
  private final SubbandMatrices beams;

  DftCodebook(SpatialChannel spatial) {
    ports = spatial.ports();
    across = steps(ports.columns());
    int down = steps(ports.rows());
    phases = ports.polarisations() == 1 ? 1 : COSINES.length;
    beams = new SubbandMatrices(down * across, ports.rows() * ports.columns(), spatial.subbands());
    double amplitude = 1 / Math.sqrt(ports.atBaseStation());
    for (int beam = 0; beam < beams.rows(); beam++) {
      for (int port = 0; port < beams.columns(); port++) {
        int vertical = beam / across * (port / ports.columns());
        int horizontal = beam % across * (port % ports.columns());
        double angle = 2 * Math.PI * ((double) vertical / down + (double) horizontal / across);
        int start = beams.start(beam, port);
        Arrays.fill(
            beams.real(),
            start,
            start + beams.stride(),
            (float) (amplitude * StrictMath.cos(angle)));
        Arrays.fill(
            beams.imaginary(),
            start,
            start + beams.stride(),
            (float) (amplitude * StrictMath.sin(angle)));
      }
    }
  }

  private static int steps(int portsInLine) {
    return portsInLine == 1 ? 1 : OVERSAMPLING * portsInLine;
  }

  Search newSearch(AntennaArrays arrays, LaneMath math) {
    return new Search(arrays, math);
  }

  /** A codeword is numbered by its DFT beam, and within that by its phase. */
  private boolean orthogonal(int one, int other) {
    int horizontal = one / phases % across - other / phases % across;
    int vertical = one / phases / across - other / phases / across;
    return (horizontal != 0 && horizontal % OVERSAMPLING == 0)
        || (vertical != 0 && vertical % OVERSAMPLING == 0)
        || Math.abs(one % phases - other % phases) == 2;
  }

  /** One thread's search through the codebook. */
  final class Search {
    private final LaneMath math;
    private final int subbands;

    /** One direction, with a row for each polarisation, and its product with each DFT beam. */
    private final SubbandMatrices split;

    private final SubbandMatrices products;

    /** By sub-band and layer. */
    private final int[][] chosen;

    private Search(AntennaArrays arrays, LaneMath math) {
      this.math = math;
      subbands = arrays.spatial().subbands();
      split = arrays.newMatrices(ports.polarisations(), beams.columns());
      products = arrays.newMatrices(ports.polarisations(), beams.rows());
      chosen = new int[subbands][arrays.settings().maxUserLayers()];
    }

    /** Writes the nearest codeword to each direction, or zeros where no orthogonal one is left. */
    void quantise(SubbandMatrices directions, SubbandMatrices out) {
      LaneMath.clearRows(out, out.rows());
      for (int layer = 0; layer < directions.rows(); layer++) {
        int start = directions.start(layer, 0);
        System.arraycopy(directions.real(), start, split.real(), 0, split.real().length);
        System.arraycopy(directions.imaginary(), start, split.imaginary(), 0, split.real().length);
        math.timesAdjoint(split, split.rows(), beams, beams.rows(), products);
        for (int subband = 0; subband < subbands; subband++) {
          chosen[subband][layer] = nearest(layer, subband);
          if (chosen[subband][layer] >= 0) {
            write(chosen[subband][layer], layer, subband, out);
          }
        }
      }
    }

    private int nearest(int layer, int subband) {
      int best = -1;
      float bestPower = -1;
      float[] real = products.real();
      float[] imaginary = products.imaginary();
      for (int beam = 0; beam < beams.rows(); beam++) {
        int first = products.start(0, beam) + subband;
        int last = products.start(products.rows() - 1, beam) + subband;
        for (int phase = 0; phase < phases; phase++) {
          // With one polarisation, this doubles every amplitude alike.
          float x = real[first] + real[last] * COSINES[phase] + imaginary[last] * SINES[phase];
          float y = imaginary[first] + imaginary[last] * COSINES[phase] - real[last] * SINES[phase];
          if (x * x + y * y > bestPower && isFree(beam * phases + phase, layer, subband)) {
            bestPower = x * x + y * y;
            best = beam * phases + phase;
          }
        }
      }
      return best;
    }

    private boolean isFree(int codeword, int layer, int subband) {
      for (int earlier = 0; earlier < layer; earlier++) {
        if (chosen[subband][earlier] < 0 || !orthogonal(codeword, chosen[subband][earlier])) {
          return false;
        }
      }
      return true;
    }

    private void write(int codeword, int layer, int subband, SubbandMatrices out) {
      for (int port = 0; port < out.columns(); port++) {
        int phase = port < beams.columns() ? 0 : codeword % phases;
        int from = beams.start(codeword / phases, port % beams.columns());
        int to = out.start(layer, port) + subband;
        out.real()[to] =
            beams.real()[from] * COSINES[phase] - beams.imaginary()[from] * SINES[phase];
        out.imaginary()[to] =
            beams.real()[from] * SINES[phase] + beams.imaginary()[from] * COSINES[phase];
      }
    }
  }
}
