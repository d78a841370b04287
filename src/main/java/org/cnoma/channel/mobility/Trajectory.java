package org.cnoma.channel.mobility;

import java.io.IOException;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** One user's position over time. This base class is a user that never moves. */
public class Trajectory implements Checkpointed {
  final GroundPoint position = new GroundPoint();
  double odometerMetres;
  double speedMetresPerSecond;

  Trajectory(GroundPoint start) {
    position.set(start.x, start.y);
  }

  /** The present position. It is not a copy, so it changes as the user moves. */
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

  /**
   * Sets {@code way} to a vector of any length in the direction of movement, or to zero if there is
   * none.
   */
  public GroundPoint heading(GroundPoint way) {
    return way.set(0, 0);
  }

  /** Moves the user to a time of the run. That time must not be before the previous one. */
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
