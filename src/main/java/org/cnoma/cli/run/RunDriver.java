package org.cnoma.cli.run;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.cnoma.campaign.Run;
import org.cnoma.campaign.RunResult;
import org.cnoma.cli.options.CheckpointOption;
import org.cnoma.cli.results.AutomaticReport;
import org.cnoma.cli.results.SummaryText;
import org.cnoma.cli.terminal.Diagnostics;
import org.cnoma.cli.terminal.Failures;
import org.cnoma.cli.terminal.Progress;
import org.cnoma.cli.terminal.StopSignal;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.RunSettings;
import org.cnoma.scenario.Scenario;
import org.cnoma.trace.Summary;
import org.cnoma.trace.format.Manifest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What {@code run} and {@code resume} share: they show progress, stop on a signal, and print the
 * summary.
 */
final class RunDriver {
  private final CommandSpec command;
  private final Run run;

  /** If {@code threads} is null, the run chooses their number from its cells and the cores. */
  RunDriver(CommandSpec command, CheckpointOption checkpoints, @Nullable Integer threads) {
    if (threads != null && threads < 1) {
      throw new BadInputException("--threads: found " + threads + ", expected 1 or more");
    }
    this.command = command;
    this.run = checkpoints.runner().threads(threads == null ? 0 : threads);
  }

  /** Calls {@code work} to start or resume the run, prints the outcome, and gives the exit code. */
  int drive(Scenario scenario, Path folder, Function<Run, RunResult> work) {
    PrintWriter err = command.commandLine().getErr();
    Diagnostics.tell(command, scenario.settings());
    RunResult result;
    try (StopSignal stop = new StopSignal(err)) {
      stop.worksIn(folder);
      try (Progress progress = Progress.start(command, "Simulating")) {
        result =
            work.apply(
                stop.watch(run).progress(progress::update).stopWhen(stop).notices(err::println));
      } catch (OutOfMemoryError e) {
        if (Files.isDirectory(folder)) {
          err.println(
              "The run is kept. With more memory, go on with: " + Run.resumeCommand(folder));
        }
        throw e;
      }
      if (!result.finished()) {
        stop.tellStopped();
        return Failures.OTHER;
      }
    }
    conclude(scenario, folder, result.summary());
    return 0;
  }

  /** Prints a finished run's summary, and writes its report unless that is switched off. */
  void conclude(Scenario scenario, Path folder, Summary summary) {
    PrintWriter out = command.commandLine().getOut();
    out.print(SummaryText.of(summary, Manifest.read(folder)));
    out.println("Traces: " + folder);
    RunSettings settings = scenario.runSettings();
    if (settings.precision().isPresent()) {
      tellPrecision(summary, settings);
    }
    if (settings.report()) {
      AutomaticReport.write(command, folder);
    }
  }

  private void tellPrecision(Summary summary, RunSettings settings) {
    String precision = SummaryText.percent(settings.precision().orElseThrow());
    if (SummaryText.withinPrecision(summary, settings)) {
      command
          .commandLine()
          .getOut()
          .println("The throughput is known to within the " + precision + " that was asked for.");
    } else {
      Diagnostics.warn(
          command,
          List.of(
              "the duration ended before the throughput was known to "
                  + precision
                  + "; 'cnoma resume --duration' extends the run"));
    }
  }
}
