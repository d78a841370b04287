package org.cnoma.plugins;

import java.util.List;
import java.util.stream.Stream;
import org.cnoma.input.Words;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.schedulers.BuiltIn;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/** Reads a scenario's {@code scheduler} section. */
public final class SchedulerChoice {
  private static final Setting<String> NAME =
      Setting.text("scheduler.name", "cnoma", "A scheduler that 'cnoma list' shows.");

  /** The settings of the section. */
  public static final List<Setting<?>> SETTINGS =
      Stream.<Setting<?>>concat(
              Stream.of(NAME), BuiltIn.ALL.stream().flatMap(each -> each.settings().stream()))
          .distinct()
          .toList();

  private SchedulerChoice() {}

  /** The scheduler that the scenario names. After a fault it is a stand-in. */
  public static SchedulerFactory read(Settings settings) {
    String name = settings.get(NAME);
    for (BuiltIn builtIn : BuiltIn.ALL) {
      if (Words.fold(builtIn.name()).equals(Words.fold(name))) {
        return builtIn.read(settings);
      }
    }
    settings.reject(NAME, "there is no scheduler " + Words.quote(name));
    return BuiltIn.ALL.get(0).read(settings);
  }
}
