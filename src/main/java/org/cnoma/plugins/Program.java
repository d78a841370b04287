package org.cnoma.plugins;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/** A scheduler in another process. Each run starts one, which decides for all its cells. */
record Program(String name, List<String> command, long timeoutNanos, Request.Contents contents)
    implements SchedulerFactory {

  private static final Setting<String> INTERPRETER =
      Setting.text(
              "scheduler.interpreter",
              "",
              "What runs a scheduler that is a script. Without it, python3 runs a .py file, and any"
                  + " other file must be executable.")
          .withoutDefault();
  private static final Setting<List<String>> ARGUMENTS =
      Setting.texts("scheduler.arguments", "The arguments of a scheduler that is a program.");
  static final Setting<Long> TIMEOUT =
      Setting.duration(
          "scheduler.timeout",
          "15s",
          "10ms",
          "1d",
          "The wall time that a program has for one answer, for its start, and for its exit.");
  private static final Setting<Boolean> SEND_D2D =
      Setting.flag(
          "scheduler.send_d2d",
          true,
          "Whether a program gets the gains between users, which are most of each request.");

  static final List<Setting<?>> SETTINGS = List.of(INTERPRETER, ARGUMENTS, TIMEOUT, SEND_D2D);

  /** The settings that say how any program is run. */
  static final List<Setting<?>> COMMAND_SETTINGS = List.of(INTERPRETER, ARGUMENTS, TIMEOUT);

  static SchedulerChoice choice(Path file) {
    if (Policy.isIn(file)) {
      return Policy.choice(file);
    }
    String name = String.valueOf(file.getFileName());
    return new SchedulerChoice(
        name,
        "A program that answers JSON lines on its standard streams.",
        SETTINGS,
        settings ->
            new Program(
                name,
                command(file, settings),
                settings.get(TIMEOUT),
                new Request.Contents(
                    settings.get(SEND_D2D), /* idleRelaysAndGrantLimits= */ false)));
  }

  static List<String> command(Path file, Settings settings) {
    List<String> command = new ArrayList<>();
    Optional<String> interpreter = settings.find(INTERPRETER);
    if (interpreter.isPresent()) {
      command.add(interpreter.get());
    } else if (PythonTemplate.isNamedBy(file.toString())) {
      // The Python package names its own interpreter here, which has the user's libraries.
      String usual = File.separatorChar == '\\' ? "python" : "python3";
      command.add(System.getenv().getOrDefault("CNOMA_PYTHON", usual));
    } else if (!Files.isExecutable(file)) {
      settings.reject(
          INTERPRETER,
          "is needed, since " + file + " is not a .java, .jar or .py file, and is not executable");
    }
    command.add(file.toString());
    command.addAll(settings.find(ARGUMENTS).orElse(List.of()));
    return List.copyOf(command);
  }

  @Override
  public SchedulerFactory withIdleRelaysOrSeveralGrants() {
    return new Program(
        name,
        command,
        timeoutNanos,
        new Request.Contents(contents.d2d(), /* idleRelaysAndGrantLimits= */ true));
  }

  @Override
  public SchedulerFactory forRun() {
    return new Run(name, new Dialogue(command, timeoutNanos), contents);
  }

  @Override
  public Scheduler create(int cell, UniformRandomProvider random) {
    return forRun().create(cell, random);
  }

  private record Run(String name, Dialogue dialogue, Request.Contents contents)
      implements SchedulerFactory {
    @Override
    public Scheduler create(int cell, UniformRandomProvider random) {
      // 32 bits, because that is what NumPy's and many other generators take.
      return new ProgramScheduler(dialogue, new Request(random.nextLong() >>> 32, contents));
    }
  }
}
