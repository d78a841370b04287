package org.cnoma.cli.sweep;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.campaign.sweep.Axis;
import org.cnoma.campaign.sweep.SweepGrid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --vary} and {@code --together}, as a picocli mixin. */
final class GridOptions {
  @Option(
      names = "--vary",
      paramLabel = "KEY=V1,V2",
      description =
          "A setting and its values, or a range FIRST:LAST:STEP such as 30dBm:46dBm:2dB. Give it once for each setting.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--together",
      paramLabel = "KEY,KEY",
      description =
          "Varied settings whose values change together, first with first and so on, instead of in every combination.")
  private List<String> together = new ArrayList<>();

  /** The grid, with any schedulers as its last axis. */
  SweepGrid grid(@Nullable String schedulers) {
    List<Axis> axes = new ArrayList<>(varied.stream().map(Axis::ofSetting).toList());
    if (schedulers != null) {
      axes.add(Axis.ofSchedulers(schedulers));
    }
    return new SweepGrid(
        axes, together.stream().map(keys -> List.of(keys.strip().split("\\s*,\\s*"))).toList());
  }
}
