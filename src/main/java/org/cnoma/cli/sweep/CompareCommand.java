package org.cnoma.cli.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cnoma.campaign.sweep.Goal;
import org.cnoma.campaign.sweep.SweepRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cnoma compare}. */
@SuppressWarnings("NullAway.Init")
@Command(
    description = {
      "Run schedulers on identical channels and arrivals, and give each one's paired gain"
          + " over the first. With --vary, it does so at each value of a setting.",
      "If you start it again, even with more schedulers, values or runs, it simulates only the missing runs."
    },
    footer = {
      "",
      "Example:",
      "  cnoma compare examples/paper-cell.yaml --runs 5 --out traces/duplex \\",
      "    --schedulers proportional-fair,cnoma-pf,cnoma:mode=hd \\",
      "    --vary radio.bs_power=30dBm:46dBm:8dB"
    })
final class CompareCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SCENARIO", description = "The scenario's YAML file.")
  private Path file;

  @Option(
      names = "--schedulers",
      paramLabel = "A,B:KEY=VALUE",
      required = true,
      description = "Names or plug-in files, each with any settings of its own after colons.")
  private String schedulers;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "The independent runs of each scheduler. Default: 5.")
  private int runs = 5;

  @Mixin private GridOptions grid;
  @Mixin private CampaignOptions campaign;

  @Override
  public Integer call() throws IOException {
    return campaign.run(
        new SweepRequest(file, campaign.overrides(), grid.grid(schedulers), true, Goal.of(runs)));
  }
}
