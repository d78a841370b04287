package org.cnoma.mac.adaptation;

import java.io.IOException;
import org.cnoma.mac.MacSettings;
import org.cnoma.settings.Levels;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * Outer-loop link adaptation: a factor on an SINR that steers the share of lost blocks to a target.
 *
 * <p>After a lost block the factor falls by one step of s dB. After a decoded one it rises by
 * {@code t / (1 - t)} of a step. The two balance when the share t of the blocks is lost. With s =
 * 0.5 dB and t = 0.1, one loss takes 0.5 dB and nine decoded blocks give it back.
 *
 * <p>A user without a grant gives no feedback, so a factor that is too low could stay so for ever.
 * Two rules prevent that:
 *
 * <ul>
 *   <li>The caller may ask for a shorter step. The rest is deferred: it is taken out of the rises
 *       that follow, so that falls and rises still balance at the target.
 *   <li>A factor that has long had no feedback rises towards its start.
 * </ul>
 */
final class OuterLoop implements Checkpointed {
  /** The factor never falls below -30 dB, which limits wind-up while even the lowest rate fails. */
  private static final double LOWEST_FACTOR = 1e-3;

  /** While steps are deferred, this share of each rise goes to make up for them. */
  private static final double SHARE_FOR_DEFERRED = 0.9;

  private static final double MAX_DEFERRED_STEPS = 50;

  /**
   * Once skipped steps outnumber decoded blocks by this many, whole steps are taken again, even if
   * the user then gets no grant.
   */
  private static final int MAX_SKIPPED_STEPS = 10;

  private static final int TTIS_BEFORE_RECOVERY = 1000;

  private final double start;
  private final double highest;
  private final double fall;
  private final double rise;
  private final double slowedRise;
  private final double stepsMadeUpPerRise;

  private double factor;
  private double deferredSteps;
  private int skippedSteps;
  private int ttisWithoutFeedback;
  private long countedTtis;

  /** A loop whose factor never rises above {@code highest}. */
  OuterLoop(MacSettings.Loop settings, double highest) {
    this.highest = highest;
    double riseSteps = settings.targetLoss() / (1 - settings.targetLoss());
    fall = Levels.ratio(-settings.stepDb());
    rise = Levels.ratio(settings.stepDb() * riseSteps);
    slowedRise = Levels.ratio(settings.stepDb() * riseSteps * (1 - SHARE_FOR_DEFERRED));
    stepsMadeUpPerRise = riseSteps * SHARE_FOR_DEFERRED;
    start = Levels.ratio(-settings.startDb());
    factor = start;
  }

  double factor() {
    return factor;
  }

  /** What the factor would be after {@link #learn}. This changes nothing. */
  double factorAfter(boolean lost, StepSize asked) {
    if (!lost) {
      return Math.min(highest, factor * (deferredSteps > 0 ? slowedRise : rise));
    }
    StepSize size = allowed(asked);
    if (size == StepSize.NONE) {
      return factor;
    }
    double lowered = Math.max(LOWEST_FACTOR, factor * fall);
    for (int halving = 0; halving < size.ordinal(); halving++) {
      // The geometric mean lies halfway in dB.
      lowered = Math.sqrt(lowered * factor);
    }
    return lowered;
  }

  /** Takes the ACK or NACK of a block. The size of the step matters only after a loss. */
  void learn(boolean lost, StepSize asked) {
    factor = factorAfter(lost, asked);
    ttisWithoutFeedback = 0;
    if (lost) {
      deferRestOf(allowed(asked));
    } else {
      skippedSteps = Math.max(0, skippedSteps - 1);
      deferredSteps -= deferredSteps > 0 ? stepsMadeUpPerRise : 0;
    }
  }

  /** Counts a loss that a lower factor would not have prevented, so its whole step is deferred. */
  void countLossOfOtherCause() {
    ttisWithoutFeedback = 0;
    defer(1);
  }

  /**
   * Counts a TTI after which the user still had data. After many such TTIs without feedback, a low
   * factor starts to recover.
   */
  void countTtiWithDataWaiting() {
    countedTtis++;
    if (ttisWithoutFeedback < TTIS_BEFORE_RECOVERY) {
      ttisWithoutFeedback++;
    } else if (factor < start) {
      factor = Math.min(start, factor * rise);
    }
  }

  /** How many calls of {@link #countTtiWithDataWaiting} are sure to leave the factor as it is. */
  int steadyTtis() {
    return TTIS_BEFORE_RECOVERY - (factor < start ? ttisWithoutFeedback : 0);
  }

  /**
   * Counts at once the TTIs with data waiting that this loop has not been told of. There must be no
   * more of them than {@link #steadyTtis}.
   *
   * @param totalTtis the number of TTIs with data waiting so far
   */
  OuterLoop caughtUpTo(long totalTtis) {
    ttisWithoutFeedback =
        (int) Math.min(TTIS_BEFORE_RECOVERY, ttisWithoutFeedback + totalTtis - countedTtis);
    countedTtis = totalTtis;
    return this;
  }

  private StepSize allowed(StepSize asked) {
    return skippedSteps == MAX_SKIPPED_STEPS ? StepSize.WHOLE : asked;
  }

  private void deferRestOf(StepSize size) {
    double left = 1;
    for (int halving = 0;
        halving < Math.min(size.ordinal(), StepSize.SIXTEENTH.ordinal());
        halving++) {
      left /= 2;
      defer(left);
    }
    if (size == StepSize.NONE) {
      defer(left);
      skippedSteps++;
    }
  }

  private void defer(double steps) {
    deferredSteps = Math.min(MAX_DEFERRED_STEPS, deferredSteps + steps);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putDouble("factor", factor);
    out.putDouble("deferred_steps", deferredSteps);
    out.putLong("skipped_steps", skippedSteps);
    out.putLong("ttis_without_feedback", ttisWithoutFeedback);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    factor = in.getDouble("factor");
    deferredSteps = in.getDouble("deferred_steps");
    skippedSteps = in.getInt("skipped_steps");
    ttisWithoutFeedback = in.getInt("ttis_without_feedback");
  }
}
