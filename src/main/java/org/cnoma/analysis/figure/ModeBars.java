package org.cnoma.analysis.figure;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.analysis.plot.Diagram;
import org.cnoma.input.Numbers;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;

/** A bar chart of the share of a run's grants in each {@link ServiceMode}. */
final class ModeBars {
  private ModeBars() {}

  static Picture draw(Summary summary) {
    List<ServiceMode> modes = ServiceMode.listed(share(summary, ServiceMode.HELPED) > 0);
    Diagram.Swatches shades = ServiceMode.legendOf(modes);
    String label = "Share of the users' grants (%)";
    List<Diagram.Mark> bars = new ArrayList<>();
    StringBuilder csv = new StringBuilder("Mode," + label + "\n");
    for (int bar = 0; bar < modes.size(); bar++) {
      double percent = 100 * share(summary, modes.get(bar));
      bars.add(new Diagram.Tile(bar - 0.3, bar + 0.3, 0, percent, shades.shadeOf(bar), " "));
      bars.add(new Diagram.Label(bar, percent, Numbers.rounded(percent, 3)));
      csv.append(modes.get(bar).label).append(',').append(Picture.numbers(percent)).append('\n');
    }
    Diagram diagram =
        new Diagram(
            "Shares of the modes",
            new Diagram.Axis(
                "Mode", -0.5, modes.size() - 0.5, Diagram.Steps.WHOLE_NUMBERS, shades.names()),
            new Diagram.Axis(label, 0, 110, Diagram.Steps.ANY),
            Diagram.USUAL_ASPECT,
            bars,
            new Diagram.Swatches(List.of()),
            summary.get(Metric.SILENT_FD_SHARE).orElse(0) > 0
                ? List.of("A pair whose relay sent nothing counts as NOMA.")
                : List.of());
    return new Picture(diagram.svg(), csv.toString());
  }

  private static double share(Summary summary, ServiceMode mode) {
    double lone = summary.get(Metric.ALONE_SHARE).orElse(0);
    double helped = lone * summary.get(Metric.HELPED_SHARE).orElse(0);
    double silent = summary.get(Metric.SILENT_FD_SHARE).orElse(0);
    return switch (mode) {
      case ALONE -> lone - helped;
      case HELPED -> helped;
      case NOMA -> summary.get(Metric.NOMA_SHARE).orElse(0) + silent;
      case HALF_DUPLEX -> summary.get(Metric.HD_SHARE).orElse(0);
      case FULL_DUPLEX -> Math.max(0, summary.get(Metric.FD_SHARE).orElse(0) - silent);
    };
  }
}
