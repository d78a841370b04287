package org.cnoma.channel.geometry;

/**
 * Turns positions as they are written in a file into metres east (x) and north (y) of an origin.
 *
 * <p>This is an azimuthal equidistant projection of the WGS 84 ellipsoid: a place keeps its
 * direction and its ground distance from the origin. Within 100 km of the origin, the distance
 * between any two places is right to 1 part in 10,000.
 */
public record Projection(Coordinates coordinates, GeoPoint origin) {
  /** Leaves metres as they are. */
  public static final Projection NONE = new Projection(Coordinates.METRES, new GeoPoint(0, 0));

  private static final double EQUATOR_RADIUS_METRES = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 6.694_379_990_14e-3;

  /** Sets {@code point} to the position that is written as (first, second). */
  public GroundPoint apply(double first, double second, GroundPoint point) {
    return switch (coordinates) {
      case METRES -> point.set(first, second);
      case LON_LAT -> project(second, first, point);
      case LAT_LON -> project(first, second, point);
    };
  }

  /**
   * Sets {@code point} to the position that lies this share of the way between two written
   * positions. In degrees it goes the short way round, also where the longitude wraps.
   */
  public GroundPoint applyBetween(
      double fromFirst,
      double fromSecond,
      double toFirst,
      double toSecond,
      double share,
      GroundPoint point) {
    return apply(
        fromFirst + share * step(fromFirst, toFirst),
        fromSecond + share * step(fromSecond, toSecond),
        point);
  }

  private double step(double from, double to) {
    double step = to - from;
    return coordinates == Coordinates.METRES ? step : step - 360 * Math.rint(step / 360);
  }

  private GroundPoint project(double latitude, double longitude, GroundPoint point) {
    double sin = StrictMath.sin(StrictMath.toRadians(latitude));
    double originSin = StrictMath.sin(StrictMath.toRadians(origin.latitude()));
    double originCos = Math.sqrt(1 - originSin * originSin);
    double radius = normalRadius(sin);
    double originRadius = normalRadius(originSin);
    double fromAxis = radius * Math.sqrt(1 - sin * sin);
    double turn = StrictMath.toRadians(longitude - origin.longitude());

    // The vector from the origin to the place has the components outward (away from the Earth's
    // axis), polar (along that axis) and east.
    double outward = fromAxis * StrictMath.cos(turn) - originRadius * originCos;
    double polar = (1 - ECCENTRICITY_SQUARED) * (radius * sin - originRadius * originSin);
    double east = fromAxis * StrictMath.sin(turn);

    double north = originCos * polar - originSin * outward;
    double up = originCos * outward + originSin * polar;
    double flat = Math.sqrt(east * east + north * north);
    double stretch =
        flat == 0 ? 1 : originRadius * StrictMath.atan2(flat, originRadius + up) / flat;
    return point.set(stretch * east, stretch * north);
  }

  /** The ellipsoid's radius of curvature from east to west, at a latitude with this sine. */
  private static double normalRadius(double sin) {
    return EQUATOR_RADIUS_METRES / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  }
}
