package org.cnoma.engine;

/**
 * The input of {@link PowerControl}: one pair's gains and limits. Set what changes and solve again.
 * A new problem has no gains, relay budget, minimum rates or residual, equal weights, and a relay
 * capable of full duplex. Setters refuse NaN, negative numbers and gains above 1e30.
 */
public final class PairProblem {
  private double snrStrong;
  private double snrWeak;
  private double d2dGain;
  private double selfInterferenceGain;
  private double relayBudget;
  private RelayAbility relayAbility = RelayAbility.FD;
  private double strongFull;
  private double weakFull;
  private double strongHalf;
  private double weakHalf;
  private double sicResidual;
  private double weightStrong = 1;
  private double weightWeak = 1;

  /**
   * Sets the channel.
   *
   * @param snrStrong {@code a}: the strong user's SNR at the base station's full power
   * @param snrWeak {@code b}: the same for the weak user; it may exceed {@code a}
   * @param d2dGain {@code d}: the weak user's SNR for each watt of relay power
   * @param selfInterferenceGain {@code s}: the relay's interference with itself, over its noise,
   *     for each watt
   */
  public PairProblem gains(
      double snrStrong, double snrWeak, double d2dGain, double selfInterferenceGain) {
    this.snrStrong = Require.gain(snrStrong, "the strong user's SNR");
    this.snrWeak = Require.gain(snrWeak, "the weak user's SNR");
    this.d2dGain = Require.gain(d2dGain, "the D2D gain");
    this.selfInterferenceGain = Require.gain(selfInterferenceGain, "the self-interference gain");
    return this;
  }

  /** Sets the most power that the relay may use. */
  public PairProblem relayBudget(double watts) {
    relayBudget = Require.gain(watts, "the relay budget");
    return this;
  }

  public double relayBudget() {
    return relayBudget;
  }

  /** Sets what the strong user can do as a relay; {@link Mode#first} gives the fall-backs. */
  public PairProblem relayAbility(RelayAbility ability) {
    relayAbility = ability;
    return this;
  }

  public RelayAbility relayAbility() {
    return relayAbility;
  }

  /**
   * Sets the SINR targets from minimum Shannon rates in bit/s/Hz. That takes four calls of {@link
   * StrictMath#pow}, so keep this method out of inner loops.
   */
  public PairProblem minRates(double strong, double weak) {
    return sinrTargets(
        Rates.sinrFor(Mode.FD, Require.target(strong, "the strong user's minimum rate")),
        Rates.sinrFor(Mode.FD, Require.target(weak, "the weak user's minimum rate")),
        Rates.sinrFor(Mode.HD, strong),
        Rates.sinrFor(Mode.HD, weak));
  }

  /**
   * Sets the SINR that each user needs over a whole TTI (FD and NOMA) and over half of one (HD). An
   * infinite target rules that kind of transmission out.
   */
  public PairProblem sinrTargets(
      double strongFull, double weakFull, double strongHalf, double weakHalf) {
    this.strongFull = Require.target(strongFull, "an SINR target");
    this.weakFull = Require.target(weakFull, "an SINR target");
    this.strongHalf = Require.target(strongHalf, "an SINR target");
    this.weakHalf = Require.target(weakHalf, "an SINR target");
    return this;
  }

  /** Sets the share of the weak user's signal, from 0 to 1, that SIC leaves behind. */
  public PairProblem sicResidual(double epsilon) {
    sicResidual = Require.share(epsilon, "the SIC residual");
    return this;
  }

  public double sicResidual() {
    return sicResidual;
  }

  /** Sets the weights of the two rates in the objective. */
  public PairProblem weights(double strong, double weak) {
    weightStrong = Require.finite(strong, "the strong user's weight");
    weightWeak = Require.finite(weak, "the weak user's weight");
    return this;
  }

  public double snrStrong() {
    return snrStrong;
  }

  public double snrWeak() {
    return snrWeak;
  }

  public double d2dGain() {
    return d2dGain;
  }

  /** The self-interference gain that counts in a mode: zero in all but FD. */
  public double selfInterferenceGain(Mode mode) {
    return mode == Mode.FD ? selfInterferenceGain : 0;
  }

  /** The SINR that the strong user needs in a mode. */
  public double strongTarget(Mode mode) {
    return mode == Mode.HD ? strongHalf : strongFull;
  }

  /** The SINR that the weak user's message needs in a mode, at both receivers. */
  public double weakTarget(Mode mode) {
    return mode == Mode.HD ? weakHalf : weakFull;
  }

  public double weightStrong() {
    return weightStrong;
  }

  public double weightWeak() {
    return weightWeak;
  }
}
