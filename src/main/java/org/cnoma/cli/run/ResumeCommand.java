package org.cnoma.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cnoma.analysis.read.CampaignFolder;
import org.cnoma.campaign.FinishedRun;
import org.cnoma.campaign.Run;
import org.cnoma.campaign.sweep.Campaign;
import org.cnoma.cli.options.CheckpointOption;
import org.cnoma.cli.options.LogOption;
import org.cnoma.cli.options.Overrides;
import org.cnoma.cli.results.SummaryText;
import org.cnoma.cli.sweep.CampaignDriver;
import org.cnoma.cli.terminal.Diagnostics;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.RunSettings;
import org.cnoma.scenario.Scenario;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cnoma resume}. */
@SuppressWarnings("NullAway.Init")
@Command(
    description = {
      "Finish a run, a sweep or a comparison that was stopped, or extend a run.",
      "The files are byte for byte those of an uninterrupted run.",
      "Of a run's settings, only duration, precision and report can change."
    },
    footer = {"", "Example:", "  cnoma resume traces/hd", "  cnoma resume traces/hd --duration 1h"})
final class ResumeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", description = "The folder that was being written.")
  private Path folder;

  @Option(
      names = "--duration",
      paramLabel = "TIME",
      description = "Extend the run to this total simulated time.")
  private @Nullable String duration;

  @Option(
      names = "--allow-restart",
      description =
          "Simulate a run again from its first TTI if its checkpoints or traces are too damaged to"
              + " go on from. Its traces are then replaced.")
  private boolean allowRestart;

  @Mixin private Overrides overrides;
  @Mixin private CheckpointOption checkpoints;
  @Mixin private LogOption logs;
  @Mixin private CampaignDriver campaign;

  @Override
  public Integer call() throws IOException {
    logs.apply();
    List<String> changes = new ArrayList<>(overrides.list());
    if (duration != null) {
      changes.add(RunSettings.DURATION.key() + "=" + duration);
    }
    if (allowRestart) {
      checkpoints.allowRestart();
    }
    if (CampaignFolder.isCampaign(folder)) {
      if (!changes.isEmpty()) {
        throw new BadInputException(
            folder + ": the settings of a sweep or comparison cannot change");
      }
      return campaign.drive(checkpoints, () -> Campaign.resume(folder));
    }
    if (campaign.usesSpark()) {
      throw new BadInputException("--spark is for sweeps, and this is no sweep");
    }
    RunDriver driver = new RunDriver(command, checkpoints, campaign.threads());
    Scenario scenario = Run.scenarioOf(folder, changes);
    if (!changes.isEmpty() && Campaign.holds(folder)) {
      throw new BadInputException(
          folder
              + ": is a run of a sweep or comparison, whose means need runs of the same settings."
              + " Copy the folder elsewhere, and extend the copy");
    }
    Optional<FinishedRun> finished =
        FinishedRun.in(folder).filter(run -> isComplete(run.summary(), scenario, changes));
    if (finished.isPresent()) {
      List<String> damaged = finished.get().damagedTraces();
      // The user may have deleted a large trace on purpose, so a finished run is simulated again
      // only with --allow-restart.
      if (damaged.isEmpty() || !allowRestart) {
        command.commandLine().getErr().println("The run is finished already.");
        warnOf(damaged);
        driver.conclude(scenario, folder, finished.get().summary());
        return 0;
      }
    }
    return driver.drive(scenario, folder, run -> run.resumeAs(scenario, folder));
  }

  private static boolean isComplete(Summary summary, Scenario scenario, List<String> changes) {
    RunSettings settings = scenario.runSettings();
    return summary.get(Metric.TTIS).orElse(0) == settings.ttis()
        || (changes.isEmpty() && SummaryText.withinPrecision(summary, settings));
  }

  private void warnOf(List<String> damagedTraces) {
    if (!damagedTraces.isEmpty()) {
      String advice = "To write the traces anew: " + Run.resumeCommand(folder) + " --allow-restart";
      Diagnostics.warn(command, List.of(String.join("; ", damagedTraces) + ". " + advice));
    }
  }
}
