package org.cnoma.channel.mobility;

import java.util.Arrays;
import org.cnoma.channel.geometry.Extent;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.channel.geometry.Projection;

/**
 * Positions at given times. A node goes from each to the next in a straight line at a steady speed,
 * and stands before the first and after the last.
 */
final class Waypoints implements UnprojectedRoute {
  /**
   * A waypoint this close to the straight line between its neighbours is dropped. The tolerance is
   * negligible even in degrees.
   */
  private static final double NEGLIGIBLE = 1e-11;

  private double[] seconds = new double[2];
  private double[] xs = new double[2];
  private double[] ys = new double[2];
  private int count;

  /** Adds a waypoint that is not before the last one. */
  void add(double time, double x, double y) {
    if (count >= 2 && passesLast(time, x, y)) {
      count--;
    } else if (count == seconds.length) {
      resize(count + count / 2 + 1);
    }
    seconds[count] = time;
    xs[count] = x;
    ys[count++] = y;
  }

  int count() {
    return count;
  }

  void clear() {
    count = 0;
  }

  /** Releases the unused capacity of the arrays. */
  void trim() {
    resize(count);
  }

  @Override
  public Route project(Projection projection) {
    return new Projected(projection);
  }

  /**
   * Whether the last waypoint is redundant: a move at constant speed from the waypoint before it to
   * this new one passes it at the same time.
   */
  private boolean passesLast(double time, double x, double y) {
    int from = count - 2;
    double share = (seconds[from + 1] - seconds[from]) / (time - seconds[from]);
    return Math.abs(xs[from] + share * (x - xs[from]) - xs[from + 1]) <= NEGLIGIBLE
        && Math.abs(ys[from] + share * (y - ys[from]) - ys[from + 1]) <= NEGLIGIBLE;
  }

  private void resize(int capacity) {
    seconds = Arrays.copyOf(seconds, capacity);
    xs = Arrays.copyOf(xs, capacity);
    ys = Arrays.copyOf(ys, capacity);
  }

  /** Projects each position when it is asked for, so that a long file is held only once. */
  private final class Projected implements Route {
    private final Projection projection;
    private final double[] odometers = new double[count];
    private final Extent extent = new Extent();

    Projected(Projection projection) {
      this.projection = projection;
      GroundPoint point = new GroundPoint();
      for (int i = 0; i < count; i++) {
        double x = point.x;
        double y = point.y;
        projection.apply(xs[i], ys[i], point);
        extent.add(point.x, point.y);
        odometers[i] = i == 0 ? 0 : odometers[i - 1] + point.distanceTo(x, y);
      }
    }

    @Override
    public void place(Trajectory trajectory, double time) {
      int from = Route.lastNotAfter(seconds, count, time);
      boolean moves = from + 1 < count && time >= seconds[from];
      int to = moves ? from + 1 : from;
      double duration = seconds[to] - seconds[from];
      double share = moves ? (time - seconds[from]) / duration : 0;
      double metres = odometers[to] - odometers[from];
      projection.applyBetween(xs[from], ys[from], xs[to], ys[to], share, trajectory.position);
      trajectory.odometerMetres = odometers[from] + share * metres;
      trajectory.speedMetresPerSecond = moves ? metres / duration : 0;
    }

    @Override
    public Extent extent() {
      return extent;
    }
  }
}
