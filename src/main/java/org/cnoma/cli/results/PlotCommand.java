package org.cnoma.cli.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.cnoma.analysis.figure.CampaignFigures;
import org.cnoma.analysis.figure.Chart;
import org.cnoma.analysis.figure.Figures;
import org.cnoma.analysis.figure.RunFigures;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.stats.Filter;
import org.cnoma.cli.terminal.Diagnostics;
import org.cnoma.input.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cnoma plot}. */
@SuppressWarnings("NullAway.Init")
@Command(
    description = {
      "Write charts of a run, sweep, comparison or study as SVG files for a journal, each with its data as CSV.",
      "Without --y, --gain, --cdf and --show, it writes a study's own figures, or else the usual ones."
    },
    footer = {
      "",
      "Example:",
      "  cnoma plot traces/power",
      "  cnoma plot traces/power --gain fifth_percentile_bps --out edge.svg"
    })
final class PlotCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", description = "The folder of a run, sweep, comparison or study.")
  private Path folder;

  @Option(
      names = "--y",
      paramLabel = "METRIC",
      split = ",",
      description = "Draw this key of summary.json against a setting, or for a run against time.")
  private List<String> metrics = new ArrayList<>();

  @Option(
      names = "--gain",
      paramLabel = "METRIC",
      split = ",",
      description = "Draw this metric's paired gain over the first scheduler, in percent.")
  private List<String> gains = new ArrayList<>();

  @Option(
      names = "--cdf",
      paramLabel = "QUANTITY",
      split = ",",
      description =
          "Draw the CDF over users of user_throughput_bps or upt_bps. A single run also has the CDF of delay_s over packets.")
  private List<String> distributions = new ArrayList<>();

  @Option(
      names = "--show",
      paramLabel = "VIEW",
      split = ",",
      description =
          "Draw a run's map, rb-grid, modes, or heat-map of the minimum rate's violations. There"
              + " are also heat-map-guaranteed-rate and heat-map-delay.")
  private List<String> views = new ArrayList<>();

  @Option(
      names = "--x",
      paramLabel = "KEY",
      description =
          "The varied setting along the horizontal axis. Each combination of the other settings gets a curve.")
  private String x = "";

  @Option(
      names = "--where",
      paramLabel = "KEY=VALUE",
      description = "Show only the points with this value of a varied setting. Repeatable.")
  private Map<String, String> where = new LinkedHashMap<>();

  @Option(
      names = "--scale",
      paramLabel = "linear|log",
      description = "The axis of --y or --cdf. Default: log for outage and error rates.")
  private String scale = "";

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "A folder, or for one chart a file that ends in .svg. Default: figures in DIR.")
  private @Nullable Path out;

  @Mixin private FilterOptions part;

  @Override
  public Integer call() throws IOException {
    List<Chart> charts = askedFor();
    Figures figures = open();
    Path place = out != null ? out : figures.defaultFolder();
    List<Path> files;
    if (place.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      if (charts.size() != 1) {
        throw new BadInputException(
            "--out "
                + place
                + " is one file, so give exactly one of --y, --gain, --cdf and --show");
      }
      files = List.of(figures.write(charts.get(0), place));
    } else if (!charts.isEmpty()) {
      files = figures.write(charts, place);
    } else if (x.isEmpty() && where.isEmpty()) {
      files = figures.writeAll(place);
    } else {
      files = figures.writeUsual(place, x, where);
    }
    files.forEach(command.commandLine().getOut()::println);
    return 0;
  }

  private Figures open() throws IOException {
    Consumer<String> warnings = warning -> Diagnostics.warn(command, List.of(warning));
    if (RunTraces.isRun(folder)) {
      return new RunFigures(folder, part.filter(), warnings);
    }
    if (!part.filter().equals(Filter.none())) {
      throw new BadInputException(folder + ": filters apply to single runs only");
    }
    return new CampaignFigures(folder, warnings);
  }

  private List<Chart> askedFor() {
    if (!scale.isEmpty() && metrics.isEmpty() && distributions.isEmpty()) {
      throw new BadInputException("--scale has no effect without --y or --cdf");
    }
    // A CDF has no --x. If only CDFs are asked for, pass it on, so that Chart refuses it.
    String cdfX = metrics.isEmpty() && gains.isEmpty() ? x : "";
    List<Chart> charts = new ArrayList<>();
    metrics.forEach(key -> charts.add(Chart.of(Chart.Kind.Y, key, x, scale, where)));
    gains.forEach(key -> charts.add(Chart.of(Chart.Kind.GAIN, key, x, "", where)));
    distributions.forEach(key -> charts.add(Chart.of(Chart.Kind.CDF, key, cdfX, scale, where)));
    views.forEach(view -> charts.add(Chart.of(Chart.Kind.SHOW, view, x, "", where)));
    return charts;
  }
}
