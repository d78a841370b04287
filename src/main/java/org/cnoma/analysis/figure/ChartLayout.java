package org.cnoma.analysis.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cnoma.analysis.plot.Series;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.settings.Amount;
import org.jspecify.annotations.Nullable;

/**
 * Decides which points of a sweep a chart shows, and groups them into curves. It needs no results,
 * so a study's figures can be checked before anything runs.
 */
final class ChartLayout {
  /** A curve's name, and the values of its points. */
  record Curve(String label, List<List<String>> points) {}

  private final List<VariedSetting> settings;
  private final List<String> held = new ArrayList<>();
  private final @Nullable VariedSetting x;
  private List<List<String>> points;

  ChartLayout(
      Chart chart, List<VariedSetting> settings, List<List<String>> allPoints, boolean comparison) {
    this.settings = settings;
    this.points = allPoints;
    if (chart.kind() == Chart.Kind.GAIN
        && (!comparison || settings.get(settings.size() - 1).values().size() < 2)) {
      throw new BadInputException("gain: needs a comparison of two or more schedulers");
    }
    if (chart.quantity().equals(Measure.DELAY_S)) {
      throw new BadInputException(
          "cdf: delay_s is drawn for a single run; over many runs, draw delay_p95_s as y");
    }
    chart.where().forEach((key, value) -> hold(setting(key, "where"), value));
    if (points.isEmpty()) {
      throw new BadInputException("where: no point has all of the values " + chart.where());
    }
    x =
        chart.kind() == Chart.Kind.CDF
            ? null
            : chart.x().isEmpty() ? bestX() : setting(chart.x(), "x");
    while (curves().size() > Series.HUES && curveSettings().size() > 1) {
      VariedSetting first =
          curveSettings().stream().filter(each -> !each.isScheduler()).findFirst().orElseThrow();
      int place = first.placeOf(points.get(0));
      held.add(first.legends().get(place));
      hold(first, first.values().get(place));
    }
    if (curves().size() > Series.MAX_NUMBERED) {
      throw new BadInputException(
          (chart.name() + " would have " + curves().size() + " curves, and the limit is ")
              + (Series.MAX_NUMBERED
                  + "; pick a value of "
                  + curveSettings().get(0).key()
                  + " with 'where'"));
    }
  }

  /** The setting along the horizontal axis. A CDF has none. */
  VariedSetting x() {
    return Objects.requireNonNull(x);
  }

  /** The settings that were held at their first values, to keep the curves few. */
  List<String> held() {
    return held;
  }

  /** The curves, in the order of the points. If there is only one, it has no label. */
  List<Curve> curves() {
    List<VariedSetting> telling = curveSettings();
    Map<List<Integer>, List<List<String>>> byPlaces = new LinkedHashMap<>();
    for (List<String> point : points) {
      List<Integer> places = telling.stream().map(each -> each.placeOf(point)).toList();
      byPlaces.computeIfAbsent(places, key -> new ArrayList<>()).add(point);
    }
    // The scheduler is the last of the settings, but reads best as the first word.
    List<VariedSetting> named =
        telling.stream().sorted(Comparator.comparing(each -> !each.isScheduler())).toList();
    return byPlaces.values().stream()
        .map(
            own ->
                new Curve(
                    named.stream()
                        .map(each -> each.legends().get(each.placeOf(own.get(0))))
                        .collect(Collectors.joining("; ")),
                    own))
        .toList();
  }

  /**
   * The settings that tell the curves apart. These are all that still vary, except those whose
   * value follows from x or from an earlier setting.
   */
  private List<VariedSetting> curveSettings() {
    List<VariedSetting> leading = new ArrayList<>();
    if (x != null) {
      leading.add(x);
    }
    for (VariedSetting setting : settings) {
      if (countOf(setting) > 1
          && leading.stream().noneMatch(other -> setting.follows(other, points))) {
        leading.add(setting);
      }
    }
    return leading.subList(x == null ? 0 : 1, leading.size());
  }

  /**
   * The default setting for the horizontal axis. Numeric settings are preferred to others, and the
   * scheduler comes last. A tie goes to the setting with the most values.
   */
  private VariedSetting bestX() {
    return settings.stream()
        .min(
            Comparator.comparing((VariedSetting each) -> countOf(each) == 1)
                .thenComparing(VariedSetting::isScheduler)
                .thenComparing(each -> !each.numeric())
                .thenComparing(each -> -countOf(each)))
        .orElseThrow(
            () -> new BadInputException("nothing is varied, so there is only a CDF to draw"));
  }

  private long countOf(VariedSetting setting) {
    return points.stream().map(point -> point.get(setting.column())).distinct().count();
  }

  private VariedSetting setting(String key, String what) {
    List<String> keys = settings.stream().map(VariedSetting::key).toList();
    return settings.get(keys.indexOf(Words.oneOf(keys, key, what)));
  }

  /**
   * Keeps only the points with this value of a setting. The value may be given as it was typed, by
   * its label, or as the same amount in another unit.
   */
  private void hold(VariedSetting setting, String value) {
    int place = Math.max(setting.words().indexOf(value), setting.values().indexOf(value));
    if (place < 0) {
      place =
          Amount.parse(value)
              .flatMap(amount -> amount.in(setting.unit()))
              .map(number -> setting.numbers().indexOf(number.doubleValue()))
              .orElse(-1);
    }
    if (place < 0) {
      throw new BadInputException(
          "where "
              + setting.key()
              + ": found "
              + Words.quote(value)
              + "; its values are "
              + String.join(", ", setting.values()));
    }
    String typed = setting.values().get(place);
    points = points.stream().filter(point -> point.get(setting.column()).equals(typed)).toList();
  }
}
