package org.cnoma.cli.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cnoma.campaign.sweep.Campaign;
import org.cnoma.campaign.sweep.Plan;
import org.cnoma.campaign.sweep.SweepRequest;
import org.cnoma.cli.options.CheckpointOption;
import org.cnoma.cli.options.LogOption;
import org.cnoma.cli.options.Overrides;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code sweep}, {@code compare} and {@code study} share, as a picocli mixin. */
@SuppressWarnings("NullAway.Init")
final class CampaignOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "A new or empty folder, or one that this command wrote before, to add to it.")
  private Path out;

  @Mixin private Overrides overrides;
  @Mixin private CheckpointOption checkpoints;
  @Mixin private LogOption logs;
  @Mixin private CampaignDriver driver;

  Path out() {
    return out;
  }

  List<String> overrides() {
    return overrides.list();
  }

  /** Plans a campaign, simulates it into the folder of {@code --out}, and gives the exit code. */
  int run(SweepRequest request) throws IOException {
    Plan plan = plan(request);
    return drive(() -> Campaign.start(plan, out));
  }

  /** Turns on the logs that were asked for, and checks a request without simulating it. */
  Plan plan(SweepRequest request) throws IOException {
    logs.apply();
    return driver.plan(request);
  }

  /** Simulates a campaign's missing runs, prints the results, and gives the exit code. */
  int drive(CampaignDriver.Opener opener) throws IOException {
    return driver.drive(checkpoints, opener);
  }

  /** Whether Ctrl-C or SIGTERM came during the last campaign. */
  boolean wasStopped() {
    return driver.wasStopped();
  }
}
