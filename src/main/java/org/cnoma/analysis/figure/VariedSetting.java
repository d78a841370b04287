package org.cnoma.analysis.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cnoma.settings.Amount;

/**
 * A varied setting, as figures show it. The lists are in the order of {@code values}.
 *
 * @param column the setting's index in a point's list of values
 * @param values the distinct values, as the user typed them
 * @param words each value as a tick of an axis
 * @param legends each value as the name of a curve
 * @param numbers each value as a number in {@code unit}; empty unless all the values are numbers
 */
public record VariedSetting(
    int column,
    String key,
    String title,
    List<String> values,
    List<String> words,
    List<String> legends,
    List<Double> numbers,
    String unit) {

  /**
   * The settings of these points.
   *
   * @param labels the user's words, by {@code key} and by {@code key=value}
   */
  public static List<VariedSetting> of(
      List<String> keys, List<List<String>> points, Map<String, String> labels) {
    return IntStream.range(0, keys.size())
        .mapToObj(
            column -> {
              List<String> values =
                  points.stream().map(point -> point.get(column)).distinct().toList();
              return of(column, keys.get(column), values, labels);
            })
        .toList();
  }

  private static VariedSetting of(
      int column, String key, List<String> values, Map<String, String> labels) {
    String title = labels.getOrDefault(key, Wording.title(key));
    List<String> own =
        values.stream().map(isScheduler(key) ? Wording::scheduler : Wording::value).toList();
    // If two values would get the same words, as two plug-ins of one name would, all are shown as
    // typed.
    List<String> plain = Set.copyOf(own).size() == own.size() ? own : values;
    List<String> words = new ArrayList<>();
    List<String> legends = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      String label = labels.get(key + "=" + values.get(i));
      words.add(label != null ? label : plain.get(i));
      legends.add(label != null || isScheduler(key) ? words.get(i) : title + ": " + words.get(i));
    }
    List<Amount> amounts = values.stream().flatMap(value -> Amount.parse(value).stream()).toList();
    String unit = unitOfLargest(amounts);
    List<Double> numbers =
        amounts.stream()
            .flatMap(amount -> amount.in(unit).stream())
            .map(BigDecimal::doubleValue)
            .toList();
    boolean numeric = numbers.size() == values.size() && !key.equals("seed");
    return new VariedSetting(
        column,
        key,
        title,
        values,
        words,
        legends,
        numeric ? numbers : List.of(),
        numeric ? unit : "");
  }

  private static String unitOfLargest(List<Amount> amounts) {
    List<Amount> withUnit = amounts.stream().filter(amount -> !amount.unit().isEmpty()).toList();
    return withUnit.stream()
        .max(
            Comparator.comparing(
                amount -> amount.in(withUnit.get(0).unit()).orElse(BigDecimal.ZERO)))
        .map(Amount::unit)
        .orElse("");
  }

  private static boolean isScheduler(String key) {
    return key.equals("scheduler") || key.equals("scheduler.name");
  }

  boolean isScheduler() {
    return isScheduler(key);
  }

  /** Whether all the values are numbers, and so fit on a numeric axis. */
  public boolean numeric() {
    return !numbers.isEmpty();
  }

  /** Whether its numbers span two decades or more, and are not in decibels already. */
  public boolean logarithmic() {
    return numbers.size() > 2
        && !new Amount(BigDecimal.ONE, unit).isLevel()
        && Collections.min(numbers) > 0
        && Collections.max(numbers) >= 100 * Collections.min(numbers);
  }

  /** Its title with its unit. */
  public String axisLabel() {
    return withUnit(title, unit);
  }

  /**
   * Whether, over these points, the other setting's value determines this one's, as with {@code
   * --together}.
   */
  public boolean follows(VariedSetting other, List<List<String>> points) {
    Map<String, String> own = new HashMap<>();
    return points.stream()
        .allMatch(
            point ->
                own.computeIfAbsent(point.get(other.column), v -> point.get(column))
                    .equals(point.get(column)));
  }

  /** The place in {@code values} of a point's value. */
  int placeOf(List<String> point) {
    return values.indexOf(point.get(column));
  }

  /** Adds a unit in brackets to a title, unless the title already ends with it. */
  static String withUnit(String title, String unit) {
    String suffix = " (" + unit + ")";
    return unit.isEmpty() || title.endsWith(suffix) ? title : title + suffix;
  }
}
