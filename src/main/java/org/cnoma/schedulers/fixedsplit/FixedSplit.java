package org.cnoma.schedulers.fixedsplit;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.engine.Mode;
import org.cnoma.mac.Scheduler;
import org.cnoma.schedulers.equalshare.EqualShares;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * The checked settings of {@code fixed-split}.
 *
 * @param strongRate in bit/s/Hz on the pair's RBs over a whole TTI, as is {@code weakRate}
 * @param byGain whether the user with the higher SNR is the strong one, rather than the first user
 */
public record FixedSplit(
    Mode mode, double alpha, double strongRate, double weakRate, boolean byGain) {
  private enum Roles {
    LISTED,
    BY_GAIN
  }

  private static final Setting<Double> ALPHA =
      Setting.number(
          "scheduler.alpha", 0.8, 0, 1, "The weak user's share of the base station's power.");
  private static final Setting<Double> RATE_STRONG = rate("strong");
  private static final Setting<Double> RATE_WEAK = rate("weak");
  private static final Setting<Roles> ROLES =
      Setting.choice(
          "scheduler.roles",
          Roles.LISTED,
          "Whether UE 2k is always strong and UE 2k+1 weak, or the one with the higher SNR is"
              + " strong in each TTI.");

  public static final List<Setting<?>> SETTINGS =
      List.of(EqualShares.MODE, ALPHA, RATE_STRONG, RATE_WEAK, ROLES);

  private static Setting<Double> rate(String role) {
    return Setting.number(
        "scheduler.rate_" + role,
        1,
        0,
        100,
        "The " + role + " user's fixed rate in bit/s/Hz, over the whole TTI in every mode.");
  }

  /** Checks the settings, and returns a function that makes a cell's scheduler. */
  public static Function<UniformRandomProvider, Scheduler> read(Settings settings) {
    FixedSplit split =
        new FixedSplit(
            settings.get(EqualShares.MODE),
            settings.get(ALPHA),
            settings.get(RATE_STRONG),
            settings.get(RATE_WEAK),
            settings.get(ROLES) == Roles.BY_GAIN);
    return random -> new FixedSplitScheduler(split);
  }
}
