package org.cnoma.channel.mobility;

import java.util.OptionalDouble;
import org.cnoma.channel.geometry.Area;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.state.RandomStream;

/** How the users of a group move. */
public interface Mobility {
  /**
   * Starts one user's trajectory.
   *
   * @param node how many users were given a node of the movement file before this one
   */
  Trajectory start(Start start, int node);

  /**
   * Where and when a user appears.
   *
   * @param listed whether the place was listed, and not dropped at random
   */
  record Start(Area area, GroundPoint place, boolean listed, double seconds, RandomStream random) {}

  /** The bounds between which each user or leg draws a uniformly distributed speed. */
  record Speeds(double minMetresPerSecond, double maxMetresPerSecond) {
    double draw(RandomStream random) {
      return minMetresPerSecond + (maxMetresPerSecond - minMetresPerSecond) * random.nextDouble();
    }
  }

  /** No movement. */
  record Static() implements Mobility {
    @Override
    public Trajectory start(Start start, int node) {
      return new Trajectory(start.place());
    }
  }

  /** A straight line, in the given direction or else in a random one. */
  record ConstantVelocity(Speeds speeds, OptionalDouble directionDegrees) implements Mobility {
    @Override
    public Trajectory start(Start start, int node) {
      double degrees = directionDegrees.orElseGet(() -> 360 * start.random().nextDouble());
      return new StraightTrajectory(start, speeds.draw(start.random()), degrees);
    }
  }

  /** Straight legs to random places of the area, with a pause at each. */
  record RandomWaypoint(Speeds speeds, double pauseSeconds) implements Mobility {
    @Override
    public Trajectory start(Start start, int node) {
      return new WaypointTrajectory(start, this);
    }
  }
}
