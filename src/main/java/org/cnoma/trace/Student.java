package org.cnoma.trace;

import org.cnoma.input.Internal;
import umontreal.ssj.probdist.StudentDist;

/** Student's t distribution, for intervals. */
@Internal
public final class Student {
  private Student() {}

  /** The standard errors on each side of the mean of this many samples in a 95% interval. */
  public static double factor95(int samples) {
    // A float drops the last digits, which depend on the platform's logarithm.
    return (float) StudentDist.inverseF(samples - 1, 0.975);
  }
}
