package org.cnoma.mac;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cnoma.settings.Levels;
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

  /** The part of each rise that goes to make up for losses which this factor did not cause. */
  private static final double REPAID_SHARE = 0.9;

  private static final double MOST_OWED_STEPS = 50;

  private final double afterLoss;
  private final double afterSuccess;
  private final double start;
  private final double afterSuccessInDebt;
  private final double repaidSteps;
  private double factor;
  private double owedSteps;

  Backoff(MacSettings.Loop loop) {
    afterLoss = factorOf(loop.stepDb());
    double riseSteps = loop.targetLoss() / (1 - loop.targetLoss());
    afterSuccess = factorOf(-loop.stepDb() * riseSteps);
    afterSuccessInDebt = factorOf(-loop.stepDb() * riseSteps * (1 - REPAID_SHARE));
    repaidSteps = riseSteps * REPAID_SHARE;
    start = factorOf(loop.startDb());
    factor = start;
  }

  private static double factorOf(double backoffDb) {
    return Levels.ratio(-backoffDb);
  }

  double factor() {
    return factor;
  }

  void learn(boolean lost) {
    if (lost) {
      factor = Math.max(LOWEST, factor * afterLoss);
    } else if (owedSteps > 0) {
      owedSteps -= repaidSteps;
      factor = Math.min(HIGHEST, factor * afterSuccessInDebt);
    } else {
      factor = Math.min(HIGHEST, factor * afterSuccess);
    }
  }

  /**
   * Counts a loss that no back-off here would have prevented. It slows the coming rises by one step
   * in all, so the total still meets the target where it can, and the factor cannot sink in vain.
   */
  void learnLossElsewhere() {
    owedSteps = Math.min(MOST_OWED_STEPS, owedSteps + 1);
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
    out.writeDouble(owedSteps);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    factor = in.readDouble();
    owedSteps = in.readDouble();
  }
}
