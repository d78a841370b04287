package org.cnoma.paper;

/**
 * What an experiment measured.
 *
 * @param sumRate the mean over the trials of the sum of all users' rates, in bit/s/Hz
 * @param gap all zero unless the scheme is a baseline
 */
record Measurement(
    Experiment experiment, double sumRate, double standardError, double infeasibleShare, Gap gap) {
  /**
   * A baseline beside the closed form on the same draws, in bit/s/Hz.
   *
   * @param meanLoss how far it falls short on average
   * @param largestLoss the most that it fell short in one trial
   * @param largestGain the most that it came out ahead in one trial
   */
  record Gap(double meanLoss, double largestLoss, double largestGain) {
    static final Gap NONE = new Gap(0, 0, 0);

    /** This gap with one more trial's loss added. {@code trials} is their total number. */
    Gap with(double loss, int trials) {
      return new Gap(
          meanLoss + loss / trials, Math.max(largestLoss, loss), Math.max(largestGain, -loss));
    }
  }

  /** The closed form's sum rate on a baseline's draws. */
  double closedFormSumRate() {
    return sumRate + gap.meanLoss();
  }
}
