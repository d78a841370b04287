package org.cnoma.engine;

/** How one pair is served. Solvers overwrite it. All numbers of an infeasible pair are zero. */
public final class PairSolution {
  /** The relative shortfall in SINR that is put down to rounding. */
  static final double SLACK = 1e-12;

  private boolean feasible;
  private Mode mode = Mode.NOMA;
  private double alpha;
  private double relayPower;
  private double sinrStrong;
  private double sinrWeak;
  private double rateStrong;
  private double rateWeak;

  /** Whether both users get their minimum. */
  public boolean feasible() {
    return feasible;
  }

  /** The mode to use; never {@code HYBRID}. */
  public Mode mode() {
    return mode;
  }

  /** The weak user's share of the base station's power. */
  public double alpha() {
    return alpha;
  }

  /** The relay's power in watts. */
  public double relayPower() {
    return relayPower;
  }

  /** The strong user's SINR for its own message. */
  public double sinrStrong() {
    return sinrStrong;
  }

  /** The SINR of the weak user's message: the lower of that at SIC and that after combining. */
  public double sinrWeak() {
    return sinrWeak;
  }

  /** The strong user's Shannon rate in bit/s/Hz. */
  public double rateStrong() {
    return rateStrong;
  }

  /** The weak user's Shannon rate in bit/s/Hz. */
  public double rateWeak() {
    return rateWeak;
  }

  /** The sum of both rates. */
  public double sumRate() {
    return rateStrong + rateWeak;
  }

  /** 2 to the power of the sum rate, or 0 if infeasible. */
  double growth() {
    double product = feasible ? (1 + sinrStrong) * (1 + sinrWeak) : 0;
    return mode == Mode.HD ? Math.sqrt(product) : product;
  }

  /** Stores an operating point that the caller has found feasible, with its SINRs and rates. */
  void set(PairProblem pair, Mode mode, double alpha, double relayPower) {
    double selfInterference = relayPower * pair.selfInterferenceGain(mode);
    set(
        mode,
        alpha,
        relayPower,
        Rates.strongSinr(pair.snrStrong(), alpha, selfInterference, pair.sicResidual()),
        Math.min(
            Rates.sicSinr(pair.snrStrong(), alpha, selfInterference),
            Rates.combinedSinr(pair.snrWeak(), alpha, relayPower * pair.d2dGain())));
  }

  private void set(Mode mode, double alpha, double relayPower, double strong, double weak) {
    this.feasible = true;
    this.mode = mode;
    this.alpha = alpha;
    this.relayPower = relayPower;
    this.sinrStrong = strong;
    this.sinrWeak = weak;
    this.rateStrong = Rates.rate(mode, strong);
    this.rateWeak = Rates.rate(mode, weak);
  }

  /** Serves one user alone, for the whole TTI, if its SNR meets its target. */
  void setAlone(double snr, double target) {
    if (snr >= target * (1 - SLACK)) {
      set(Mode.NOMA, 0, 0, snr, 0);
    } else {
      setInfeasible(Mode.NOMA);
    }
  }

  void setInfeasible(Mode mode) {
    this.mode = mode;
    feasible = false;
    alpha = 0;
    relayPower = 0;
    sinrStrong = 0;
    sinrWeak = 0;
    rateStrong = 0;
    rateWeak = 0;
  }

  void copyFrom(PairSolution other) {
    feasible = other.feasible;
    mode = other.mode;
    alpha = other.alpha;
    relayPower = other.relayPower;
    sinrStrong = other.sinrStrong;
    sinrWeak = other.sinrWeak;
    rateStrong = other.rateStrong;
    rateWeak = other.rateWeak;
  }
}
