package org.cnoma.phy.link;

import org.cnoma.engine.Exp2;
import org.cnoma.engine.Log2;

/**
 * The information that the bits of a Gray-mapped QAM symbol carry through Gaussian noise:
 *
 * <pre>
 * I = Qm - sum over bits of E[log2(sum of p(y|x) over all x / the same over x with the sent bit)]
 * </pre>
 *
 * <p>The two axes of the constellation are alike and independent, so one is integrated.
 */
final class QamInformation {
  // The trapezoid rule, over noise of variance 1/2. Beyond 5 its density is below 1e-11.
  private static final double NOISE_STEP = 0.25;
  private static final int NOISE_STEPS = 20;

  private QamInformation() {}

  /** Qm - I, in bits a symbol. It keeps its precision where I is close to Qm. */
  static double missingBits(int modulationOrder, double sinr) {
    int levels = 1 << (modulationOrder / 2);
    double spacing = Math.sqrt(6 * sinr / (levels * levels - 1));
    double[] likelihoods = new double[levels];
    double sum = 0;
    double weights = 0;
    // The upper half of the levels mirrors the lower one.
    for (int sent = 0; sent < levels / 2; sent++) {
      for (int step = -NOISE_STEPS; step <= NOISE_STEPS; step++) {
        for (int level = 0; level < levels; level++) {
          double distance = (sent - level) * spacing + step * NOISE_STEP;
          likelihoods[level] = Exp2.of(-Exp2.LOG2_E * distance * distance);
        }
        // The likelihood of the level that was sent is also the density of this noise.
        sum += likelihoods[sent] * missingBits(likelihoods, sent);
        weights += likelihoods[sent];
      }
    }
    return 2 * sum / weights;
  }

  private static double missingBits(double[] likelihoods, int sent) {
    double odds = 1;
    for (int bit = 1; bit < likelihoods.length; bit <<= 1) {
      double right = 0;
      double wrong = 0;
      for (int level = 0; level < likelihoods.length; level++) {
        if (((gray(level) ^ gray(sent)) & bit) == 0) {
          right += likelihoods[level];
        } else {
          wrong += likelihoods[level];
        }
      }
      odds *= 1 + wrong / right;
    }
    return Log2.of(odds);
  }

  private static int gray(int level) {
    return level ^ (level >> 1);
  }
}
