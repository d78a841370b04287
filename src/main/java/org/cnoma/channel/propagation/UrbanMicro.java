package org.cnoma.channel.propagation;

import static org.cnoma.channel.propagation.Decibels.lg;

/**
 * The urban micro (UMi) street canyon model of TR 38.901, tables 7.4.1-1 and 7.4.2-1. The symbols
 * are those of {@link PathLoss}.
 */
record UrbanMicro(double f) implements PathLoss {
  private static final Shadowing LOS = new Shadowing(4, 10);
  private static final Shadowing NLOS = new Shadowing(7.82, 13);
  private static final Shadowing INDOOR = new Shadowing(7, 7);

  @Override
  public double lossDb(boolean lineOfSight, double d2, double hB, double hU, long key) {
    double lgD3 = lg(PathLoss.d3(d2, hB, hU));
    double lgF = lg(f);
    double breakpoint = 4 * (hB - 1) * (hU - 1) * f / LIGHT;
    double los =
        32.4
            + 20 * lgF
            + (d2 <= breakpoint ? 21 * lgD3 : 40 * lgD3 - 19 * lg(PathLoss.d3(breakpoint, hB, hU)));
    return lineOfSight ? los : Math.max(los, 22.4 + 35.3 * lgD3 + 21.3 * lgF - 0.3 * (hU - 1.5));
  }

  @Override
  public double losProbability(double d2, double hU) {
    return PathLoss.streetLosProbability(d2, 36);
  }

  @Override
  public Shadowing shadowing(boolean lineOfSight, boolean indoor, double d2, double hB, double hU) {
    return indoor ? INDOOR : lineOfSight ? LOS : NLOS;
  }
}
