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
  private double strongRate;
  private double weakRate;

  RateFit(Radio radio, D2dKnowledge d2d) {
    this.d2d = d2d;
    sicResidual = radio.mac().sicResidual();
    atStrong = new RbGains(radio.channel().bands());
    atWeak = new RbGains(radio.channel().bands());
    d2dGains = new double[radio.channel().bands()];
  }

  double alone(UserContext user, RbSet rbs) {
    loadStrong(user, rbs);
    return user.adaptation().rate(Role.ALONE, atStrong.alone(), rbs.count(), false);
  }

  /** Works out {@link #strongRate} and {@link #weakRate}. */
  void pair(
      UserContext strong, UserContext weak, RbSet rbs, Mode mode, double alpha, double relayWatts) {
    double watts = rbs.wattsPerRb(relayWatts);
    double heard = mode == Mode.FD ? watts : 0;
    loadStrong(strong, rbs);
    loadWeak(strong, weak, rbs, watts);
    double ownSinr = atStrong.own(alpha, heard, sicResidual);
    double weakSinr = Math.min(atStrong.sic(alpha, heard), atWeak.combined(alpha, watts));
    strongRate = strong.adaptation().rate(Role.STRONG, ownSinr, rbs.count(), mode == Mode.HD);
    weakRate = weak.adaptation().rate(Role.WEAK, weakSinr, rbs.count(), mode == Mode.HD);
  }

  double strongRate() {
    return strongRate;
  }

  double weakRate() {
    return weakRate;
  }

  /** The least alpha that gives the weak user a rate, from a first guess; -1 if none does. */
  double leastAlpha(
      UserContext strong,
      UserContext weak,
      RbSet rbs,
      Mode mode,
      double guess,
      double relayWatts,
      double rate) {
    double target = weak.adaptation().requiredSinr(Role.WEAK, rate, rbs.count(), mode == Mode.HD);
    if (target == 0) {
      return 0;
    }
    if (Double.isInfinite(target)) {
      return -1;
    }
    double watts = rbs.wattsPerRb(relayWatts);
    loadStrong(strong, rbs);
    loadWeak(strong, weak, rbs, watts);
    double beta =
        atStrong.largestBeta(Role.STRONG, target, mode == Mode.FD ? watts : 0, 1 - guess, 1);
    if (beta >= 0) {
      beta = atWeak.largestBeta(Role.WEAK, target, watts, 1 - guess, beta);
    }
    return beta < 0 ? -1 : 1 - beta;
  }

  private void loadStrong(UserContext user, RbSet rbs) {
    DownlinkReports.Report report = user.report();
    double margin = user.adaptation().margin();
    atStrong.clear();
    for (int i = 0; i < rbs.bandCount(); i++) {
      int band = rbs.bands()[i];
      atStrong.add(
          report.sinr[band] * margin, report.selfInterference * report.noiseShare[band] * margin);
    }
  }

  private void loadWeak(UserContext strong, UserContext weak, RbSet rbs, double relayWatts) {
    if (relayWatts > 0) {
      d2d.gainOnBands(strong.slot(), weak.slot(), rbs, d2dGains);
    }
    DownlinkReports.Report report = weak.report();
    double margin = weak.adaptation().margin();
    atWeak.clear();
    for (int i = 0; i < rbs.bandCount(); i++) {
      int band = rbs.bands()[i];
      atWeak.add(report.sinr[band] * margin, d2dGains[i] * report.noiseShare[band] * margin);
    }
  }
}
