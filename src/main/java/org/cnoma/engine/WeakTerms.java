package org.cnoma.engine;

/**
 * What the columns of the matrix need to know of their weak users, over a whole TTI or over half of
 * one. With {@code b} for the SNR and {@code t} for the target, these are the terms that all rows
 * share. They are kept finite and away from zero, so that no kernel meets a NaN.
 */
final class WeakTerms {
  static final double LEAST_SNR = 1e-100;

  /** Keeps {@code 0 / 0} out of the crossing power of a pair without D2D link or interference. */
  static final double LEAST_DIVISOR = 1e-300;

  /**
   * This factor lowers a target by more than the rounding error of a relay power that just meets
   * it.
   */
  private static final double EASE = 1 - 0x1p-48;

  final boolean halfDuplex;
  int count;
  double highestTarget;
  double[] snr = {};
  double[] target = {};

  /** {@code t} times {@link #EASE}. */
  double[] eased = {};

  /** {@code 1 / (1 + t)}. */
  double[] share = {};

  /** {@code (b - t) / (b (1 + t))}: the greatest beta with a silent relay. */
  double[] silentBeta = {};

  WeakTerms(boolean halfDuplex) {
    this.halfDuplex = halfDuplex;
  }

  void set(CellProblem cell, int[] users, int count) {
    this.count = count;
    int stride = Kernels.padded(count);
    if (snr.length < stride) {
      snr = new double[stride];
      target = new double[stride];
      eased = new double[stride];
      share = new double[stride];
      silentBeta = new double[stride];
    }
    Mode mode = halfDuplex ? Mode.HD : Mode.FD;
    highestTarget = 0;
    for (int j = 0; j < stride; j++) {
      double b = j < count ? cell.snr(users[j]) : 0;
      double t = j < count ? cell.weakTarget(users[j], mode) : 0;
      b = b < LEAST_SNR ? LEAST_SNR : b;
      t = t > 2 * Require.MAX_GAIN ? 2 * Require.MAX_GAIN : t;
      snr[j] = b;
      target[j] = t;
      eased[j] = t * EASE;
      share[j] = 1 / (1 + t);
      silentBeta[j] = (b - t) / b * share[j];
      highestTarget = t > highestTarget ? t : highestTarget;
    }
  }
}
