package org.cnoma.channel;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Pearson's correlation of two samples. */
public final class Pearson {
  private Pearson() {}

  public static double of(double[] x, double[] y) {
    return covariance(x, y) / Math.sqrt(covariance(x, x) * covariance(y, y));
  }

  private static double covariance(double[] x, double[] y) {
    double meanX = Arrays.stream(x).average().orElseThrow();
    double meanY = Arrays.stream(y).average().orElseThrow();
    return IntStream.range(0, x.length).mapToDouble(i -> (x[i] - meanX) * (y[i] - meanY)).sum()
        / x.length;
  }
}
