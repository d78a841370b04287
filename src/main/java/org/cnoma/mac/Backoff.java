package org.cnoma.mac;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cnoma.state.Stateful;

/**
 * A factor on an SINR that falls after a lost block and rises after a decoded one.
 *
 * <p>In dB the steps are s and s t / (1 - t), so they balance when the share t of blocks is lost.
 */
final class Backoff implements Stateful {
  // Limits of -30 dB and +6 dB keep it from winding up while no rate can answer it.
  private static final double LOWEST = 1e-3;
  private static final double HIGHEST = 4;

  private final double afterLoss;
  private final double afterSuccess;
  private final double start;
  private double factor;

  Backoff(MacSettings.Loop loop) {
    afterLoss = factorOf(loop.stepDb());
    afterSuccess = factorOf(-loop.stepDb() * loop.targetLoss() / (1 - loop.targetLoss()));
    start = factorOf(loop.startDb());
    factor = start;
  }

  private static double factorOf(double backoffDb) {
    return StrictMath.pow(10, -backoffDb / 10);
  }

  double factor() {
    return factor;
  }

  void learn(boolean lost) {
    factor = Math.max(LOWEST, Math.min(HIGHEST, factor * (lost ? afterLoss : afterSuccess)));
  }

  /** Takes one step back towards the start, if it has fallen below that. */
  void relax() {
    if (factor < start) {
      factor = Math.min(start, factor * afterSuccess);
    }
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeDouble(factor);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    factor = in.readDouble();
  }
}
