package org.cnoma.channel.mobility;

import java.io.IOException;
import org.cnoma.channel.geometry.Area;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * Movement at a constant velocity. A user that was dropped at random turns back where it would
 * leave the area, which keeps such users uniformly distributed. A user with a listed position never
 * turns.
 */
final class StraightTrajectory extends Trajectory {
  private final Area area;
  private final boolean confined;
  private final GroundPoint heading = new GroundPoint();
  private final GroundPoint next = new GroundPoint();
  private double nowSeconds;

  StraightTrajectory(Mobility.Start start, double speedMetresPerSecond, double directionDegrees) {
    super(start.place());
    this.area = start.area();
    this.confined = !start.listed();
    this.nowSeconds = start.seconds();
    this.speedMetresPerSecond = speedMetresPerSecond;
    double radians = StrictMath.toRadians(directionDegrees);
    heading.set(StrictMath.cos(radians), StrictMath.sin(radians));
  }

  @Override
  public GroundPoint heading(GroundPoint way) {
    return way.set(heading.x, heading.y);
  }

  @Override
  public void moveTo(double seconds) {
    double metres = speedMetresPerSecond * (seconds - nowSeconds);
    nowSeconds = seconds;
    area.fold(next.set(position.x + metres * heading.x, position.y + metres * heading.y));
    if (confined && !area.contains(next)) {
      heading.set(-heading.x, -heading.y);
    } else {
      position.set(next.x, next.y);
      odometerMetres += metres;
    }
  }

  @Override
  public void save(StateWriter out) throws IOException {
    super.save(out);
    out.putDouble("heading_x", heading.x);
    out.putDouble("heading_y", heading.y);
    out.putDouble("time_s", nowSeconds);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    super.restore(in);
    heading.set(in.getDouble("heading_x"), in.getDouble("heading_y"));
    nowSeconds = in.getDouble("time_s");
  }
}
