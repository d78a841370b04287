package org.cnoma.phy;

import org.cnoma.channel.BandGains;
import org.cnoma.input.Internal;
import org.cnoma.phy.link.RbSinrs;
import org.cnoma.phy.link.SuperposedSignal;

/**
 * One UE's gains on the RBs of one grant, and the SINRs that they give. The methods that return
 * SINRs share one list, so each call overwrites the last result.
 *
 * <p>The MAC fills it from reports to fit a grant, and the PHY from the true channel to decode one.
 * In the formulas g is the SNR from the base station, and r the gain of the relay's power p: the
 * self-interference at a strong UE, and the D2D link at a weak one. beta is 1 - alpha.
 */
@Internal
public final class RbGains {

  private final double[] direct;
  private final double[] relay;

  private final RbSinrs sinrs;
  private int count;

  /** Makes an empty list with room for this many gains. */
  public RbGains(int capacity) {
    direct = new double[capacity];
    relay = new double[capacity];

    sinrs = new RbSinrs(capacity);
  }

  public void clear() {
    count = 0;
  }

  /**
   * Adds one RB, or one RB in one half of the TTI. All entries count equally in the effective SINR.
   */
  public void add(double snr, double relayGain) {
    direct[count] = snr;
    relay[count++] = relayGain;
  }

  /** Reads a user's true gains on some RBs, relative to the noise plus the latest interference. */
  void read(BandGains source, int userIndex, RbSet rbs, double[] relayGains) {
    count = rbs.bandCount();
    source.snr(userIndex, rbs.bands(), count, direct);
    source.noiseRise(userIndex, rbs.bands(), count, relay);
    for (int i = 0; i < count; i++) {
      double noiseShare = 1 / relay[i];
      direct[i] *= noiseShare;
      relay[i] = relayGains[i] * noiseShare;
    }
  }

  /** The weak block's SINRs at the strong UE: alpha g / (beta g + 1 + p r). */
  public RbSinrs sic(double alpha, double relayWatts) {
    double[] sinr = sinrs.resize(count);
    for (int i = 0; i < count; i++) {
      sinr[i] = alpha * direct[i] / ((1 - alpha) * direct[i] + 1 + relayWatts * relay[i]);
    }
    return sinrs;
  }

  /** The strong UE's own SINRs: beta g / (1 + p r + residual alpha g). */
  public RbSinrs own(double alpha, double relayWatts, double residual) {
    double[] sinr = sinrs.resize(count);
    double left = residual * alpha;
    for (int i = 0; i < count; i++) {
      sinr[i] = (1 - alpha) * direct[i] / (1 + relayWatts * relay[i] + left * direct[i]);
    }
    return sinrs;
  }

  /** The weak UE's SINRs after combining: p r + alpha g / (beta g + 1). */
  public RbSinrs combined(double alpha, double relayWatts) {
    double[] sinr = sinrs.resize(count);
    for (int i = 0; i < count; i++) {
      sinr[i] = relayWatts * relay[i] + alpha * direct[i] / ((1 - alpha) * direct[i] + 1);
    }
    return sinrs;
  }

  /** Describes {@link #sic} as a function of beta. */
  public SuperposedSignal forSic(double relayWatts, SuperposedSignal out) {
    out.clear();
    for (int i = 0; i < count; i++) {
      out.add(direct[i] / (1 + relayWatts * relay[i]), 0);
    }
    return out;
  }

  /** Describes {@link #combined} as a function of beta. */
  public SuperposedSignal forCombining(double relayWatts, SuperposedSignal out) {
    out.clear();
    for (int i = 0; i < count; i++) {
      out.add(direct[i], relayWatts * relay[i]);
    }
    return out;
  }
}
