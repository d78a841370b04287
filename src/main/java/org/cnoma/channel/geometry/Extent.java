package org.cnoma.channel.geometry;

import org.cnoma.input.Numbers;

/** The smallest box around some positions, in the unit in which they were written. */
public final class Extent {
  /** A real network spans fewer degrees than this, and more metres. */
  private static final double FEW_UNITS = 3;

  private double minX = Double.POSITIVE_INFINITY;
  private double maxX = Double.NEGATIVE_INFINITY;
  private double minY = Double.POSITIVE_INFINITY;
  private double maxY = Double.NEGATIVE_INFINITY;
  private boolean hasFourDecimals;

  public Extent add(double x, double y) {
    minX = Math.min(minX, x);
    maxX = Math.max(maxX, x);
    minY = Math.min(minY, y);
    maxY = Math.max(maxY, y);
    hasFourDecimals = hasFourDecimals || hasFourDecimals(x) || hasFourDecimals(y);
    return this;
  }

  public double centreX() {
    return (minX + maxX) / 2;
  }

  public double centreY() {
    return (minY + maxY) / 2;
  }

  /** The distance from a point to the box, which is 0 inside it. */
  public double distanceTo(double x, double y) {
    double alongX = Math.max(0, Math.max(minX - x, x - maxX));
    double alongY = Math.max(0, Math.max(minY - y, y - maxY));
    return Math.sqrt(alongX * alongX + alongY * alongY);
  }

  /** Whether every position is a valid one in these coordinates. */
  public boolean suits(Coordinates coordinates) {
    return switch (coordinates) {
      case METRES -> true;
      case LON_LAT -> minX >= -180 && maxX <= 360 && minY >= -90 && maxY <= 90;
      case LAT_LON -> minY >= -180 && maxY <= 360 && minX >= -90 && maxX <= 90;
    };
  }

  /**
   * Whether the numbers are plausible as degrees but not as metres. As metres, all positions would
   * lie within half a metre of each other, or lie within 3 m and be given to a tenth of a
   * millimetre.
   */
  public boolean looksLikeDegrees() {
    double size = Math.max(maxX - minX, maxY - minY);
    return (suits(Coordinates.LON_LAT) || suits(Coordinates.LAT_LON))
        && (hasFourDecimals ? size < FEW_UNITS : size > 0 && size < 0.5);
  }

  /**
   * The centre of positions in degrees. If they lie on both sides of the date line, their lowest
   * longitude is taken, since the mean would be on the far side of the Earth.
   */
  GeoPoint centre(Coordinates coordinates) {
    return coordinates == Coordinates.LON_LAT
        ? new GeoPoint(centreY(), maxX - minX > 180 ? minX : centreX())
        : new GeoPoint(centreX(), maxY - minY > 180 ? minY : centreY());
  }

  @Override
  public String toString() {
    return ("x from " + Numbers.rounded(minX, 7) + " to " + Numbers.rounded(maxX, 7))
        + (" and y from " + Numbers.rounded(minY, 7) + " to " + Numbers.rounded(maxY, 7));
  }

  private static boolean hasFourDecimals(double value) {
    return Math.abs(1000 * value - Math.rint(1000 * value)) > 1e-3;
  }
}
