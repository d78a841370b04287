package org.cnoma.channel.mobility;

import java.io.IOException;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** Where one user is over time. This class itself stands still. */
public class Trajectory implements Checkpointed {
  final GroundPoint position = new GroundPoint();
  double odometerMetres;
  double speedMetresPerSecond;

  Trajectory(GroundPoint start) {
    position.set(start.x, start.y);
  }

  /** The present position, lent and not copied. */
  public final GroundPoint position() {
    return position;
  }

  /** The distance covered so far. */
  public final double odometerMetres() {
    return odometerMetres;
  }

  public final double speedMetresPerSecond() {
    return speedMetresPerSecond;
  }

  /** Sets a vector of any length to the direction in which it moves, or to zero if it has none. */
  public GroundPoint heading(GroundPoint way) {
    return way.set(0, 0);
  }

  /** Goes on to a time of the run, which is not before the last one. */
  public void moveTo(double seconds) {}

  @Override
  public void save(StateWriter out) throws IOException {
    out.putDouble("x_m", position.x);
    out.putDouble("y_m", position.y);
    out.putDouble("odometer_m", odometerMetres);
    out.putDouble("speed_m_per_s", speedMetresPerSecond);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    position.set(in.getDouble("x_m"), in.getDouble("y_m"));
    odometerMetres = in.getDouble("odometer_m");
    speedMetresPerSecond = in.getDouble("speed_m_per_s");
  }
}
