package org.cnoma.analysis.figure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cnoma.analysis.pooled.UserQuantity;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.settings.Document;

/**
 * The {@code labels} and the {@code figures} of a study. The study's folder keeps them, so that its
 * report, {@code resume} and {@code plot} need no other file.
 */
public final class FigureSet {
  /** The file in a campaign's folder that stores the labels and the figures. */
  public static final String FILE = "figures.yaml";

  private static final List<String> CHART_KEYS = List.of("y", "gain", "cdf", "x", "scale", "where");

  /** The user's labels, by the key of a setting or a metric, or by {@code key=value}. */
  private final Map<String, String> labels = new LinkedHashMap<>();

  private final List<Chart> charts = new ArrayList<>();
  private String chartsYaml = "{}";

  /** Reads the set from a campaign's folder. The set is empty unless a study wrote the folder. */
  public static FigureSet of(Path folder) {
    FigureSet set = new FigureSet();
    if (Files.exists(folder.resolve(FILE))) {
      Document file = Document.read(folder.resolve(FILE));
      file.forEachKey(
          (key, section) -> {
            if (Words.oneOf(List.of("labels", "figures"), key, "a key").equals("labels")) {
              section.forEachKey((labelled, label) -> set.label(labelled, label.text()));
            } else {
              set.readCharts(section, chart -> {});
            }
          });
      file.finish();
    }
    return set;
  }

  /** Sets the label of a setting, of a metric, or of one value written as {@code key=value}. */
  public void label(String labelled, String words) {
    labels.put(labelled, words);
  }

  public Map<String, String> labels() {
    return labels;
  }

  /** The figures that were asked for. */
  public List<Chart> charts() {
    return charts;
  }

  /**
   * Reads a study's {@code labels}. Each must name a varied setting, one of its values, or a
   * quantity that can be drawn.
   */
  public void readLabels(Document section, List<String> varied, List<List<String>> points) {
    Set<String> known = new LinkedHashSet<>(varied);
    for (List<String> point : points) {
      IntStream.range(0, varied.size()).forEach(i -> known.add(varied.get(i) + "=" + point.get(i)));
    }
    known.addAll(Measure.metricKeys());
    Arrays.stream(UserQuantity.values()).forEach(quantity -> known.add(quantity.key()));
    section.forEachKey((key, words) -> label(Words.oneOf(known, key, "labels"), words.text()));
  }

  /** Reads a study's {@code figures}, each of which must be possible with these points. */
  public void readCharts(
      Document section, List<String> varied, List<List<String>> points, boolean comparison) {
    List<VariedSetting> settings = VariedSetting.of(varied, points, labels);
    readCharts(section, chart -> new ChartLayout(chart, settings, points, comparison));
  }

  private void readCharts(Document section, Consumer<Chart> check) {
    chartsYaml = section.toYaml();
    section.forEachKey(
        (name, figure) -> {
          Chart chart = chartOf(name, figure);
          check.accept(chart);
          charts.add(chart);
        });
  }

  private static Chart chartOf(String name, Document figure) {
    Map<String, String> texts = new HashMap<>();
    Map<String, String> where = new LinkedHashMap<>();
    figure.forEachKey(
        (key, value) -> {
          if (Words.oneOf(CHART_KEYS, key, name).equals("where")) {
            value.forEachKey((setting, held) -> where.put(setting, held.toValue()));
          } else {
            texts.put(key, value.text());
          }
        });
    List<Chart.Kind> kinds =
        Arrays.stream(Chart.Kind.values()).filter(kind -> texts.containsKey(kind.word())).toList();
    if (kinds.size() != 1) {
      throw new BadInputException(
          name + ": needs exactly one of y, gain and cdf, as in 'y: throughput_bps'");
    }
    return new Chart(
        name,
        kinds.get(0),
        texts.getOrDefault(kinds.get(0).word(), ""),
        texts.getOrDefault("x", ""),
        texts.getOrDefault("scale", ""),
        where);
  }

  /** The text of {@link #FILE}. */
  public String toYaml() {
    StringBuilder yaml =
        new StringBuilder("# From the study file. 'cnoma study' writes it anew.\nlabels:\n");
    labels.forEach(
        (key, words) ->
            yaml.append("  " + Document.quote(key) + ": " + Document.quote(words) + "\n"));
    return yaml + "figures: " + chartsYaml + "\n";
  }
}
