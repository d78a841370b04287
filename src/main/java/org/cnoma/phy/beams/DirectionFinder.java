package org.cnoma.phy.beams;

import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.lanes.Eigenvectors;
import org.cnoma.phy.lanes.LaneMath;
import org.jspecify.annotations.Nullable;

/** Works out a user's {@link Directions} from its report. */
public final class DirectionFinder {
  private final LaneMath math;
  private final int subbands;
  private final int uePorts;
  private final boolean nullsInterference;
  private final Eigenvectors eigenvectors;
  private final SubbandMatrices square;
  private final SubbandMatrices vectors;
  private final SubbandMatrices heard;
  private final float[] factors;
  private final DftCodebook.@Nullable Search search;

  DirectionFinder(AntennaArrays arrays, LaneMath math, @Nullable DftCodebook codebook) {
    this.math = math;
    subbands = arrays.spatial().subbands();
    uePorts = arrays.uePorts();
    nullsInterference = arrays.settings().receiver() == MimoSettings.Filter.MMSE;
    eigenvectors = new Eigenvectors(uePorts);
    square = arrays.newMatrices(uePorts, uePorts);
    vectors = arrays.newMatrices(uePorts, uePorts);
    heard = arrays.newMatrices(1, uePorts);
    factors = new float[arrays.stride()];
    search = codebook == null ? null : codebook.newSearch(arrays, math);
  }

  /** Finds the directions of a channel under the measured interference. */
  public void find(
      SubbandMatrices channel, MeasuredInterference interference, double leakage, Directions out) {
    whiten(channel, interference, out);
    LaneMath.clearRows(square, uePorts);
    math.addGram(out.whitened, uePorts, 0, channel.columns(), square);
    for (int subband = 0; subband < subbands; subband++) {
      eigenvectors.solve(square, subband, vectors);
    }
    math.adjointTimes(vectors, out.whitened, out.rows.rows(), out.rows);
    for (int layer = 0; layer < out.rows.rows(); layer++) {
      float[] gains = out.gains[layer];
      math.rowPower(out.rows, layer, gains);
      for (int subband = 0; subband < subbands; subband++) {
        factors[subband] =
            gains[subband] > Float.MIN_NORMAL ? 1 / (float) Math.sqrt(gains[subband]) : 0;
      }
      math.scaleRow(out.rows, layer, factors);
    }
    if (search != null) {
      search.quantise(out.rows, out.beams);
      math.timesAdjoint(out.beams, 1, out.whitened, uePorts, heard);
      math.rowPower(heard, 0, out.aloneSinr);
    }
    out.bestSubband = 0;
    for (int subband = 1; subband < subbands; subband++) {
      if (out.gains[0][subband] > out.gains[0][out.bestSubband]) {
        out.bestSubband = subband;
      }
    }
    out.leakage = leakage;
    out.version++;
  }

  /**
   * A maximum-ratio receiver cannot null anything, so only the mean over its ports counts for it.
   */
  private void whiten(SubbandMatrices channel, MeasuredInterference interference, Directions out) {
    if (nullsInterference) {
      LaneMath.copy(interference.covariance(), square);
    } else {
      LaneMath.clearRows(square, uePorts);
    }
    for (int subband = 0; subband < subbands; subband++) {
      double onAPort = interference.onAPort(subband);
      out.noiseShare[subband] = (float) (1 / onAPort);
      for (int port = 0; port < uePorts; port++) {
        square.real()[square.start(port, port) + subband] +=
            (float) (nullsInterference ? interference.noiseRise(subband) : onAPort);
      }
    }
    math.factor(square, uePorts);
    LaneMath.copy(channel, out.whitened);
    math.solveLower(square, uePorts, out.whitened);
  }
}
