package org.cnoma.plugins;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.schedulers.builtin.BuiltIn;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * A scheduler that a scenario can name.
 *
 * @param settings its settings, by their whole keys
 * @param reader checks those settings
 */
public record SchedulerChoice(
    String name,
    String description,
    List<Setting<?>> settings,
    Function<Settings, SchedulerFactory> reader) {

  private static final Setting<String> NAME =
      Setting.text(
          "scheduler.name",
          "cnoma",
          "A scheduler that 'cnoma list' shows, or a plug-in, whose code is then run: a Java source"
              + " file, a jar, or a program such as agent.py.");

  /** The settings of the {@code scheduler} section, apart from those that plug-ins declare. */
  public static final List<Setting<?>> SETTINGS =
      Stream.of(
              List.<Setting<?>>of(NAME),
              BuiltIn.ALL.stream().flatMap(each -> each.settings().stream()).toList(),
              List.<Setting<?>>of(PluginKind.SCHEDULER.choiceInJar()),
              Program.SETTINGS)
          .flatMap(List::stream)
          .distinct()
          .toList();

  /**
   * The scheduler that the scenario names, with its settings. After a fault, which is recorded in
   * the settings, the result is a placeholder.
   */
  public static SchedulerFactory read(Settings settings) {
    return named(settings)
        .map(choice -> choice.reader().apply(settings))
        .orElseGet(() -> BuiltIn.cnoma().read(Settings.parse("{}")));
  }

  /** The scheduler that the scenario names; none after a fault, which is noted in the settings. */
  public static Optional<SchedulerChoice> named(Settings settings) {
    String name = Words.trim(settings.get(NAME));
    try {
      if (name.chars().noneMatch(c -> c == '.' || c == '/' || c == '\\')) {
        return Optional.of(byName(name, settings.folderOf(NAME)));
      }
      Optional<Path> file = settings.asFile(NAME);
      if (file.isPresent()) {
        return Optional.of(fromFile(file.get(), settings));
      }
    } catch (BadInputException e) {
      settings.reject(NAME, String.valueOf(e.getMessage()));
    }
    settings.excuse(PluginKind.SCHEDULER.section());
    return Optional.empty();
  }

  /** The scheduler that a plug-in's class gives. */
  public static SchedulerChoice of(PluginClass plugin) {
    return PluginFactory.choice(plugin);
  }

  /** The built-in schedulers, and then the plug-ins on the class path. */
  public static List<SchedulerChoice> all() {
    List<SchedulerChoice> all = new ArrayList<>(builtIn());
    all.addAll(onClassPath());
    return all;
  }

  private static List<SchedulerChoice> onClassPath() {
    return Services.onClassPath(PluginKind.SCHEDULER).stream().map(SchedulerChoice::of).toList();
  }

  private static List<SchedulerChoice> builtIn() {
    return BuiltIn.ALL.stream()
        .map(
            each ->
                new SchedulerChoice(each.name(), each.description(), each.settings(), each::read))
        .toList();
  }

  private static SchedulerChoice byName(String name, Path folder) {
    return Services.find(name, builtIn(), SchedulerChoice::name)
        .or(() -> Services.find(name, onClassPath(), SchedulerChoice::name))
        .orElseThrow(() -> unknown(name, folder));
  }

  private static BadInputException unknown(String name, Path folder) {
    List<String> names = all().stream().map(SchedulerChoice::name).toList();
    Optional<String> meant =
        Stream.of(name + ".java", name + ".jar", name + ".py")
            .filter(file -> file.matches("[\\w.-]+") && Files.isRegularFile(folder.resolve(file)))
            .findFirst()
            .or(() -> Words.nearest(name, names));
    return new BadInputException(
        ("found " + Words.quote(name) + ", expected one of " + String.join(", ", names))
            + ", or a file such as My.java"
            + meant.map(word -> "; did you mean " + word + "?").orElse(""));
  }

  private static SchedulerChoice fromFile(Path file, Settings settings) {
    return PluginFiles.isJava(String.valueOf(file.getFileName()))
        ? of(PluginFiles.one(PluginKind.SCHEDULER, file, settings))
        : Program.choice(file);
  }
}
