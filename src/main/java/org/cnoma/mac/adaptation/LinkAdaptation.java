package org.cnoma.mac.adaptation;

import org.cnoma.phy.Role;
import org.cnoma.phy.link.LinkModel;

/** Turns one user's expected SINR into a rate and back, under the factors of its outer loops. */
public final class LinkAdaptation {
  private final LinkModel link;
  private final double minRate;
  private final boolean lengthMatters;
  private double aloneFactor;
  private double strongFactor;
  private double weakFactor;
  double margin;
  double sicFactor;

  /** The factor of a lone user whose block a helper forwards. */
  double helpedFactor;

  // Schedulers often ask for the SINR that the minimum rate needs, so the last answer is cached.
  private int targetRbs;
  private double wholeTtiTarget;
  private double halfDuplexTarget;

  LinkAdaptation(LinkModel link, double minRate) {
    this.link = link;
    this.minRate = minRate;
    lengthMatters = link.dependsOnLength();
  }

  /** The factor of a role's outer loop on the expected SINR. */
  public double factor(Role role) {
    return role == Role.STRONG ? strongFactor : role == Role.WEAK ? weakFactor : aloneFactor;
  }

  void setFactor(Role role, double factor) {
    if (role == Role.STRONG) {
      strongFactor = factor;
    } else if (role == Role.WEAK) {
      weakFactor = factor;
    } else {
      aloneFactor = factor;
    }
  }

  /** The safety margin, as a factor on the reported gains from the base station and from relays. */
  public double margin() {
    return margin;
  }

  /** The highest rate that an expected SINR carries in a role. */
  public double rate(Role role, double sinr, int rbs, boolean halfDuplex) {
    return link.rate(sinr * factor(role), rbs, halfDuplex);
  }

  /**
   * For each i below {@code count}, writes the rate of a lone user at {@code sinrs[i]} on this many
   * RBs.
   */
  public void ratesAlone(double[] sinrs, int count, int rbs, double[] out) {
    link.rates(sinrs, factor(Role.ALONE), count, rbs, out);
  }

  /** The expected SINR that a rate needs in a role. */
  double requiredSinr(Role role, double rate, int rbs, boolean halfDuplex) {
    return rate == minRate
        ? minimumSinr(role, rbs, halfDuplex)
        : link.requiredSinr(rate, rbs, halfDuplex) / factor(role);
  }

  /** The expected SINR that the minimum rate needs in a role. */
  public double minimumSinr(Role role, int rbs, boolean halfDuplex) {
    int length = lengthMatters ? rbs : 1;
    if (length != targetRbs) {
      targetRbs = length;
      wholeTtiTarget = link.requiredSinr(minRate, length, false);
      halfDuplexTarget = link.requiredSinr(minRate, length, true);
    }
    double target = halfDuplex ? halfDuplexTarget : wholeTtiTarget;
    double factor = factor(role);
    return factor == 1 ? target : target / factor;
  }
}
