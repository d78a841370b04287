package org.cnoma.cli.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cnoma.analysis.pooled.MetricKeys;
import org.cnoma.campaign.sweep.Goal;
import org.cnoma.campaign.sweep.SweepRequest;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.trace.Metric;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cnoma sweep}. */
@SuppressWarnings("NullAway.Init")
@Command(
    description = {
      "Run a scenario at every combination of some settings, over independent runs.",
      "If you start it again, even with more values or runs, it simulates only the missing runs."
    },
    footer = {
      "",
      "Example:",
      "  cnoma sweep examples/paper-cell.yaml --vary radio.bs_power=30dBm:42dBm:6dB \\",
      "    --vary scheduler.mode=hd,fd,noma --runs 5 --out traces/power"
    })
final class SweepCommand implements Callable<Integer> {
  private static final int DEFAULT_MAX_RUNS = 100;

  @Parameters(paramLabel = "SCENARIO", description = "The scenario's YAML file.")
  private Path file;

  @Mixin private GridOptions grid;

  @Option(
      names = "--schedulers",
      paramLabel = "A,B:KEY=VALUE",
      description = "Schedulers to vary too, written as for 'cnoma compare'.")
  private @Nullable String schedulers;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "The independent runs of each point. Default: 1.")
  private int runs = 1;

  @Option(
      names = "--precision",
      paramLabel = "SHARE",
      description = "Add runs until each 95%% interval lies within this share of its mean.")
  private @Nullable Double precision;

  @Option(
      names = "--metric",
      paramLabel = "KEY",
      description = "The key of summary.json that --precision is about. Default: throughput_bps.")
  private @Nullable String metric;

  @Option(
      names = "--max-runs",
      paramLabel = "N",
      description = "The most runs that --precision gives a point. Default: 100.")
  private @Nullable Integer maxRuns;

  @Mixin private CampaignOptions campaign;

  @Override
  public Integer call() throws IOException {
    return campaign.run(
        new SweepRequest(file, campaign.overrides(), grid.grid(schedulers), false, goal()));
  }

  private Goal goal() {
    if (precision == null) {
      if (metric != null || maxRuns != null) {
        throw new BadInputException("--metric and --max-runs have no effect without --precision");
      }
      return Goal.of(runs);
    }
    return new Goal(
        runs,
        precision,
        metric == null ? Metric.THROUGHPUT_BPS : metricNamed(metric),
        maxRuns == null ? Math.max(runs, DEFAULT_MAX_RUNS) : maxRuns);
  }

  private static Metric metricNamed(String key) {
    return MetricKeys.find(Words.oneOf(MetricKeys.all(), key, "--metric")).orElseThrow();
  }
}
