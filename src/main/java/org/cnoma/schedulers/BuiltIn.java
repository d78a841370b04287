package org.cnoma.schedulers;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.input.Internal;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * A scheduler that comes with cnoma.
 *
 * @param reader checks its settings, and gives what makes a cell's scheduler from a random stream
 */
@Internal
public record BuiltIn(
    String name,
    String description,
    List<Setting<?>> settings,
    Function<Settings, Function<UniformRandomProvider, Scheduler>> reader) {

  /** All of them, in the order in which they are listed. */
  public static final List<BuiltIn> ALL =
      List.of(
          new BuiltIn(
              "cnoma",
              "The paper's scheduler: pairs share the RBs equally, at the highest sum rate that"
                  + " meets the minimum rates.",
              EqualShares.CNOMA_SETTINGS,
              EqualShares::cnoma),
          new BuiltIn(
              "noma", "As cnoma, without relaying.", EqualShares.NOMA_SETTINGS, EqualShares::noma));

  /** Reads this scheduler's settings. */
  public SchedulerFactory read(Settings scenario) {
    return new Factory(name, reader.apply(scenario));
  }

  private record Factory(String name, Function<UniformRandomProvider, Scheduler> maker)
      implements SchedulerFactory {
    @Override
    public Scheduler create(int cell, UniformRandomProvider random) {
      return maker.apply(random);
    }

    @Override
    public boolean stateless() {
      return true;
    }
  }
}
