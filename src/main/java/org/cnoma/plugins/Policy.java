package org.cnoma.plugins;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.input.BadInputException;
import org.cnoma.mac.CellSize;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.schedulers.guided.Guidance;

/**
 * A Python file that calls {@code cnoma.serve_policy}. It is run like any program, but it gets the
 * observations of the Gymnasium environment, and answers with that environment's actions.
 */
record Policy(
    String name,
    List<String> command,
    long timeoutNanos,
    Guidance guidance,
    Supplier<CellSize> size)
    implements SchedulerFactory {
  private static final Pattern IMPORT =
      Pattern.compile("(import\\s[^\\n]*\\bcnoma|from\\s+cnoma)\\b");
  private static final Pattern CALL = Pattern.compile("\\bserve_policy\\b");

  /**
   * Whether a file is a policy, judged by its text. This must be known before the file runs, since
   * it decides which settings have an effect.
   */
  static boolean isIn(Path file) {
    if (!PythonTemplate.isNamedBy(file.toString())) {
      return false;
    }
    try {
      String source = Files.readString(file, StandardCharsets.ISO_8859_1);
      return CALL.matcher(source).find() && IMPORT.matcher(source).find();
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be read: " + e.getMessage(), e);
    }
  }

  static SchedulerChoice choice(Path file) {
    String name = String.valueOf(file.getFileName());
    return new SchedulerChoice(
        name,
        "A policy on the observations and actions of the Gymnasium environment.",
        Stream.concat(Program.COMMAND_SETTINGS.stream(), Guidance.SETTINGS.stream()).toList(),
        settings ->
            new Policy(
                name,
                Program.command(file, settings),
                settings.get(Program.TIMEOUT),
                new Guidance(settings),
                () -> {
                  throw new IllegalStateException("the size of the cells is not known yet");
                }));
  }

  @Override
  public SchedulerFactory withCellSize(Supplier<CellSize> cellSize) {
    return new Policy(name, command, timeoutNanos, guidance, cellSize);
  }

  @Override
  public SchedulerFactory forRun() {
    return new Run(name, new Dialogue(command, timeoutNanos), guidance, size.get());
  }

  @Override
  public Scheduler create(int cell, UniformRandomProvider random) {
    return forRun().create(cell, random);
  }

  /** What the cells of one run share. */
  record Run(String name, Dialogue dialogue, Guidance guidance, CellSize size)
      implements SchedulerFactory {
    @Override
    public Scheduler create(int cell, UniformRandomProvider random) {
      return new PolicyScheduler(this, cell, random.nextLong() >>> 32);
    }
  }
}
