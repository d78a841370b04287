package org.cnoma.cli.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cnoma.analysis.figure.CampaignFigures;
import org.cnoma.analysis.figure.FigureSet;
import org.cnoma.campaign.Run;
import org.cnoma.campaign.sweep.Campaign;
import org.cnoma.campaign.sweep.Plan;
import org.cnoma.campaign.sweep.ResultFiles;
import org.cnoma.campaign.sweep.Results;
import org.cnoma.campaign.sweep.Sweep;
import org.cnoma.campaign.sweep.SweepRequest;
import org.cnoma.campaign.sweep.Workers;
import org.cnoma.cli.options.CheckpointOption;
import org.cnoma.cli.results.AutomaticReport;
import org.cnoma.cli.results.SummaryText;
import org.cnoma.cli.terminal.Diagnostics;
import org.cnoma.cli.terminal.Failures;
import org.cnoma.cli.terminal.Progress;
import org.cnoma.cli.terminal.StopSignal;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.RunSettings;
import org.cnoma.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * Simulates a campaign, which is a sweep, a comparison or a study, and prints its results. It is a
 * picocli mixin of the commands that start or resume one.
 */
@SuppressWarnings("NullAway.Init")
public final class CampaignDriver {
  /** Opens a campaign's folder. */
  public interface Opener {
    Campaign open() throws IOException;
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "The number of runs to simulate at once. Default: one for each core. When a single run is resumed, it is the option of 'cnoma run'.")
  private @Nullable Integer threads;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Simulate the runs on Apache Spark, as in spark://host:7077 or local[4].")
  private @Nullable String master;

  private @Nullable StopSignal lastSignal;

  /** Whether Ctrl-C or SIGTERM came during the last campaign. */
  boolean wasStopped() {
    return lastSignal != null && lastSignal.getAsBoolean();
  }

  public boolean usesSpark() {
    return master != null;
  }

  /** The value of {@code --threads}, if it was given. */
  public @Nullable Integer threads() {
    return threads;
  }

  /** Checks a request, and prints its notes and warnings. */
  Plan plan(SweepRequest request) throws IOException {
    return Plan.of(request, this::warn, note -> Diagnostics.note(command, note));
  }

  private void warn(String warning) {
    Diagnostics.warn(command, List.of(warning));
  }

  /** Simulates the campaign's missing runs, prints the results, and gives the exit code. */
  public int drive(CheckpointOption checkpoints, Opener opener) throws IOException {
    PrintWriter err = command.commandLine().getErr();
    try (StopSignal stop = new StopSignal(err);
        Workers workers = workers(checkpoints, stop);
        Campaign campaign = opener.open()) {
      lastSignal = stop;
      stop.worksIn(campaign.folder());
      Results results;
      Sweep sweep;
      try (Progress progress = Progress.start(command, "Simulating")) {
        sweep = new Sweep(campaign, progress::update, stop, err::println);
        results = sweep.run(workers);
      }
      Path folder = campaign.folder();
      if (stop.getAsBoolean()) {
        stop.tellStopped();
        return Failures.OTHER;
      }
      int kept = results.finishedRuns() + results.failures().size() - sweep.simulated();
      if (kept > 0) {
        err.println("Kept " + SummaryText.counted(kept, "run") + " that had finished before.");
      }
      print(results, folder);
      if (results.failures().isEmpty()) {
        return 0;
      }
      err.println(
          ("error: " + SummaryText.counted(results.failures().size(), "run") + " failed; see ")
              + (folder.resolve(ResultFiles.FAILURES) + ". Try them again with: ")
              + Run.resumeCommand(folder));
      return Failures.OTHER;
    }
  }

  private Workers workers(CheckpointOption checkpoints, StopSignal stop) {
    if (master == null) {
      return Workers.threads(
          threads != null ? threads : Runtime.getRuntime().availableProcessors(),
          stop.watch(checkpoints.runner()));
    }
    if (threads != null) {
      throw new BadInputException("--threads has no effect with --spark, whose executors decide");
    }
    if (checkpoints.given()) {
      throw new BadInputException(
          "--checkpoint-every has no effect with --spark, whose runs checkpoint every 30s on a"
              + " shared disk");
    }
    if (checkpoints.restartAllowed()) {
      throw new BadInputException(
          "--allow-restart does not work with --spark; give it when you resume the damaged run's own folder");
    }
    return Workers.spark(master);
  }

  private void print(Results results, Path folder) throws IOException {
    if (results.finishedRuns() == 0) {
      return;
    }
    PrintWriter out = command.commandLine().getOut();
    Plan plan = results.plan();
    out.print(
        plan.comparison() && plan.varied().size() == 1
            ? ComparisonText.of(results)
            : SweepText.of(results));
    results
        .whyUnpooled()
        .ifPresent(
            why ->
                warn(
                    "the users cannot be pooled, so percentiles, Jain's index and the geometric mean are"
                        + " means of each run's own, which overstate the cell edge. "
                        + why));
    SweepText.impreciseWarnings(results).forEach(this::warn);
    out.println("Runs: " + folder.resolve(ResultFiles.RESULTS));
    out.println(
        "Means: " + folder.resolve(plan.comparison() ? ResultFiles.COMPARISON : ResultFiles.MEANS));
    if (Settings.parse(plan.points().get(0).yaml()).get(RunSettings.REPORT)) {
      AutomaticReport.write(command, folder);
    }
    if (Files.exists(folder.resolve(FigureSet.FILE)) && results.failures().isEmpty()) {
      CampaignFigures figures = new CampaignFigures(folder, this::warn);
      figures.writeAll(figures.defaultFolder()).forEach(file -> out.println("Figure: " + file));
    }
  }
}
