package org.cnoma.channel.mobility;

import java.io.IOException;
import org.cnoma.channel.geometry.Area;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * The random waypoint model. If a user's next step would leave the area, the user stops and draws a
 * new waypoint.
 */
final class WaypointTrajectory extends Trajectory {
  private final Area area;
  private final Mobility.RandomWaypoint model;
  private final RandomStream random;
  private final GroundPoint next = new GroundPoint();

  /** The vector from the user to its waypoint. */
  private final GroundPoint ahead = new GroundPoint();

  private double legSpeed;

  /** The time up to which the position holds. During a pause it is the pause's end. */
  private double nowSeconds;

  WaypointTrajectory(Mobility.Start start, Mobility.RandomWaypoint model) {
    super(start.place());
    this.area = start.area();
    this.model = model;
    this.random = start.random();
    this.nowSeconds = start.seconds();
    pickLeg();
    speedMetresPerSecond = legSpeed;
  }

  @Override
  public GroundPoint heading(GroundPoint way) {
    return way.set(ahead.x, ahead.y);
  }

  @Override
  public void moveTo(double seconds) {
    while (nowSeconds < seconds && legSpeed > 0) {
      double left = ahead.length();
      double reach = legSpeed * (seconds - nowSeconds);
      boolean arrives = reach >= left;
      double share = arrives ? 1 : reach / left;
      area.fold(next.set(position.x + share * ahead.x, position.y + share * ahead.y));
      // A listed user may start outside the area, and must be able to walk in.
      boolean blocked = !area.contains(next) && area.contains(position);
      if (!blocked) {
        position.set(next.x, next.y);
        ahead.set((1 - share) * ahead.x, (1 - share) * ahead.y);
        odometerMetres += share * left;
      }
      nowSeconds = arrives ? nowSeconds + left / legSpeed + model.pauseSeconds() : seconds;
      if (arrives || blocked) {
        pickLeg();
      }
    }
    speedMetresPerSecond = nowSeconds > seconds ? 0 : legSpeed;
  }

  private void pickLeg() {
    area.drop(random, next);
    area.wrapAround().shorten(ahead.set(next.x - position.x, next.y - position.y));
    legSpeed = model.speeds().draw(random);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    super.save(out);
    out.putDouble("waypoint_x_m", ahead.x);
    out.putDouble("waypoint_y_m", ahead.y);
    out.putBytes("random", random);
    out.putDouble("leg_speed_m_per_s", legSpeed);
    out.putDouble("time_s", nowSeconds);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    super.restore(in);
    ahead.set(in.getDouble("waypoint_x_m"), in.getDouble("waypoint_y_m"));
    in.readBytes("random", random);
    legSpeed = in.getDouble("leg_speed_m_per_s");
    nowSeconds = in.getDouble("time_s");
  }
}
