package org.cnoma.channel.geometry;

/** The kinds of physical channel, each with the defaults of its TR 38.901 scenario. */
public enum Deployment {
  FREE_SPACE(500, 25, 10, 12, 100),
  LOG_DISTANCE(500, 25, 10, 12, 100),
  UMA(500, 25, 35, 12, 363),
  UMI(200, 10, 10, 12, 129),
  RMA(1732, 35, 35, 6, 37),
  INH(20, 3, 0, 20, 39);

  final double siteDistanceMetres;
  final double siteHeightMetres;
  final double minDistanceMetres;
  final double tiltDegrees;
  private final long delaySpreadNanos;

  Deployment(
      double siteDistanceMetres,
      double siteHeightMetres,
      double minDistanceMetres,
      double tiltDegrees,
      long delaySpreadNanos) {
    this.siteDistanceMetres = siteDistanceMetres;
    this.siteHeightMetres = siteHeightMetres;
    this.minDistanceMetres = minDistanceMetres;
    this.tiltDegrees = tiltDegrees;
    this.delaySpreadNanos = delaySpreadNanos;
  }

  public long delaySpreadNanos() {
    return delaySpreadNanos;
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
