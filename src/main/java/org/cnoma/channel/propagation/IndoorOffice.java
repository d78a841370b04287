package org.cnoma.channel.propagation;

import static org.cnoma.channel.propagation.Decibels.exp;
import static org.cnoma.channel.propagation.Decibels.lg;

/**
 * The indoor hotspot (InH) model of TR 38.901, tables 7.4.1-1 and 7.4.2-1. The symbols are those of
 * {@link PathLoss}.
 */
record IndoorOffice(double f, Plan plan) implements PathLoss {
  /** An open office, or a mixed one with walled rooms. */
  enum Plan {
    OPEN,
    MIXED
  }

  private static final Shadowing LOS = new Shadowing(3, 10);
  private static final Shadowing NLOS = new Shadowing(8.03, 6);

  @Override
  public double lossDb(boolean lineOfSight, double d2, double hB, double hU, long key) {
    double lgD3 = lg(PathLoss.d3(d2, hB, hU));
    double los = 32.4 + 17.3 * lgD3 + 20 * lg(f);
    return lineOfSight ? los : Math.max(los, 17.3 + 38.3 * lgD3 + 24.9 * lg(f));
  }

  @Override
  public double losProbability(double d2, double hU) {
    if (plan == Plan.OPEN) {
      return d2 <= 49 ? Math.min(1, exp(-(d2 - 5) / 70.8)) : 0.54 * exp(-(d2 - 49) / 211.7);
    }
    return d2 < 6.5 ? Math.min(1, exp(-(d2 - 1.2) / 4.7)) : 0.32 * exp(-(d2 - 6.5) / 32.6);
  }

  @Override
  public Shadowing shadowing(boolean lineOfSight, boolean indoor, double d2, double hB, double hU) {
    return lineOfSight ? LOS : NLOS;
  }

  @Override
  public double losDecorrelationMetres() {
    return 10;
  }
}
