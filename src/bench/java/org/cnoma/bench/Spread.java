package org.cnoma.bench;

import java.util.Arrays;

/** The range and the middle of an odd number of measurements. */
record Spread(double least, double median, double most) {
  static Spread of(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    return new Spread(sorted[0], median, sorted[sorted.length - 1]);
  }
}
