package org.cnoma.channel.clustered;

import java.io.IOException;
import java.util.Arrays;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.channel.geometry.SiteLayout;
import org.cnoma.channel.mobility.Trajectory;
import org.cnoma.channel.propagation.Terminal;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.Seed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.hipparchus.util.FastMath;

/**
 * One user's part of the clustered channel.
 *
 * <p>Its rays are those of its <i>anchor</i>: the place where it was, and the way it was heading,
 * when they were last worked out. The anchor is all of its state. The rest is kept only to spare
 * work.
 */
public final class UserRays implements Checkpointed {
  /** One of the user's links that have matrices. */
  static final class Link {
    final LinkTerms terms;
    final SubbandMatrices matrices;

    /** The cell whose rays the terms hold, unless they are outdated. */
    int cell;

    boolean outdated = true;

    // What the matrices were written for.
    int steps;
    float amplitude;

    Link(LinkTerms terms, SubbandMatrices matrices) {
      this.terms = terms;
      this.matrices = matrices;
    }
  }

  /** The key of the user's maps of large-scale parameters, where each user has its own. */
  final long mapKey;

  /** The key from which its clusters are drawn. */
  final long key;

  final Terminal terminal;

  /** Where its array faces, in degrees. */
  final double bearing;

  final Link[] links;

  // By site: whether the gains are those of the anchor, and of which state outdoors.
  final boolean[] measured;
  final boolean[] inSight;

  /** By cell: the gain of the antennas at both ends, over all rays. */
  final double[] antennaGains;

  final GroundPoint anchor = new GroundPoint();

  /** In degrees. A user that has never moved fades as if it went in a random direction. */
  double heading;

  private double anchorOdometerMetres = Double.NEGATIVE_INFINITY;
  private final GroundPoint way = new GroundPoint();

  UserRays(
      ClusteredModel model,
      SiteLayout layout,
      long mapKey,
      long key,
      Terminal terminal,
      Link[] links) {
    this.mapKey = mapKey;
    this.key = key;
    this.terminal = terminal;
    this.links = links;
    bearing = model.ueBearing().orElse(randomDegrees(Seed.mix(key, -1)));
    heading = randomDegrees(Seed.mix(key, -2));
    measured = new boolean[layout.sites().size()];
    inSight = new boolean[measured.length];
    antennaGains = new double[layout.cells()];
  }

  /** The gain of the antennas between a cell's port 0 and the user's ports, over all rays. */
  public double antennaGain(int cell) {
    return antennaGains[cell];
  }

  /** The matrices of a link, which change in place as the user moves. */
  public SubbandMatrices matrices(int link) {
    return links[link].matrices;
  }

  /** The cell from which a link comes. */
  public int cell(int link) {
    return links[link].cell;
  }

  /** Moves the anchor to the user, if that has gone this far from it. */
  void follow(Trajectory trajectory, double metres) {
    if (trajectory.odometerMetres() - anchorOdometerMetres < metres) {
      return;
    }
    anchorOdometerMetres = trajectory.odometerMetres();
    anchor.set(trajectory.position().x, trajectory.position().y);
    if (trajectory.heading(way).lengthSquared() > 0) {
      heading = FastMath.atan2(way.y, way.x) * (180 / Math.PI);
    }
    Arrays.fill(measured, false);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putDouble("anchor_x_m", anchor.x);
    out.putDouble("anchor_y_m", anchor.y);
    out.putDouble("anchor_odometer_m", anchorOdometerMetres);
    out.putDouble("heading_deg", heading);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    anchor.set(in.getDouble("anchor_x_m"), in.getDouble("anchor_y_m"));
    anchorOdometerMetres = in.getDouble("anchor_odometer_m");
    heading = in.getDouble("heading_deg");
    Arrays.fill(measured, false);
  }

  private static double randomDegrees(long bits) {
    return 360 * ((bits >>> Integer.SIZE) * 0x1p-32);
  }
}
