package org.cnoma.engine;

import java.util.Arrays;
import java.util.Objects;

/**
 * The input of {@link CellSolver}: the users of one cell, numbered from 0. It grows as needed and
 * is meant to be filled anew for each decision. Setters refuse NaN, negative numbers and gains
 * above 1e30.
 */
public final class CellProblem {
  private static final D2dGains NO_LINKS = (strong, weak) -> 0;

  private int users;
  private double[] snr = {};
  private double[] selfInterference = {};
  private double[] relayBudget = {};
  private RelayAbility[] relayAbility = {};
  private double[] strongFull = {};
  private double[] weakFull = {};
  private double[] strongHalf = {};
  private double[] weakHalf = {};
  private double sicResidual;
  private D2dGains d2d = NO_LINKS;

  // The last minimum rate and its SINR targets are cached, since most users share one rate and
  // StrictMath.pow is slow.
  private double lastRate;
  private double lastFull;
  private double lastHalf;

  /**
   * Starts a cell whose users have no gain, no relay budget and no minimum. The residual and the
   * D2D gains stay as they are.
   */
  public CellProblem reset(int users) {
    if (users < 0) {
      throw new IllegalArgumentException("a cell cannot have " + users + " users");
    }
    this.users = users;
    snr = cleared(snr);
    selfInterference = cleared(selfInterference);
    relayBudget = cleared(relayBudget);
    strongFull = cleared(strongFull);
    weakFull = cleared(weakFull);
    strongHalf = cleared(strongHalf);
    weakHalf = cleared(weakHalf);
    if (relayAbility.length < users) {
      relayAbility = new RelayAbility[users];
    }
    Arrays.fill(relayAbility, 0, users, RelayAbility.NONE);
    return this;
  }

  private double[] cleared(double[] values) {
    if (values.length < users) {
      return new double[users];
    }
    Arrays.fill(values, 0, users, 0);
    return values;
  }

  /**
   * Describes a user. The last three arguments count only when it is the strong user of a pair.
   *
   * @param snr at the base station's full power
   * @param selfInterference relative to the user's noise, for each watt that it relays with
   * @param relayBudget in watts
   */
  public CellProblem setUser(
      int user, double snr, double selfInterference, double relayBudget, RelayAbility ability) {
    Objects.checkIndex(user, users);
    this.snr[user] = Require.gain(snr, "the SNR");
    this.selfInterference[user] = Require.gain(selfInterference, "the self-interference gain");
    this.relayBudget[user] = Require.gain(relayBudget, "the relay budget");
    relayAbility[user] = Objects.requireNonNull(ability);
    return this;
  }

  /**
   * Sets the SINR that a user needs in each role, over a whole TTI (FD and NOMA) and over half of
   * one (HD). Served alone, it needs {@code strongFull}. A target may be infinite.
   */
  public CellProblem setSinrTargets(
      int user, double strongFull, double weakFull, double strongHalf, double weakHalf) {
    Objects.checkIndex(user, users);
    this.strongFull[user] = Require.target(strongFull, "an SINR target");
    this.weakFull[user] = Require.target(weakFull, "an SINR target");
    this.strongHalf[user] = Require.target(strongHalf, "an SINR target");
    this.weakHalf[user] = Require.target(weakHalf, "an SINR target");
    return this;
  }

  /** Sets a user's SINR targets from a minimum Shannon rate in bit/s/Hz. */
  public CellProblem setMinRate(int user, double rate) {
    if (rate != lastRate) {
      lastRate = Require.target(rate, "the minimum rate");
      lastFull = Rates.sinrFor(Mode.FD, rate);
      lastHalf = Rates.sinrFor(Mode.HD, rate);
    }
    return setSinrTargets(user, lastFull, lastFull, lastHalf, lastHalf);
  }

  /** Sets the share of a weak user's signal, from 0 to 1, that SIC leaves behind. */
  public CellProblem sicResidual(double epsilon) {
    sicResidual = Require.share(epsilon, "the SIC residual");
    return this;
  }

  double sicResidual() {
    return sicResidual;
  }

  /** Sets the gains between users; they are zero until then. */
  public CellProblem d2d(D2dGains gains) {
    d2d = gains;
    return this;
  }

  D2dGains d2d() {
    return d2d;
  }

  public int users() {
    return users;
  }

  /** A user's SNR at the base station's full power. */
  public double snr(int user) {
    return snr[user];
  }

  double selfInterference(int user) {
    return selfInterference[user];
  }

  double relayBudget(int user) {
    return relayBudget[user];
  }

  RelayAbility relayAbility(int user) {
    return relayAbility[user];
  }

  double strongTarget(int user, Mode mode) {
    return mode == Mode.HD ? strongHalf[user] : strongFull[user];
  }

  double weakTarget(int user, Mode mode) {
    return mode == Mode.HD ? weakHalf[user] : weakFull[user];
  }

  /** Fills {@code out} with the problem of two of these users, at equal weights, and returns it. */
  public PairProblem pair(int strong, int weak, PairProblem out) {
    return pair(strong, weak, d2d.gain(strong, weak), out);
  }

  PairProblem pair(int strong, int weak, double d2dGain, PairProblem out) {
    return out.gains(snr[strong], snr[weak], d2dGain, selfInterference[strong])
        .relayBudget(relayBudget[strong])
        .relayAbility(relayAbility[strong])
        .sinrTargets(strongFull[strong], weakFull[weak], strongHalf[strong], weakHalf[weak])
        .sicResidual(sicResidual)
        .weights(1, 1);
  }

  /** Serves a user alone. */
  void alone(int user, PairSolution out) {
    out.setAlone(snr[user], strongFull[user]);
  }
}
