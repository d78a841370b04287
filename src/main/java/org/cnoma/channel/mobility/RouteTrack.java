package org.cnoma.channel.mobility;

import org.cnoma.channel.geometry.Point;

/** Follows a node of a movement file. */
final class RouteTrack extends Track {
  private final Route route;

  RouteTrack(Route route, double seconds) {
    super(new Point());
    this.route = route;
    moveTo(seconds);
  }

  @Override
  public void moveTo(double seconds) {
    route.place(this, seconds);
  }
}
