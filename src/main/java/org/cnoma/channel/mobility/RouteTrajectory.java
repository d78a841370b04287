package org.cnoma.channel.mobility;

import org.cnoma.channel.geometry.GroundPoint;

/** Follows a node of a movement file. */
final class RouteTrajectory extends Trajectory {
  private static final double LOOK_AHEAD_SECONDS = 0.01;

  private final Route route;
  private final Trajectory soon = new Trajectory(new GroundPoint());

  /** The time in the file of the latest move. */
  private double fileSeconds;

  /** The file's time at which the run begins. */
  private final double startSeconds;

  RouteTrajectory(Route route, double startSeconds, double nowSeconds) {
    super(new GroundPoint());
    this.route = route;
    this.startSeconds = startSeconds;
    moveTo(nowSeconds);
  }

  @Override
  public void moveTo(double seconds) {
    fileSeconds = startSeconds + seconds;
    route.place(this, fileSeconds);
  }

  @Override
  public GroundPoint heading(GroundPoint way) {
    route.place(soon, fileSeconds + LOOK_AHEAD_SECONDS);
    return way.set(soon.position.x - position.x, soon.position.y - position.y);
  }
}
