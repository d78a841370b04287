package org.cnoma.channel.mobility;

import java.util.List;
import org.cnoma.channel.geometry.Extent;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.channel.geometry.Projection;

/** A node of an ns-2 file: straight legs, each of which lasts until the next command. */
final class CommandRoute implements Route {
  /**
   * A timed ns-2 command. A {@code set} of one coordinate has NaN for the other coordinates and for
   * the speed. A {@code setdest} without a height has NaN for z.
   */
  record Command(double seconds, double x, double y, double z, double speed) {}

  /**
   * A straight move from (x, y) towards a destination. The odometer is the distance covered before
   * the leg.
   */
  private record Leg(double x, double y, double toX, double toY, double speed, double odometer) {
    double length() {
      return Math.sqrt((toX - x) * (toX - x) + (toY - y) * (toY - y));
    }
  }

  private final double[] starts;
  private final Leg[] legs;
  private final Extent extent = new Extent();
  private int count;

  /**
   * Builds the route from the position at time 0 and the commands, which must be sorted by time.
   */
  CommandRoute(Command start, List<Command> commands, Projection projection) {
    starts = new double[commands.size() + 1];
    legs = new Leg[starts.length];
    GroundPoint target = projection.apply(start.x(), start.y(), new GroundPoint());
    add(0, new Leg(target.x, target.y, target.x, target.y, 0, 0));
    Trajectory now = new Trajectory(target);
    GroundPoint written = new GroundPoint().set(start.x(), start.y());
    Climb climb = new Climb(0, start.z(), start.z(), 0);
    for (Command command : commands) {
      place(now, command.seconds());
      GroundPoint at = now.position;
      written.set(or(command.x(), written.x), or(command.y(), written.y));
      projection.apply(written.x, written.y, target);
      double height = climb.heightAt(command.seconds());
      double toHeight = or(command.z(), height);
      if (Double.isNaN(command.speed())) {
        double x = Double.isNaN(command.x()) ? at.x : target.x;
        double y = Double.isNaN(command.y()) ? at.y : target.y;
        add(command.seconds(), new Leg(x, y, x, y, 0, now.odometerMetres + at.distanceTo(x, y)));
        climb = new Climb(0, toHeight, toHeight, 0);
      } else {
        // The command gives the speed in three dimensions, and the leg needs its horizontal part.
        double flat = at.distanceTo(target.x, target.y);
        double slope = Math.sqrt(flat * flat + (toHeight - height) * (toHeight - height));
        double speed = toHeight == height ? command.speed() : command.speed() * flat / slope;
        add(command.seconds(), new Leg(at.x, at.y, target.x, target.y, speed, now.odometerMetres));
        climb =
            new Climb(command.seconds(), height, toHeight, slope > 0 ? command.speed() / slope : 0);
      }
    }
  }

  /** The height during a leg. */
  private record Climb(double seconds, double from, double to, double sharePerSecond) {
    double heightAt(double time) {
      return from + Math.min(1, sharePerSecond * (time - seconds)) * (to - from);
    }
  }

  @Override
  public void place(Trajectory trajectory, double seconds) {
    int index = Route.lastNotAfter(starts, count, seconds);
    Leg leg = legs[index];
    double length = leg.length();
    double covered = Math.min(length, leg.speed() * (seconds - starts[index]));
    double share = covered < length ? covered / length : 1;
    trajectory.position.set(
        leg.x() + share * (leg.toX() - leg.x()), leg.y() + share * (leg.toY() - leg.y()));
    trajectory.odometerMetres = leg.odometer() + covered;
    trajectory.speedMetresPerSecond = covered < length ? leg.speed() : 0;
  }

  @Override
  public Extent extent() {
    return extent;
  }

  /**
   * The time at which the node completes its last command, or infinity if it never reaches that
   * destination.
   */
  double endSeconds() {
    Leg last = legs[count - 1];
    return starts[count - 1] + (last.length() > 0 ? last.length() / last.speed() : 0);
  }

  private void add(double seconds, Leg leg) {
    starts[count] = seconds;
    legs[count++] = leg;
    extent.add(leg.toX(), leg.toY());
  }

  private static double or(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }
}
