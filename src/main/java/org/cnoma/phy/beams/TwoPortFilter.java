package org.cnoma.phy.beams;

import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.lanes.LaneMath;

/** The MMSE filter of {@link ReceiveFilter} for two ports, where R's inverse has a closed form. */
final class TwoPortFilter {
  private TwoPortFilter() {}

  /** With R = [a z; conj(z) d], the filter is v = (d f0 - z f1, a f1 - conj(z) f0) / det R. */
  static void receive(
      SubbandMatrices wanted,
      int layer,
      int layers,
      SubbandMatrices interference,
      float[] white,
      FilterOutput out) {
    float[] real = wanted.real();
    float[] imaginary = wanted.imaginary();
    int first = wanted.start(0, layer);
    int toSecond = wanted.start(1, 0);
    int corner = interference.start(0, 1);
    int last = interference.start(1, 1);
    double[] sinrs = out.sinrs[layer];
    for (int subband = 0; subband < white.length; subband++) {
      double noise = white[subband];
      double a = noise + interference.real()[subband];
      double d = noise + interference.real()[last + subband];
      double zReal = interference.real()[corner + subband];
      double zImaginary = interference.imaginary()[corner + subband];
      if (layers == 2) {
        int other = wanted.start(0, 1 - layer) + subband;
        a += LaneMath.power(wanted, other);
        d += LaneMath.power(wanted, other + toSecond);
        double x = real[other + toSecond];
        double y = imaginary[other + toSecond];
        zReal += real[other] * x + imaginary[other] * y;
        zImaginary += imaginary[other] * x - real[other] * y;
      }
      double x0 = real[first + subband];
      double y0 = imaginary[first + subband];
      double x1 = real[first + toSecond + subband];
      double y1 = imaginary[first + toSecond + subband];
      double v0Real = d * x0 - (zReal * x1 - zImaginary * y1);
      double v0Imaginary = d * y0 - (zReal * y1 + zImaginary * x1);
      double v1Real = a * x1 - (zReal * x0 + zImaginary * y0);
      double v1Imaginary = a * y1 - (zReal * y0 - zImaginary * x0);
      double determinant = a * d - (zReal * zReal + zImaginary * zImaginary);
      double least = a * d * LaneMath.LEAST_PIVOT_SHARE;
      determinant = determinant > least ? determinant : least;
      double passed = x0 * v0Real + y0 * v0Imaginary + x1 * v1Real + y1 * v1Imaginary;
      sinrs[subband] = passed > 0 ? passed / determinant : 0;
      if (layer == 0) {
        double power =
            v0Real * v0Real
                + v0Imaginary * v0Imaginary
                + v1Real * v1Real
                + v1Imaginary * v1Imaginary;
        out.filterShares[subband] = passed > 0 ? power / (passed * determinant) : 0;
        out.portShares[subband] = 2 / (a + d);
      }
    }
  }
}
