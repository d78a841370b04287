package org.cnoma.channel.geometry;

/**
 * The values of {@code channel.model} that have positions, each with its default site distance,
 * site height, minimum distance and antenna tilt.
 */
public enum Deployment {
  FREE_SPACE(500, 25, 10, 12),
  LOG_DISTANCE(500, 25, 10, 12),
  UMA(500, 25, 35, 12),
  UMI(200, 10, 10, 12),
  RMA(1732, 35, 35, 6),
  INH(20, 3, 0, 20);

  final double siteDistanceMetres;
  final double siteHeightMetres;
  final double minDistanceMetres;
  final double tiltDegrees;

  Deployment(
      double siteDistanceMetres,
      double siteHeightMetres,
      double minDistanceMetres,
      double tiltDegrees) {
    this.siteDistanceMetres = siteDistanceMetres;
    this.siteHeightMetres = siteHeightMetres;
    this.minDistanceMetres = minDistanceMetres;
    this.tiltDegrees = tiltDegrees;
  }

  /**
   * The median delay spread without a line of sight, at f GHz, as in TR 38.901, table 7.5-6. It
   * falls as a power of the frequency above 6 GHz, or above 2 GHz in UMi.
   */
  public long delaySpreadNanos(double f) {
    return Math.round(
        switch (this) {
          case FREE_SPACE, LOG_DISTANCE -> 100;
          case UMA -> 363 * StrictMath.pow(Math.max(f, 6) / 6, -0.204);
          case UMI -> 113.6 * StrictMath.pow((1 + Math.max(f, 2)) / 3, -0.24);
          case RMA -> 37;
          case INH -> 39 * StrictMath.pow((1 + Math.max(f, 6)) / 7, -0.28);
        });
  }

  /**
   * The default delay spread of release 1, which did not depend on the frequency. Its stored
   * scenarios leave the setting out, so they are read with this value.
   */
  public long earlierDelaySpreadNanos() {
    return this == UMI ? 129 : delaySpreadNanos(0);
  }

  /** How far below the horizon a sector's column is steered by default. */
  public double tiltDegrees() {
    return tiltDegrees;
  }

  /** Whether the path loss is one of TR 38.901, with a line-of-sight state. */
  public boolean isThreeGpp() {
    return this != FREE_SPACE && this != LOG_DISTANCE;
  }

  /** Whether base stations are outdoors, and some users behind walls. */
  public boolean hasBuildings() {
    return this == UMA || this == UMI || this == RMA;
  }
}
