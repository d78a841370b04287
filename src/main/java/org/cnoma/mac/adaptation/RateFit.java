package org.cnoma.mac.adaptation;

import org.cnoma.engine.Mode;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.csi.ChannelReport;
import org.cnoma.mac.csi.D2dKnowledge;
import org.cnoma.phy.RbGains;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Role;
import org.cnoma.phy.link.ExpectedSinrs;
import org.cnoma.phy.link.LinkModel;
import org.cnoma.phy.link.RbSinrs;
import org.cnoma.phy.link.SinrMapping;
import org.cnoma.phy.link.SuperposedSignal;

/**
 * The rates that the reported channel carries on one set of RBs. After {@link #start}, load the
 * users that the grant has. A lone user with a helper counts as a weak one that has all the power.
 */
public final class RateFit {
  private final D2dKnowledge d2d;
  private final LinkModel link;
  private final double sicResidual;
  private final ExpectedSinrs expected = new ExpectedSinrs();
  private final SuperposedSignal superposed;
  private final RbSinrs alone;
  private final RbGains atStrong;
  private final RbGains atWeak;
  private final RbGains atHelper;
  private final double[] d2dGains;
  private RbSet rbs;
  private LinkAdaptation strong;
  private LinkAdaptation weak;
  private boolean hasStrong;
  private boolean hasHelper;

  /** The RBs, each counted once for each layer. */
  private int rbCount;

  private int layers;
  private double spread;

  /** A fit with nothing loaded. */
  public RateFit(AirInterface air, D2dKnowledge d2d) {
    this.d2d = d2d;
    int bands = air.channel().bands();
    link = air.link();
    sicResidual = air.mac().sicResidual();
    // With arrays, a block has an SINR for each RB and layer in each half of the TTI.
    int room = air.arrays().isPresent() ? 2 * air.carrier().resourceBlocks() : bands;
    superposed = new SuperposedSignal(room);
    atStrong = new RbGains(air.arrays().isPresent() ? 2 * air.sinrsPerHalf() : bands);
    atWeak = new RbGains(room);
    atHelper = new RbGains(room);
    alone = new RbSinrs(bands);
    d2dGains = new double[bands];
    rbs = air.newRbSet();
    strong = new LinkAdaptation(link, 0);
    weak = strong;
  }

  /** Starts on a set of RBs, with no user loaded. */
  public void start(RbSet granted) {
    start(granted, 1);
  }

  /**
   * Starts on a set of RBs for a lone user's block on several layers. Rates count all layers
   * together.
   */
  public void start(RbSet granted, int layerCount) {
    rbs = granted;
    layers = layerCount;
    rbCount = granted.count() * layerCount;
    spread = granted.wattsPerRb(1);
    hasStrong = false;
    hasHelper = false;
  }

  /** Whether the last {@link #start} was given this same object. */
  public boolean isOn(RbSet granted) {
    return rbs.equals(granted);
  }

  /** Takes the gains of a pair's strong user. */
  public void loadStrong(ChannelReport report, LinkAdaptation adaptation) {
    hasStrong = true;
    strong = adaptation;
    loadRelay(report, adaptation, atStrong);
  }

  /** Takes the gains of a user that only forwards. */
  public void loadHelper(ChannelReport report, LinkAdaptation adaptation) {
    hasHelper = true;
    loadRelay(report, adaptation, atHelper);
  }

  private void loadRelay(ChannelReport report, LinkAdaptation adaptation, RbGains out) {
    double[] sinr = report.sinr();
    double[] noiseShare = report.noiseShare();
    int[] bands = rbs.bands();
    out.clear();
    for (int i = 0; i < rbs.bandCount(); i++) {
      out.add(sinr[bands[i]] * adaptation.margin, report.selfInterference() * noiseShare[bands[i]]);
    }
  }

  /** Takes the gains of a weak user, and those of the link between two user indexes. */
  public void loadWeak(
      ChannelReport report, LinkAdaptation adaptation, int relay, int destination) {
    weak = adaptation;
    d2d.gainOnBands(relay, destination, rbs, d2dGains);
    double[] sinr = report.sinr();
    double[] noiseShare = report.noiseShare();
    int[] bands = rbs.bands();
    atWeak.clear();
    for (int i = 0; i < rbs.bandCount(); i++) {
      atWeak.add(sinr[bands[i]] * weak.margin, d2dGains[i] * noiseShare[bands[i]] * weak.margin);
    }
  }

  /** The rate of a user that has all the power and no helper. It needs nothing to be loaded. */
  public double aloneRate(ChannelReport report, LinkAdaptation adaptation, RbSet on) {
    double[] sinr = report.sinr();
    int[] bands = on.bands();
    int count = on.bandCount();
    double margin = adaptation.margin;
    double[] values = alone.resize(count);
    for (int i = 0; i < count; i++) {
      values[i] = sinr[bands[i]] * margin;
    }
    return link.rate(expected.at(alone, adaptation.factor(Role.ALONE)), on.count(), false);
  }

  /** In place of {@link #loadStrong}, returns the strong user's gains for the caller to fill in. */
  public RbGains strongGains(LinkAdaptation adaptation) {
    hasStrong = true;
    strong = adaptation;
    return atStrong;
  }

  /** In place of {@link #loadHelper}, returns the helper's gains for the caller to fill in. */
  public RbGains helperGains() {
    hasHelper = true;
    return atHelper;
  }

  /** In place of {@link #loadWeak}, returns the weak user's gains for the caller to fill in. */
  public RbGains weakGains(LinkAdaptation adaptation) {
    weak = adaptation;
    return atWeak;
  }

  /** The rate from the {@link #strongGains} of a lone user, on all of its layers. */
  public double layeredRate() {
    return layers
        * link.rate(expected.at(atStrong.own(0, 0, 0), strong.factor(Role.ALONE)), rbCount, false);
  }

  /** The strong user's rate after SIC. */
  public double strongRate(Mode mode, double alpha, double relayWatts) {
    RbSinrs sinrs = atStrong.own(alpha, heardByStrong(mode, relayWatts), sicResidual);
    return link.rate(expected.at(sinrs, strong.factor(Role.STRONG)), rbCount, mode == Mode.HD);
  }

  /** The weak user's rate, which all users of the grant must be able to decode. */
  public double weakRate(Mode mode, double alpha, double relayWatts) {
    double factor = hasStrong ? weak.factor(Role.WEAK) : weak.helpedFactor;
    expected.at(atWeak.combined(alpha, relayWatts * spread), factor);
    if (hasStrong) {
      expected.andAt(atStrong.sic(alpha, heardByStrong(mode, relayWatts)), strong.sicFactor);
    }
    if (hasHelper) {
      expected.andAt(atHelper.sic(alpha, heardByRelay(mode, relayWatts)), 1);
    }
    return link.rate(expected, rbCount, mode == Mode.HD);
  }

  /** The least alpha that gives a pair's weak user a rate, from a first guess; -1 if none does. */
  public double leastAlpha(Mode mode, double guess, double relayWatts, double rate) {
    double target = weak.requiredSinr(Role.WEAK, rate, rbCount, mode == Mode.HD);
    if (target == 0) {
      return 0;
    }
    if (Double.isInfinite(target)) {
      return -1;
    }
    SinrMapping mapping = link.mapping(rate, rbCount, mode == Mode.HD);
    atWeak.forCombining(relayWatts * spread, superposed);
    double beta = mapping.largestBeta(superposed, target, 1 - guess, 1);
    if (beta >= 0 && hasHelper) {
      atHelper.forSic(heardByRelay(mode, relayWatts), superposed);
      beta = mapping.largestBeta(superposed, target, beta, beta);
    }
    if (beta >= 0) {
      // The beta that the weak user allows often suits SIC too. A search that starts there then
      // ends after one step.
      double start = beta < 2 * (1 - guess) ? beta : 1 - guess;
      atStrong.forSic(heardByStrong(mode, relayWatts), superposed);
      beta = mapping.largestBeta(superposed, target / strong.sicFactor, start, beta);
    }
    return beta < 0 ? -1 : 1 - beta;
  }

  /**
   * The rate that the weak user gets at exactly the SINR that {@code rate} needs. Under an MCS
   * table, that is the next step at or above {@code rate}.
   */
  public double weakRateAt(Mode mode, double rate) {
    double target = weak.requiredSinr(Role.WEAK, rate, rbCount, mode == Mode.HD);
    return weak.rate(Role.WEAK, target, rbCount, mode == Mode.HD);
  }

  /** The power on each RB with which the hop's sender interferes with itself. */
  private double heardByRelay(Mode mode, double relayWatts) {
    return mode == Mode.FD ? relayWatts * spread : 0;
  }

  private double heardByStrong(Mode mode, double relayWatts) {
    return hasHelper ? 0 : heardByRelay(mode, relayWatts);
  }
}
