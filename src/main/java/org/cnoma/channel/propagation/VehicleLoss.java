package org.cnoma.channel.propagation;

import static org.cnoma.channel.propagation.Decibels.lg;

/**
 * The vehicle-to-vehicle laws of TR 37.885, clause 6.2.
 *
 * @param f the frequency in GHz
 * @param buildings whether a link without a line of sight is blocked by a building, not a vehicle
 * @param blockerMetres the height of a blocking vehicle
 */
record VehicleLoss(double f, boolean highway, boolean buildings, double blockerMetres)
    implements D2dLoss {
  @Override
  public double lossDb(boolean lineOfSight, double metres, Terminal a, Terminal b, long key) {
    double lgD = lg(Math.max(1, metres));
    if (!lineOfSight && buildings) {
      return 36.85 + 30 * lgD + 18.9 * lg(f);
    }
    double clear = highway ? 32.4 + 20 * lgD + 20 * lg(f) : 38.77 + 16.7 * lgD + 18.2 * lg(f);
    if (lineOfSight || Math.min(a.heightMetres(), b.heightMetres()) > blockerMetres) {
      return clear;
    }
    boolean bothBelow = Math.max(a.heightMetres(), b.heightMetres()) < blockerMetres;
    double mean = (bothBelow ? 9 : 5) + Math.max(0, 15 * lgD - 41);
    return clear + Math.max(0, mean + (bothBelow ? 4.5 : 4) * Draws.gaussian(key));
  }

  @Override
  public double losProbability(double d, Terminal a, Terminal b) {
    if (!highway) {
      return Math.min(1, 1.05 * Decibels.exp(-0.0114 * d));
    }
    return d <= 475
        ? Math.min(1, 2.1013e-6 * d * d - 0.002 * d + 1.0193)
        : Math.max(0, 0.54 - 0.001 * (d - 475));
  }

  @Override
  public double sigmaDb(boolean lineOfSight, double metres, Terminal a, Terminal b) {
    return !lineOfSight && buildings ? 4 : 3;
  }
}
