package org.cnoma.phy.beams;

import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.lanes.LaneMath;

/**
 * A UE's linear filter for each layer, on all sub-bands. A layer arrives as the vector f, amid
 * noise and interference of the covariance R, which holds the beam's other layers too. MMSE takes
 * the filter v = R^-1 f, and maximum ratio v = f. The SINR is |v^H f|² / (v^H R v).
 */
final class ReceiveFilter {

  private final LaneMath math;
  private final boolean mmse;
  private final int ports;
  private final int subbands;
  private final SubbandMatrices covariance;
  private final SubbandMatrices vector;

  ReceiveFilter(AntennaArrays arrays, LaneMath math) {
    this.math = math;
    mmse = arrays.settings().receiver() == MimoSettings.Filter.MMSE;
    ports = arrays.uePorts();
    subbands = arrays.spatial().subbands();

    covariance = arrays.newMatrices(ports, ports);
    vector = arrays.newMatrices(ports, 1);
  }

  /**
   * Receives the layers that are the first columns of a matrix.
   *
   * @param interference the covariance of all other beams
   * @param white by sub-band, the noise and the interference that is independent on each port
   * @param withFilterShare whether the filter shares are needed
   */
  void receive(
      SubbandMatrices wanted,
      int layers,
      SubbandMatrices interference,
      float[] white,
      boolean withFilterShare,
      FilterOutput out) {
    for (int layer = layers - 1; layer >= 0; layer--) {
      if (mmse && ports == 2) {
        TwoPortFilter.receive(wanted, layer, layers, interference, white, out);
        continue;
      }
      LaneMath.copy(interference, covariance);
      math.addGram(wanted, ports, 0, layer, covariance);
      math.addGram(wanted, ports, layer + 1, layers - layer - 1, covariance);
      addWhite(white, out.portShares);
      for (int port = 0; port < ports; port++) {
        int from = wanted.start(port, layer);
        System.arraycopy(wanted.real(), from, vector.real(), vector.start(port, 0), subbands);
        System.arraycopy(
            wanted.imaginary(), from, vector.imaginary(), vector.start(port, 0), subbands);
      }
      if (mmse && ports > 1) {
        filterAgainstInterference(
            out.sinrs[layer], withFilterShare && layer == 0, out.filterShares);
      } else {
        filterAlongSignal(out.sinrs[layer], out.filterShares);
      }
    }
  }

  private void addWhite(float[] white, double[] portShares) {
    float[] real = covariance.real();
    int diagonalStep = covariance.start(1, 1);
    for (int subband = 0; subband < subbands; subband++) {
      double trace = 0;
      for (int at = subband; at < real.length; at += diagonalStep) {
        real[at] += white[subband];
        trace += real[at];
      }
      portShares[subband] = ports / trace;
    }
  }

  /** With R = U^H U, the SINR is |U^-H f|². */
  private void filterAgainstInterference(
      double[] out, boolean withFilterShare, double[] filterShares) {
    math.factor(covariance, ports);
    math.solveLower(covariance, ports, vector);
    for (int subband = 0; subband < subbands; subband++) {
      out[subband] = vectorPower(subband);
    }
    if (withFilterShare) {
      math.solveUpper(covariance, ports, vector);
      for (int subband = 0; subband < subbands; subband++) {
        filterShares[subband] = out[subband] > 0 ? vectorPower(subband) / out[subband] : 0;
      }
    }
  }

  private void filterAlongSignal(double[] out, double[] filterShares) {
    for (int subband = 0; subband < subbands; subband++) {
      double passed = 0;
      for (int row = 0; row < ports; row++) {
        int one = vector.start(row, 0) + subband;
        passed +=
            covariance.real()[covariance.start(row, row) + subband] * LaneMath.power(vector, one);
        for (int column = row + 1; column < ports; column++) {
          passed +=
              2
                  * crossTerm(
                      one,
                      covariance.start(row, column) + subband,
                      vector.start(column, 0) + subband);
        }
      }
      double power = vectorPower(subband);
      filterShares[subband] = passed > power ? power / passed : 1;
      out[subband] = power * filterShares[subband];
    }
  }

  /** The real part of conj(f(i)) R(i, j) f(j). */
  private double crossTerm(int one, int entry, int other) {
    double oneReal = vector.real()[one];
    double oneImaginary = vector.imaginary()[one];
    double real = oneReal * vector.real()[other] + oneImaginary * vector.imaginary()[other];
    double imaginary = oneReal * vector.imaginary()[other] - oneImaginary * vector.real()[other];
    return covariance.real()[entry] * real - covariance.imaginary()[entry] * imaginary;
  }

  private double vectorPower(int subband) {
    double sum = 0;
    for (int port = 0; port < ports; port++) {
      sum += LaneMath.power(vector, vector.start(port, 0) + subband);
    }
    return sum;
  }
}
