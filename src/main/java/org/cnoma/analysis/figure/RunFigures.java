package org.cnoma.analysis.figure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cnoma.analysis.plot.Plot;
import org.cnoma.analysis.plot.Series;
import org.cnoma.analysis.pooled.UserQuantity;
import org.cnoma.analysis.stats.Analysis;
import org.cnoma.analysis.stats.Analyzer;
import org.cnoma.analysis.stats.Filter;
import org.cnoma.analysis.stats.TimeSeries;
import org.cnoma.analysis.stats.UserStats;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Choices;
import org.cnoma.trace.Metric;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.Manifest;

/** The charts of a single run: its CDFs, its curves against time, and each {@link RunView}. */
public final class RunFigures extends Figures {
  private final Path run;
  private final Analysis analysis;
  private final Manifest manifest;

  /** Reads the traces of a run's folder. */
  public RunFigures(Path run, Filter filter, Consumer<String> warnings) throws IOException {
    this.run = run;
    this.analysis = Analyzer.analyze(run, filter);
    this.manifest = analysis.run().orElseThrow().manifest();
    analysis.notes().forEach(warnings);
  }

  @Override
  public Path defaultFolder() {
    return run.resolve("figures");
  }

  @Override
  public List<Path> writeAll(Path folder) throws IOException {
    return writeUsual(folder, "", Map.of());
  }

  @Override
  public List<Path> writeUsual(Path folder, String x, Map<String, String> where)
      throws IOException {
    List<Chart> charts = new ArrayList<>();
    for (String key :
        List.of(
            UserQuantity.UPT_BPS.key(), UserQuantity.USER_THROUGHPUT_BPS.key(), Measure.DELAY_S)) {
      if (!cdfs(key).isEmpty()) {
        charts.add(Chart.of(Chart.Kind.CDF, key, "", "", where));
      }
    }
    for (String key : TimePlot.KEYS) {
      if (overTime(key).filter(plot -> plot.largest() > 0).isPresent()) {
        charts.add(Chart.of(Chart.Kind.Y, key, x, "", where));
      }
    }
    for (RunView view : RunView.values()) {
      if (view.isUsual(analysis)) {
        charts.add(Chart.of(Chart.Kind.SHOW, Choices.spell(view), "", "", where));
      }
    }
    if (charts.isEmpty()) {
      throw new BadInputException(run + ": its traces hold nothing to draw");
    }
    requireNoSettings(x, where);
    return write(charts, folder);
  }

  @Override
  Picture draw(Chart chart) throws IOException {
    requireNoSettings(chart.x(), chart.where());
    return switch (chart.kind()) {
      case GAIN ->
          throw new BadInputException("gain: needs a comparison of two or more schedulers");
      case SHOW -> show(Choices.parse(chart.quantity(), RunView.class).orElseThrow());
      case CDF -> Picture.of(drawCdfs(chart));
      case Y ->
          Picture.of(
              overTime(chart.quantity())
                  .orElseThrow(() -> absent(chart))
                  .draw(
                      chart.scale().equals("log"),
                      manifest.warmUpTtis() * manifest.carrier().ttiNanos()));
    };
  }

  private Picture show(RunView view) throws IOException {
    Optional<String> absent = view.whyAbsent(analysis);
    if (absent.isPresent()) {
      throw new BadInputException(run + ": has no " + Choices.spell(view) + ": " + absent.get());
    }
    return view.draw(analysis);
  }

  private void requireNoSettings(String x, Map<String, String> where) {
    if (!x.isEmpty() || !where.isEmpty()) {
      throw new BadInputException(
          run + ": a single run varies no setting, so --x and --where have no effect");
    }
  }

  private BadInputException absent(Chart chart) {
    return new BadInputException(run + ": its traces have no " + chart.quantity());
  }

  private Optional<TimePlot> overTime(String key) {
    Optional<TimeSeries> series = analysis.timeSeries().filter(all -> all.network().columns() > 0);
    boolean applies =
        (!key.equals(Metric.DELAY_VIOLATIONS.key()) || manifest.has(Feature.PACKETS))
            && (!key.equals(Metric.GUARANTEED_RATE_VIOLATIONS.key())
                || manifest.has(Feature.GUARANTEES));
    return series
        .filter(all -> applies)
        .map(all -> new TimePlot(key, all, manifest.has(Feature.PACKETS)));
  }

  private Plot drawCdfs(Chart chart) {
    List<CdfPlot.Curve> curves = cdfs(chart.quantity());
    if (curves.isEmpty()) {
      throw absent(chart);
    }
    Measure measure = Measure.of(chart.quantity(), Map.of());
    return CdfPlot.of(
        measure, chart.scale(), curves, measure.isDelay() ? List.of(undelivered()) : List.of());
  }

  private String undelivered() {
    return "Of the delivered packets."
        + counted(" Dropped: ", Metric.PACKETS_DROPPED)
        + counted(" Unfinished: ", Metric.PACKETS_UNFINISHED);
  }

  private String counted(String words, Metric metric) {
    double count = analysis.summary().get(metric).orElse(Double.NaN);
    return Double.isNaN(count) ? "" : words + (long) count + ".";
  }

  /**
   * The CDFs of a quantity: one over all users and, if there are only a few groups, one for each
   * group. Empty curves are left out.
   */
  private List<CdfPlot.Curve> cdfs(String key) {
    List<CdfPlot.Curve> curves = new ArrayList<>();
    if (key.equals(Measure.DELAY_S)) {
      curves.add(CdfPlot.Curve.ofDelays(analysis));
    } else {
      boolean upt = key.equals(UserQuantity.UPT_BPS.key());
      int groups = analysis.groups().size();
      boolean byGroup = groups > 1 && groups < Series.HUES;
      curves.add(
          CdfPlot.Curve.of(
              byGroup ? "All users" : "",
              upt ? analysis.perceivedThroughputsBps() : analysis.userThroughputsBps()));
      for (String group : byGroup ? analysis.groups().keySet() : List.<String>of()) {
        curves.add(
            CdfPlot.Curve.of(
                group,
                analysis.ofGroup(group, upt ? UserStats::uptBps : UserStats::throughputBps)));
      }
    }
    curves.removeIf(curve -> curve.points().isEmpty());
    return curves;
  }
}
