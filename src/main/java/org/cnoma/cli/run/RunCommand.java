package org.cnoma.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.cnoma.cli.options.CheckpointOption;
import org.cnoma.cli.options.LogOption;
import org.cnoma.cli.options.Overrides;
import org.cnoma.cli.terminal.Diagnostics;
import org.cnoma.input.InputCache;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cnoma run}. */
@SuppressWarnings("NullAway.Init")
@Command(
    description = {
      "Simulate a scenario, write its traces and print a summary.",
      "After Ctrl-C or a crash, 'cnoma resume' finishes the run."
    },
    footer = {
      "",
      "Example:",
      "  cnoma run examples/paper-cell.yaml --set scheduler.mode=hd --out traces/hd"
    })
final class RunCommand implements Callable<Integer> {
  private static final int LONGEST_NAME = 60;

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "SCENARIO", description = "The scenario's YAML file.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new or empty folder for the run. Default: a new one under traces/.")
  private @Nullable Path out;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "The number of threads that share the cells. No result depends on it. Default: chosen from the numbers of cells and cores.")
  private @Nullable Integer threads;

  @Mixin private Overrides overrides;
  @Mixin private CheckpointOption checkpoints;
  @Mixin private LogOption logs;

  @Override
  public Integer call() throws IOException {
    logs.apply();
    InputCache cache = new InputCache(note -> Diagnostics.note(command, note));
    Scenario scenario = Scenario.read(Settings.load(file, overrides.list()).withCache(cache));
    Path folder = out != null ? out : newFolder();
    return new RunDriver(command, checkpoints, threads)
        .drive(scenario, folder, run -> run.start(scenario, folder));
  }

  private Path newFolder() {
    String base = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    String name = base.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
    String stem =
        (name.isEmpty() ? "run" : name.substring(0, Math.min(name.length(), LONGEST_NAME)))
            + DateTimeFormatter.ofPattern("-yyyyMMdd-HHmmss", Locale.ROOT)
                .format(LocalDateTime.now(ZoneId.systemDefault()));

    // The process id keeps apart the folders of runs that a script starts in the same second.
    return Path.of("traces", stem + "-" + ProcessHandle.current().pid());
  }
}
