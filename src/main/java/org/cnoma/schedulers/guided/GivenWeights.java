package org.cnoma.schedulers.guided;

import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.schedulers.beams.FairScheduler;
import org.cnoma.schedulers.weighted.Cooperation;

/** A weighted scheduler whose weights are set anew before each decision. */
final class GivenWeights implements Scheduler {
  /**
   * The scheduler needs positive weights, so each is raised to at least this share of the largest.
   */
  private static final double LEAST_SHARE = 0x1p-64;

  /**
   * If the largest weight's binary exponent is further from 0 than this, all weights are rescaled,
   * so that their products neither overflow nor underflow.
   */
  private static final int LARGEST_EXPONENT = 100;

  private final FairScheduler scheduler;
  private double[] weights = {};
  private double scale;
  private double least;

  GivenWeights(Cooperation cooperation) {
    scheduler =
        new FairScheduler((cell, user) -> Math.max(weights[user] * scale, least), cooperation);
  }

  GivenWeights with(double[] byUser) {
    weights = byUser;
    return this;
  }

  @Override
  public boolean sharesRbs() {
    return scheduler.sharesRbs();
  }

  @Override
  public void schedule(CellState cell, Grants grants) {
    if (weights.length < cell.users()) {
      throw new IllegalArgumentException(
          "there are " + weights.length + " weights for " + cell.users() + " users");
    }
    double top = 0;
    for (int user = 0; user < cell.users(); user++) {
      if (!(weights[user] >= 0 && weights[user] < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            ("the weight of UE " + cell.ue(user) + " is " + weights[user])
                + "; a weight is a finite number, 0 or more");
      }
      top = Math.max(top, weights[user]);
    }
    int exponent = Math.getExponent(top);
    scale = Math.abs(exponent) > LARGEST_EXPONENT ? Math.scalb(1.0, -exponent) : 1;
    least = top > 0 ? top * scale * LEAST_SHARE : 1;
    scheduler.schedule(cell, grants);
  }
}
