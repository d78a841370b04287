package org.cnoma.channel.propagation;

import static org.cnoma.channel.propagation.Decibels.lg;

/**
 * The rural macro (RMa) model of TR 38.901, tables 7.4.1-1 and 7.4.2-1. The other symbols are those
 * of {@link PathLoss}.
 *
 * @param h the mean height of the buildings, in metres
 * @param w the mean width of the streets, in metres
 */
record RuralMacro(double f, double h, double w) implements PathLoss {
  private static final Shadowing NEAR_LOS = new Shadowing(4, 37);
  private static final Shadowing FAR_LOS = new Shadowing(6, 37);
  private static final Shadowing NLOS = new Shadowing(8, 120);

  @Override
  public double lossDb(boolean lineOfSight, double d2, double hB, double hU, long key) {
    double d3 = PathLoss.d3(d2, hB, hU);
    double breakpoint = breakpoint(hB, hU);
    double los = d2 <= breakpoint ? nearLoss(d3) : nearLoss(breakpoint) + 40 * lg(d3 / breakpoint);
    return lineOfSight
        ? los
        : Math.max(los, obstructedLoss(d3, Math.max(1, hB), Math.max(0.1, hU)));
  }

  @Override
  public double losProbability(double d2, double hU) {
    return d2 <= 10 ? 1 : Decibels.exp(-(d2 - 10) / 1000);
  }

  @Override
  public Shadowing shadowing(boolean lineOfSight, boolean indoor, double d2, double hB, double hU) {
    if (indoor || !lineOfSight) {
      return NLOS;
    }
    return d2 <= breakpoint(hB, hU) ? NEAR_LOS : FAR_LOS;
  }

  @Override
  public double losDecorrelationMetres() {
    return 60;
  }

  private double breakpoint(double hB, double hU) {
    return Math.max(1, 2 * Math.PI * hB * hU * f / LIGHT);
  }

  private double nearLoss(double d) {
    double clutter = Decibels.exp(1.72 * Decibels.ln(h));
    return 20 * lg(40 * Math.PI * d * f / 3)
        + Math.min(0.03 * clutter, 10) * lg(d)
        - Math.min(0.044 * clutter, 14.77)
        + 0.002 * d * lg(h);
  }

  private double obstructedLoss(double d3, double hB, double hU) {
    double userTerm = lg(11.75 * hU);
    return 161.04
        - 7.1 * lg(w)
        + 7.5 * lg(h)
        - (24.37 - 3.7 * (h / hB) * (h / hB)) * lg(hB)
        + (43.42 - 3.1 * lg(hB)) * (lg(d3) - 3)
        + 20 * lg(f)
        - (3.2 * userTerm * userTerm - 4.97);
  }
}
