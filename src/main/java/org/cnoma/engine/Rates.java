package org.cnoma.engine;

/**
 * The SINRs and rates of a pair. Noise is 1, {@code alpha} is the weak user's share of the base
 * station's power and {@code beta = 1 - alpha} the strong user's. {@code a} and {@code b} are the
 * strong and the weak user's SNR at full power.
 */
public final class Rates {
  private Rates() {}

  /**
   * The strong user's SINR for its own message, {@code beta a / (1 + p s + epsilon alpha a)}.
   *
   * @param selfInterference {@code p s}: relay power times self-interference gain, in FD alone
   * @param sicResidual {@code epsilon}: the share of the weak user's signal that SIC leaves behind
   */
  public static double strongSinr(
      double snrStrong, double alpha, double selfInterference, double sicResidual) {
    return (1 - alpha) * snrStrong / (1 + selfInterference + sicResidual * alpha * snrStrong);
  }

  /**
   * The strong user's SINR for the weak user's message, {@code alpha a / (beta a + 1 + p s)}.
   *
   * @param selfInterference {@code p s}: relay power times self-interference gain, in FD alone
   */
  public static double sicSinr(double snrStrong, double alpha, double selfInterference) {
    return alpha * snrStrong / ((1 - alpha) * snrStrong + 1 + selfInterference);
  }

  /**
   * The weak user's SINR after combining, {@code p d + alpha b / (beta b + 1)}.
   *
   * @param relayedSnr {@code p d}: relay power times D2D gain
   */
  public static double combinedSinr(double snrWeak, double alpha, double relayedSnr) {
    return relayedSnr + alpha * snrWeak / ((1 - alpha) * snrWeak + 1);
  }

  /** The Shannon rate in bit/s/Hz, {@code f log2(1 + sinr)}, where f is the mode's time share. */
  public static double rate(Mode mode, double sinr) {
    return mode.timeShare() * Log2.of(1 + sinr);
  }

  /** The SINR that carries a rate in bit/s/Hz: the inverse of {@link #rate}. */
  public static double sinrFor(Mode mode, double rate) {
    return StrictMath.pow(2, rate / mode.timeShare()) - 1;
  }
}
