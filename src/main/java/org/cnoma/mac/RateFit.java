package org.cnoma.mac;

import org.cnoma.engine.Mode;
import org.cnoma.phy.RbGains;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Role;

/** The rates that the reported channel carries on a given set of RBs. */
final class RateFit {
  private final D2dKnowledge d2d;
  private final double sicResidual;
  private final RbGains atStrong;
  private final RbGains atWeak;
  private final double[] d2dGains;
  private long loads;
  private int rbCount;
  private double spread;
  private double sicFactor;

  RateFit(Radio radio, D2dKnowledge d2d) {
    this.d2d = d2d;
    sicResidual = radio.mac().sicResidual();
    atStrong = new RbGains(radio.channel().bands());
    atWeak = new RbGains(radio.channel().bands());
    d2dGains = new double[radio.channel().bands()];
  }

  /** Takes the gains of one user on some RBs, for {@link #aloneRate}. */
  void load(UserContext user, RbSet rbs) {
    loads++;
    rbCount = rbs.count();
    spread = rbs.wattsPerRb(1);
    DownlinkReports.Report report = user.report();
    double margin = user.adaptation().margin();
    int[] bands = rbs.bands();
    atStrong.clear();
    for (int i = 0; i < rbs.bandCount(); i++) {
      atStrong.add(
          report.sinr[bands[i]] * margin, report.selfInterference * report.noiseShare[bands[i]]);
    }
  }

  /** Takes the gains of a pair on some RBs. */
  void load(UserContext strong, UserContext weak, RbSet rbs) {
    load(strong, rbs);
    sicFactor = strong.adaptation().sicFactor();
    d2d.gainOnBands(strong.slot(), weak.slot(), rbs, d2dGains);
    DownlinkReports.Report report = weak.report();
    double margin = weak.adaptation().margin();
    int[] bands = rbs.bands();
    atWeak.clear();
    for (int i = 0; i < rbs.bandCount(); i++) {
      atWeak.add(
          report.sinr[bands[i]] * margin, d2dGains[i] * report.noiseShare[bands[i]] * margin);
    }
  }

  /** Counts the loads, so that a grant can tell whether the gains here are still its own. */
  long loads() {
    return loads;
  }

  double aloneRate(UserContext user) {
    return user.adaptation().rate(Role.ALONE, atStrong.alone(), rbCount, false);
  }

  double strongRate(UserContext strong, Mode mode, double alpha, double relayWatts) {
    double sinr = atStrong.own(alpha, heardWatts(mode, relayWatts), sicResidual);
    return strong.adaptation().rate(Role.STRONG, sinr, rbCount, mode == Mode.HD);
  }

  double weakRate(UserContext weak, Mode mode, double alpha, double relayWatts) {
    double sinr =
        Math.min(
            atStrong.sic(alpha, heardWatts(mode, relayWatts)) * sicFactor,
            atWeak.combined(alpha, relayWatts * spread));
    return weak.adaptation().rate(Role.WEAK, sinr, rbCount, mode == Mode.HD);
  }

  /** The least alpha that gives the weak user a rate, from a first guess; -1 if none does. */
  double leastAlpha(UserContext weak, Mode mode, double guess, double relayWatts, double rate) {
    double target = weak.adaptation().requiredSinr(Role.WEAK, rate, rbCount, mode == Mode.HD);
    if (target == 0) {
      return 0;
    }
    if (Double.isInfinite(target)) {
      return -1;
    }
    double beta = atWeak.largestBeta(Role.WEAK, target, relayWatts * spread, 1 - guess, 1);
    if (beta >= 0) {
      // SIC often allows the weak user's own limit, which a start there shows in one step.
      double start = beta < 2 * (1 - guess) ? beta : 1 - guess;
      double heard = heardWatts(mode, relayWatts);
      beta = atStrong.largestBeta(Role.STRONG, target / sicFactor, heard, start, beta);
    }
    return beta < 0 ? -1 : 1 - beta;
  }

  /** The weak user's rate where its block has just the SINR that a rate needs. */
  double weakRateAt(UserContext weak, Mode mode, double rate) {
    double target = weak.adaptation().requiredSinr(Role.WEAK, rate, rbCount, mode == Mode.HD);
    return weak.adaptation().rate(Role.WEAK, target, rbCount, mode == Mode.HD);
  }

  private double heardWatts(Mode mode, double relayWatts) {
    return mode == Mode.FD ? relayWatts * spread : 0;
  }
}
