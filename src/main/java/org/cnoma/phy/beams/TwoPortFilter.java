package org.cnoma.phy.beams;

import org.cnoma.channel.SubbandMatrices;

/** The MMSE filter for two ports, where the inverse of R has a closed form. */
final class TwoPortFilter extends ReceiveFilter {
  /**
   * For each of the beam's layers: the real and the imaginary part on port 0, and then on port 1.
   */
  private final double[] wanted = new double[8];

  private int layers;

  // The covariance of all other beams is [a z; conj(z) d].
  private double a;
  private double d;
  private double zReal;
  private double zImaginary;

  private double leastWhite;

  TwoPortFilter(AntennaArrays arrays) {
    super(arrays);
  }

  @Override
  void tune(
      SubbandMatrices arriving,
      int subband,
      int first,
      int layerCount,
      long others,
      SubbandMatrices outside) {
    float[] real = arriving.real();
    float[] imaginary = arriving.imaginary();
    int toSecondPort = arriving.start(1, 0);
    double firstPower = outside.real()[subband];
    double secondPower = outside.real()[outside.start(1, 1) + subband];
    double crossReal = outside.real()[outside.start(0, 1) + subband];
    double crossImaginary = outside.imaginary()[outside.start(0, 1) + subband];
    leastWhite = SINGLE_ROUNDING * (firstPower + secondPower);
    for (long left = others; left != 0; left &= left - 1) {
      int at = arriving.start(0, Long.numberOfTrailingZeros(left)) + subband;
      double x0 = real[at];
      double y0 = imaginary[at];
      double x1 = real[at + toSecondPort];
      double y1 = imaginary[at + toSecondPort];
      firstPower += x0 * x0 + y0 * y0;
      secondPower += x1 * x1 + y1 * y1;
      crossReal += x0 * x1 + y0 * y1;
      crossImaginary += y0 * x1 - x0 * y1;
    }
    a = firstPower;
    d = secondPower;
    zReal = crossReal;
    zImaginary = crossImaginary;
    layers = layerCount;
    for (int layer = 0; layer < layers; layer++) {
      int at = arriving.start(0, first + layer) + subband;
      wanted[4 * layer] = real[at];
      wanted[4 * layer + 1] = imaginary[at];
      wanted[4 * layer + 2] = real[at + toSecondPort];
      wanted[4 * layer + 3] = imaginary[at + toSecondPort];
    }
  }

  @Override
  void receive(double white, boolean withFilterShare) {
    portShare = 2 / (a + d + 2 * white);
    double noise = white > leastWhite ? white : leastWhite;
    if (layers == 1) {
      filter(0, a + noise, d + noise, zReal, zImaginary, withFilterShare);
      return;
    }
    for (int layer = 0; layer < 2; layer++) {
      int other = 4 * (1 - layer);
      double x0 = wanted[other];
      double y0 = wanted[other + 1];
      double x1 = wanted[other + 2];
      double y1 = wanted[other + 3];
      filter(
          layer,
          a + noise + (x0 * x0 + y0 * y0),
          d + noise + (x1 * x1 + y1 * y1),
          zReal + (x0 * x1 + y0 * y1),
          zImaginary + (y0 * x1 - x0 * y1),
          false);
    }
  }

  /** With R = [p c; conj(c) q], the filter is v = (q f0 - c f1, p f1 - conj(c) f0) / det R. */
  private void filter(
      int layer, double p, double q, double cReal, double cImaginary, boolean withFilterShare) {
    double x0 = wanted[4 * layer];
    double y0 = wanted[4 * layer + 1];
    double x1 = wanted[4 * layer + 2];
    double y1 = wanted[4 * layer + 3];
    double v0Real = q * x0 - (cReal * x1 - cImaginary * y1);
    double v0Imaginary = q * y0 - (cReal * y1 + cImaginary * x1);
    double v1Real = p * x1 - (cReal * x0 + cImaginary * y0);
    double v1Imaginary = p * y1 - (cReal * y0 - cImaginary * x0);
    double determinant = p * q - (cReal * cReal + cImaginary * cImaginary);
    double least = p * q * DOUBLE_ROUNDING;
    determinant = determinant > least ? determinant : least;
    double passed = x0 * v0Real + y0 * v0Imaginary + x1 * v1Real + y1 * v1Imaginary;
    sinrs[layer] = passed > 0 ? passed / determinant : 0;
    if (withFilterShare) {
      double power =
          v0Real * v0Real + v0Imaginary * v0Imaginary + v1Real * v1Real + v1Imaginary * v1Imaginary;
      filterShare = passed > 0 ? power / (passed * determinant) : 0;
    }
  }
}
