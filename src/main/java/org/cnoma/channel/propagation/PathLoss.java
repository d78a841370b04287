package org.cnoma.channel.propagation;

/**
 * A path loss model for the link from a site to a user. In the formulas, d2 is the distance along
 * the ground, d3 the distance in space, hB the height of the site and hU that of the user, all in
 * metres. f is the frequency in GHz, and lg is log10.
 */
interface PathLoss {
  /** The speed of light as TR 38.901 rounds it, in m/ns. */
  double LIGHT = 0.3;

  /** The loss before shadowing. A law that has random parts takes them from the link's key. */
  double lossDb(boolean lineOfSight, double d2, double hB, double hU, long key);

  /**
   * The probability of a line of sight. Here d2 is only the outdoor part of the ground distance.
   */
  double losProbability(double d2, double hU);

  Shadowing shadowing(boolean lineOfSight, boolean indoor, double d2, double hB, double hU);

  /** The decorrelation distance of the line-of-sight state. */
  default double losDecorrelationMetres() {
    return 50;
  }

  /** The distance in space, but at least 1 m, because no model holds nearer to the antenna. */
  static double d3(double d2, double hB, double hU) {
    return Math.max(1, Math.sqrt(d2 * d2 + (hB - hU) * (hB - hU)));
  }

  /** The urban probability of a line of sight: 18/d + (1 - 18/d) exp(-d/scale) beyond 18 m. */
  static double streetLosProbability(double d, double scale) {
    if (d > 20 * scale) {
      return 18 / d; // The other term is below 1e-8.
    }
    return d <= 18 ? 1 : 18 / d + (1 - 18 / d) * Decibels.exp(-d / scale);
  }
}
