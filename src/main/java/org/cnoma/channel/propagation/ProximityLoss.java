package org.cnoma.channel.propagation;

import static org.cnoma.channel.propagation.Decibels.lg;

/**
 * The D2D path loss of TR 36.843 (proximity services), annex A.2.1.2. Outdoors it is the WINNER+ B1
 * model with both antennas at 1.5 m.
 */
final class ProximityLoss implements D2dLoss {
  private static final double HEIGHT = 1.5;
  private static final double EFFECTIVE_HEIGHT = 0.8;
  private static final double MIN_METRES = 3;
  private static final double WALL_DB = 20;
  private static final double NLOS_SLOPE = 44.9 - 6.55 * lg(HEIGHT);

  private final boolean allIndoors;
  private final double buildingMetres;
  private final double betweenBuildingsDb;
  private final double breakpoint;

  // The terms of the formulas that depend only on the frequency, in dB. Each formula adds a
  // multiple of lg(d) to one of them.
  private final double free;
  private final double nearLos;
  private final double farLos;
  private final double nlos;
  private final double indoors;

  /**
   * Makes the model for a frequency f in GHz.
   *
   * @param allIndoors whether everybody counts as indoors, whatever their terminal says
   * @param buildingMetres the distance within which two indoor users are in the same building
   * @param betweenBuildingsDb the loss of the outer walls between users in different buildings
   */
  ProximityLoss(double f, boolean allIndoors, double buildingMetres, double betweenBuildingsDb) {
    this.allIndoors = allIndoors;
    this.buildingMetres = buildingMetres;
    this.betweenBuildingsDb = betweenBuildingsDb;
    breakpoint = 4 * EFFECTIVE_HEIGHT * EFFECTIVE_HEIGHT * f / PathLoss.LIGHT;
    free = 46.4 + 20 * lg(f / 5);
    nearLos = 27 + 20 * lg(f);
    farLos = 7.56 - 34.6 * lg(EFFECTIVE_HEIGHT) + 2.7 * lg(f);
    double band =
        f < 1.5 ? 16.33 + 26.16 * lg(f) : f < 2 ? 14.78 + 34.97 * lg(f) : 18.38 + 23 * lg(f);
    nlos = 5.83 * lg(HEIGHT) + band;
    indoors = 20 * lg(f / 2);
  }

  @Override
  public double lossDb(boolean lineOfSight, double metres, Terminal a, Terminal b, long key) {
    double lgD = lg(metres < MIN_METRES ? MIN_METRES : metres);
    if (bothIndoors(a, b)) {
      double lgKm = lgD - 3;
      if (metres > buildingMetres) {
        return indoors + Math.max(131.1 + 42.8 * lgKm, 147.4 + 43.3 * lgKm) + betweenBuildingsDb;
      }
      return indoors + (lineOfSight ? 89.5 + 16.9 * lgKm : 147.5 + 43.3 * lgKm);
    }
    boolean throughWall = a.indoor() || b.indoor();
    double street;
    if (lineOfSight) {
      street = metres <= breakpoint ? nearLos + 22.7 * lgD : farLos + 40 * lgD;
    } else {
      street = nlos + NLOS_SLOPE * lgD + (throughWall ? 5 : -5);
    }
    double wall =
        WALL_DB + 0.5 * (a.depthMetres() + b.depthMetres()) - (lineOfSight ? 0 : 0.8 * HEIGHT);
    return Math.max(free + 20 * lgD, street) + (throughWall ? wall : 0);
  }

  @Override
  public double losProbability(double metres, Terminal a, Terminal b) {
    if (!bothIndoors(a, b)) {
      return PathLoss.streetLosProbability(metres, 36);
    } else if (metres > buildingMetres) {
      return 0;
    }
    return metres < 37 ? Math.min(1, Decibels.exp(-(metres - 18) / 27)) : 0.5;
  }

  @Override
  public double sigmaDb(boolean lineOfSight, double metres, Terminal a, Terminal b) {
    if (!bothIndoors(a, b)) {
      return 7;
    }
    return metres > buildingMetres ? 10 : lineOfSight ? 3 : 4;
  }

  private boolean bothIndoors(Terminal a, Terminal b) {
    return allIndoors || (a.indoor() && b.indoor());
  }
}
