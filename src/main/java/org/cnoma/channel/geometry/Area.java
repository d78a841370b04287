package org.cnoma.channel.geometry;

import java.util.List;
import org.cnoma.state.RandomStream;

/**
 * The area in which users are dropped and move: a disc or a hexagon around each site, without the
 * places that are nearer to the site than the minimum distance.
 *
 * @param radiusMetres the radius of the disc, or the distance to the hexagon's corners
 */
public record Area(
    List<Site> sites,
    double radiusMetres,
    boolean hexagonal,
    double minDistanceMetres,
    WrapAround wrapAround) {
  private static final double COS_30 = Math.sqrt(3) / 2;

  /**
   * The area for a user who is this far behind a building's outer wall. Sites are outdoors, so the
   * minimum distance applies to the wall, and the user keeps further away by its depth. To leave
   * some area, the depth raises the minimum to at most three quarters of the radius.
   */
  public Area behindWall(double depthMetres) {
    double metres = Math.min(minDistanceMetres + depthMetres, 0.75 * radiusMetres);
    return new Area(
        sites, radiusMetres, hexagonal, Math.max(minDistanceMetres, metres), wrapAround);
  }

  /** Sets {@code point} to a random place, uniformly distributed over the area. */
  public GroundPoint drop(RandomStream random, GroundPoint point) {
    while (true) {
      Site site = sites.get(random.nextInt(sites.size()));
      point.set(
          site.xMetres() + radiusMetres * (2 * random.nextDouble() - 1),
          site.yMetres() + radiusMetres * (2 * random.nextDouble() - 1));
      // Only the nearest site accepts a place, or overlapping discs would get more users.
      if (nearest(point).equals(site) && covers(site, point)) {
        return point;
      }
    }
  }

  public boolean contains(GroundPoint point) {
    return covers(nearest(point), point);
  }

  /** Under wrap-around, brings a point that has left the grid back in from the opposite side. */
  public GroundPoint fold(GroundPoint point) {
    if (wrapAround.wraps() && !contains(point)) {
      double x = point.x;
      double y = point.y;
      for (int i = 0; i < sites.size(); i++) {
        Site site = sites.get(i);
        wrapAround.shorten(point.set(x - site.xMetres(), y - site.yMetres()));
        if (inHexagon(point.x, point.y)) {
          return point.set(site.xMetres() + point.x, site.yMetres() + point.y);
        }
      }
      point.set(x, y);
    }
    return point;
  }

  private boolean covers(Site site, GroundPoint point) {
    double squared = distanceSquared(site, point);
    return squared >= minDistanceMetres * minDistanceMetres
        && (hexagonal
            ? inHexagon(point.x - site.xMetres(), point.y - site.yMetres())
            : squared <= radiusMetres * radiusMetres);
  }

  private boolean inHexagon(double x, double y) {
    return Math.max(Math.abs(y), COS_30 * Math.abs(x) + Math.abs(y) / 2) <= COS_30 * radiusMetres;
  }

  private Site nearest(GroundPoint point) {
    Site nearest = sites.get(0);
    for (int i = 1; i < sites.size(); i++) {
      if (distanceSquared(sites.get(i), point) < distanceSquared(nearest, point)) {
        nearest = sites.get(i);
      }
    }
    return nearest;
  }

  private static double distanceSquared(Site site, GroundPoint point) {
    double x = point.x - site.xMetres();
    double y = point.y - site.yMetres();
    return x * x + y * y;
  }
}
