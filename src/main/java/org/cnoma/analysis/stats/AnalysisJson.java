package org.cnoma.analysis.stats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;
import org.cnoma.trace.format.Counter;

/** An analysis as JSON: the keys of summary.json, and then the details. Null is unavailable. */
public final class AnalysisJson {
  private static final List<Metric> OF_PARTS =
      List.of(
          Metric.USERS,
          Metric.IDLE_USERS,
          Metric.THROUGHPUT_BPS,
          Metric.SPECTRAL_EFFICIENCY,
          Metric.FIFTH_PERCENTILE_BPS,
          Metric.MEDIAN_BPS,
          Metric.GEOMETRIC_MEAN_BPS,
          Metric.UNSERVED_USERS,
          Metric.SERVED_GEOMETRIC_MEAN_BPS,
          Metric.JAIN_FAIRNESS,
          Metric.SERVED_SHARE,
          Metric.QOS_VIOLATIONS,
          Metric.VIOLATION_SHARE,
          Metric.GUARANTEED_RATE_VIOLATIONS,
          Metric.DELAY_VIOLATIONS,
          Metric.DELAY_MEAN_S,
          Metric.DELAY_P50_S,
          Metric.DELAY_P95_S,
          Metric.DELAY_P99_S,
          Metric.RELAY_ENERGY_J,
          Metric.OUTAGE_STRONG,
          Metric.OUTAGE_WEAK,
          Metric.RESOURCE_UTILIZATION,
          Metric.UPT_MEAN_BPS,
          Metric.UPT_MEDIAN_BPS,
          Metric.UPT_FIFTH_PERCENTILE_BPS,
          Metric.PACKETS_DROPPED);

  private final JsonWriter json;
  private final int maxRows;
  private final List<Counter> causes = QosKind.MIN_RATE.counters();

  /**
   * A writer that cuts each list to {@code maxRows} entries. It keeps the slowest users and the
   * links with the most energy.
   */
  public AnalysisJson(JsonWriter json, int maxRows) {
    this.json = json;
    this.maxRows = maxRows;
  }

  /** Prints all of an analysis as one indented object. */
  public static void print(Analysis analysis, Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    try (JsonGenerator generator = factory.createGenerator(out)) {
      generator.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      generator.writeStartObject();
      new AnalysisJson(new JsonWriter(generator), Integer.MAX_VALUE).writeFields(analysis);
      generator.writeEndObject();
      generator.writeRaw('\n');
    }
  }

  /** Writes into an open object. */
  public void writeFields(Analysis analysis) throws IOException {
    analysis.summary().writeFields(json.generator());
    json.put("from_s", analysis.used().fromNanos() / 1e9);
    json.put("to_s", analysis.used().toNanos() / 1e9);
    json.generator().writeFieldName("finished");
    json.generator().writeObject(analysis.run().map(run -> run.summary().isPresent()).orElse(null));
    json.texts("notes", analysis.notes());
    percentiles("user_percentiles_bps", analysis.userThroughputsBps());
    percentiles("upt_percentiles_bps", analysis.perceivedThroughputsBps());
    percentiles("cell_percentiles_bps", analysis.cellThroughputsBps());
    json.objects("violations_by_cause", analysis.causes(), this::cause);
    json.objects(
        "per_cell",
        first(analysis.cells().entrySet()),
        cell -> part(json.count("cell", cell.getKey()), cell.getValue()));
    json.objects(
        "per_group",
        first(analysis.groups().entrySet()),
        group -> part(json.put("group", group.getKey()), group.getValue()));
    List<UserStats> users = analysis.users();
    if (users.size() > maxRows) {
      users = users.stream().sorted(UserStats.SLOWEST_FIRST).toList();
    }
    json.objects("per_user", first(users), this::user);
    if (analysis.relayLinks().isPresent()) {
      json.objects("relay_links", first(analysis.relayLinks().get()), this::link);
    } else {
      json.generator().writeNullField("relay_links");
    }
  }

  private <T> List<T> first(Collection<T> items) {
    return items.stream().limit(maxRows).toList();
  }

  private void percentiles(String key, Distribution values) throws IOException {
    json.object(
        key,
        () -> {
          for (int percent : Distribution.PERCENTILES) {
            json.put("p" + percent, values.percentile(percent));
          }
        });
  }

  private static void part(JsonWriter json, Summary summary) throws IOException {
    for (Metric metric : OF_PARTS) {
      json.put(metric.key(), summary.get(metric).orElse(Double.NaN));
    }
  }

  private void cause(Analysis.Cause cause) throws IOException {
    json.put("kind", cause.kind().key()).put("cause", cause.cause());
    json.count("count", cause.count()).put("unit", cause.unit());
    json.put("longest_burst_ttis", cause.longestBurstTtis());
  }

  private void user(UserStats user) throws IOException {
    json.count("ue", user.ue()).count("cell", user.cell()).put("group", user.group());
    json.count("measured_bits", user.bits()).put("throughput_bps", user.throughputBps());
    json.put("served_share", user.servedShare());
    json.put("qos_violations", user.violations()).put("violation_share", user.violationShare());
    for (int i = 0; i < causes.size(); i++) {
      json.put(
          "min_rate_" + QosKind.MIN_RATE.causeOf(causes.get(i)), user.violationsByCause().get(i));
    }
    json.put("longest_burst_ttis", user.longestBurstTtis());
    json.put("guaranteed_rate_violations", user.guaranteedRateViolations());
    json.put("delay_violations", user.delayViolations());
    json.put("delay_mean_s", user.delayMeanSeconds());
    json.put("relay_share", user.relayShare()).put("relay_energy_j", user.relayEnergyJoules());
    json.put("upt_bps", user.uptBps()).put("packets_dropped", user.packetsDropped());
  }

  private void link(Analysis.RelayLink link) throws IOException {
    json.count("ue", link.ue()).count("weak_ue", link.weakUe());
    json.count("relay_ttis", link.ttis()).count("weak_bits", link.weakBits());
    json.put("relay_energy_j", link.energyJoules());
  }
}
