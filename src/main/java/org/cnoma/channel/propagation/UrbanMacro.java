package org.cnoma.channel.propagation;

import static org.cnoma.channel.propagation.Decibels.lg;

/**
 * The urban macro (UMa) model of TR 38.901, tables 7.4.1-1 and 7.4.2-1. The symbols are those of
 * {@link PathLoss}.
 */
record UrbanMacro(double f) implements PathLoss {
  private static final Shadowing LOS = new Shadowing(4, 37);
  private static final Shadowing NLOS = new Shadowing(6, 50);
  private static final Shadowing INDOOR = new Shadowing(7, 7);

  @Override
  public double lossDb(boolean lineOfSight, double d2, double hB, double hU, long key) {
    double lgD3 = lg(PathLoss.d3(d2, hB, hU));
    double hE = environmentHeight(d2, hU, key);
    double breakpoint = 4 * (hB - hE) * (hU - hE) * f / LIGHT;
    double los =
        d2 <= breakpoint
            ? 28 + 22 * lgD3
            : 28 + 40 * lgD3 - 18 * lg(PathLoss.d3(breakpoint, hB, hU));
    double nlos = 13.54 + 39.08 * lgD3 - 0.6 * (hU - 1.5);
    return 20 * lg(f) + (lineOfSight ? los : Math.max(los, nlos));
  }

  @Override
  public double losProbability(double d2, double hU) {
    return Math.min(1, PathLoss.streetLosProbability(d2, 63) * (1 + highFloorTerm(d2, hU)));
  }

  @Override
  public Shadowing shadowing(boolean lineOfSight, boolean indoor, double d2, double hB, double hU) {
    return indoor ? INDOOR : lineOfSight ? LOS : NLOS;
  }

  /**
   * The effective environment height hE. It is 1 m with probability 1 / (1 + C), and otherwise one
   * of 12, 15, ..., hU - 1.5. C is {@link #highFloorTerm}.
   */
  private static double environmentHeight(double d2, double hU, long key) {
    if (Draws.uniform(key) * (1 + highFloorTerm(d2, hU)) < 1) {
      return 1;
    }
    double choices = Math.max(1, Math.floor((hU - 13.5) / 3) + 1);
    return 12 + 3 * Math.floor(choices * Draws.uniform(key << 32));
  }

  /** C = ((hU - 13) / 10)^1.5 * 1.25 (d2 / 100)^3 exp(-d2 / 150). */
  private static double highFloorTerm(double d2, double hU) {
    if (hU <= 13 || d2 <= 18) {
      return 0;
    }
    double h = (hU - 13) / 10;
    double d = d2 / 100;
    return h * Math.sqrt(h) * 1.25 * d * d * d * Decibels.exp(-d2 / 150);
  }
}
