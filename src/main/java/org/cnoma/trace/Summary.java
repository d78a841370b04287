package org.cnoma.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.cnoma.input.Internal;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.JsonFile;
import org.cnoma.trace.format.RunContents;

/**
 * The statistics of a run, as summary.json holds them.
 *
 * @param values the statistics that are available. Counts are exact, and other values have at most
 *     15 significant digits.
 */
public record Summary(Map<Metric, BigDecimal> values) {
  /** The file's name in a run folder. Only a finished run has it. */
  public static final String FILE = "summary.json";

  /** Copies the values. */
  public Summary {
    Map<Metric, BigDecimal> copy = new EnumMap<>(Metric.class);
    values.forEach((metric, value) -> copy.put(metric, value.stripTrailingZeros()));
    values = Collections.unmodifiableMap(copy);
  }

  /** Reads a summary.json. */
  public static Summary read(Path file) {
    return of(JsonFile.read(file));
  }

  /** Reads what {@link #toJson} gave. */
  @Internal
  public static Summary parse(String json) {
    return of(new JsonFile(json, FILE));
  }

  private static Summary of(JsonFile json) {
    Map<Metric, BigDecimal> values = new EnumMap<>(Metric.class);
    // Every summary has this key, so any other JSON file is refused here.
    values.put(Metric.TTIS, json.number(Metric.TTIS.key()));
    for (Metric metric : Metric.values()) {
      json.findNumber(metric.key()).ifPresent(value -> values.put(metric, value));
    }
    return new Summary(values);
  }

  /**
   * The value of a statistic. It is empty if the statistic does not apply to the run or is
   * undefined, such as the mean delay of no packets.
   */
  public OptionalDouble get(Metric metric) {
    BigDecimal value = values.get(metric);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value.doubleValue());
  }

  /** The text of summary.json. */
  public String toJson() {
    return JsonFile.format(this::writeFields);
  }

  /** The text of a run's summary.json, without the keys that were added after the run began. */
  @Internal
  public String toJson(RunContents contents) {
    return JsonFile.format(json -> writeFields(json, contents));
  }

  /**
   * Writes the statistics into an open JSON object. An unavailable one is written as null if it
   * applies to every run, and is left out otherwise.
   */
  @Internal
  public void writeFields(JsonGenerator json) throws IOException {
    writeFields(json, RunContents.ALL);
  }

  private void writeFields(JsonGenerator json, RunContents contents) throws IOException {
    for (Metric metric : Metric.values()) {
      BigDecimal value = values.get(metric);
      if (value != null) {
        json.writeFieldName(metric.key());
        json.writeNumber(value.toPlainString());
      } else if (metric.needs() == Feature.ANY && contents.hasSummaryKey(metric.key())) {
        json.writeNullField(metric.key());
      }
    }
  }
}
