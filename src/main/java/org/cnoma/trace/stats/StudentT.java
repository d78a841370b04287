package org.cnoma.trace.stats;

import org.hipparchus.distribution.continuous.TDistribution;

/** Student's t distribution, for confidence intervals. */
public final class StudentT {
  private static final double ACCURACY = 1e-13;

  private StudentT() {}

  /** The half-width of a 95% confidence interval, in standard errors, for this many samples. */
  public static double factor95(int samples) {
    // A float drops the last digits, which depend on the platform's logarithm.
    return (float) new TDistribution(samples - 1, ACCURACY).inverseCumulativeProbability(0.975);
  }
}
