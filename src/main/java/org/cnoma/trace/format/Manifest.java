package org.cnoma.trace.format;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cnoma.channel.Carrier;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.scenario.TraceKind;
import org.cnoma.scenario.TraceSettings;

/**
 * Describes a run's traces, so that a reader needs neither the scenario nor its plug-ins and input
 * files. It is written before the first TTI, and stays the same while the run goes on.
 *
 * <p>Intervals end at the multiples of the trace interval, at the end of the warm-up, and at the
 * end of the run.
 *
 * @param schedulerRevision the revision of the scheduler when the run began
 */
public record Manifest(
    String name,
    String scheduler,
    long seed,
    long run,
    Carrier carrier,
    int cells,
    long warmUpTtis,
    Set<Feature> features,
    TraceSettings traces,
    int schedulerRevision,
    RunContents contents) {
  /** The file's name in a run folder. */
  public static final String FILE = "manifest.json";

  /** The version of the run folder's format. Format 1 lists neither contents nor a revision. */
  public static final int FORMAT = 2;

  private static final String SUMMARY_KEYS = "summary_keys";

  /** The manifest of a run with every column and key, and a scheduler in its first revision. */
  public Manifest(
      String name,
      String scheduler,
      long seed,
      long run,
      Carrier carrier,
      int cells,
      long warmUpTtis,
      Set<Feature> features,
      TraceSettings traces) {
    this(
        name,
        scheduler,
        seed,
        run,
        carrier,
        cells,
        warmUpTtis,
        features,
        traces,
        1,
        RunContents.ALL);
  }

  /** Reads a run folder's manifest. */
  public static Manifest read(Path folder) {
    return of(JsonFile.read(folder.resolve(FILE)));
  }

  /** Refuses the manifest of a later release, which must not be taken for a damaged one. */
  public static void requireKnownFormat(JsonFile json) {
    int format = json.findNumber("format").map(BigDecimal::intValue).orElse(FORMAT);
    if (format < 1 || format > FORMAT) {
      throw new BadInputException(
          json.source() + ": has format " + format + "; this cnoma reads formats up to " + FORMAT);
    }
  }

  /** Reads what {@link #toJson} gave, in this release or an earlier one. */
  public static Manifest of(JsonFile json) {
    requireKnownFormat(json);
    boolean releaseOne = json.number("format").intValue() == 1;
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    for (Feature feature : Feature.values()) {
      // A run that began before a feature existed has no key for it.
      if (json.keys().contains(keyOf(feature)) && Boolean.parseBoolean(json.text(keyOf(feature)))) {
        features.add(feature);
      }
    }
    Map<TraceKind, TraceSettings.Output> outputs = new EnumMap<>(TraceKind.class);
    for (TraceKind kind : TraceKind.values()) {
      if (json.keys().contains(kind.key() + "_file")) {
        int every = json.number(kind.key() + "_every").intValue();
        boolean compressed = json.text(kind.key() + "_file").endsWith(".gz");
        outputs.put(kind, new TraceSettings.Output(every, compressed));
      }
    }
    return new Manifest(
        json.text("name"),
        json.text("scheduler"),
        json.number("seed").longValue(),
        json.number("run").longValue(),
        new Carrier(
            json.number("tti_ns").longValue(),
            json.number("resource_blocks").intValue(),
            json.number("rb_bandwidth_hz").doubleValue(),
            json.number("bs_power_w").doubleValue()),
        json.number("cells").intValue(),
        json.number("warm_up_ttis").longValue(),
        Collections.unmodifiableSet(features),
        new TraceSettings(
            json.number("interval_ttis").longValue(), Collections.unmodifiableMap(outputs)),
        releaseOne ? 1 : json.number("scheduler_revision").intValue(),
        releaseOne
            ? RunContents.ofReleaseOne(features, outputs.keySet())
            : readContents(json, outputs.keySet()));
  }

  private static RunContents readContents(JsonFile json, Set<TraceKind> traces) {
    Map<TraceKind, List<String>> columns = new EnumMap<>(TraceKind.class);
    for (TraceKind kind : traces) {
      columns.put(kind, List.of(json.text(kind.key() + "_columns").split(",")));
    }
    return new RunContents(
        columns,
        json.keys().contains(SUMMARY_KEYS)
            ? Optional.of(List.of(json.text(SUMMARY_KEYS).split(",")))
            : Optional.empty());
  }

  /**
   * A copy with other contents and another scheduler revision. A trace that the contents do not
   * list is not written.
   */
  public Manifest with(RunContents other, int otherRevision) {
    Map<TraceKind, TraceSettings.Output> outputs = new LinkedHashMap<>(traces.outputs());
    outputs.keySet().retainAll(other.columns().keySet());
    return new Manifest(
        name,
        scheduler,
        seed,
        run,
        carrier,
        cells,
        warmUpTtis,
        features,
        new TraceSettings(
            traces.intervalTtis(), Collections.unmodifiableMap(outputs), traces.d2dRbs()),
        otherRevision,
        other);
  }

  /** Whether throughput.csv has a counter's column. Otherwise the counter is unknown, not zero. */
  public boolean has(Counter counter) {
    return header(TraceKind.THROUGHPUT).contains(counter.key());
  }

  public boolean has(Feature feature) {
    return feature == Feature.ANY || features.contains(feature);
  }

  /** Whether another seed may place the users elsewhere, or give them other mean gains. */
  public boolean hasRandomDrop() {
    return has(Feature.POSITIONS) && !has(Feature.FIXED_DROP);
  }

  /**
   * Whether the run has the counters for helpers. A run of release 1 does not. Its {@code
   * relay_ttis} count only strong users, because its share of relaying pairs is computed from them.
   */
  public boolean countsHelpers() {
    return contents.hasSummaryKey("helped_share");
  }

  /** The name of a trace's file, if the run writes it. */
  public Optional<String> fileName(TraceKind kind) {
    return Optional.ofNullable(traces.outputs().get(kind))
        .map(output -> kind.key() + (output.compressed() ? ".csv.gz" : ".csv"));
  }

  /** The names of the columns that a trace has in this run. */
  public List<String> header(TraceKind kind) {
    List<String> stored = contents.columns().get(kind);
    return stored != null ? stored : declaredHeader(kind);
  }

  /** The header that a trace would have if the run began now. Writers fill these columns. */
  public List<String> declaredHeader(TraceKind kind) {
    return TraceColumns.of(kind).stream()
        .filter(column -> has(column.needs()))
        .map(TraceColumn::name)
        .toList();
  }

  /**
   * The columns that a trace has in this run. A column that only a later release knows is treated
   * as text.
   */
  public List<TraceColumn> columns(TraceKind kind) {
    Map<String, TraceColumn> declared = new HashMap<>();
    TraceColumns.of(kind).forEach(column -> declared.put(column.name(), column));
    return header(kind).stream()
        .map(
            key ->
                declared.getOrDefault(
                    key, new TraceColumn(key, TraceColumn.Type.TEXT, "", Feature.ANY, "")))
        .toList();
  }

  /** The text of the file. */
  public String toJson() {
    return JsonFile.format(
        json -> {
          json.writeNumberField("format", FORMAT);
          json.writeStringField("name", name);
          json.writeStringField("scheduler", scheduler);
          json.writeNumberField("scheduler_revision", schedulerRevision);
          json.writeNumberField("seed", seed);
          json.writeNumberField("run", run);
          json.writeNumberField("tti_ns", carrier.ttiNanos());
          json.writeNumberField("resource_blocks", carrier.resourceBlocks());
          json.writeFieldName("rb_bandwidth_hz");
          json.writeNumber(Numbers.format(carrier.rbBandwidthHz()));
          json.writeFieldName("bs_power_w");
          json.writeNumber(Numbers.format(carrier.bsPowerWatts()));
          json.writeNumberField("cells", cells);
          json.writeNumberField("warm_up_ttis", warmUpTtis);
          json.writeNumberField("interval_ttis", traces.intervalTtis());
          for (Feature feature : Feature.values()) {
            if (feature != Feature.ANY) {
              json.writeBooleanField(keyOf(feature), has(feature));
            }
          }
          for (var trace : traces.outputs().entrySet()) {
            TraceKind kind = trace.getKey();
            json.writeStringField(kind.key() + "_file", fileName(kind).orElseThrow());
            json.writeNumberField(kind.key() + "_every", trace.getValue().every());
            json.writeStringField(kind.key() + "_columns", String.join(",", header(kind)));
          }
          if (contents.summaryKeys().isPresent()) {
            json.writeStringField(SUMMARY_KEYS, String.join(",", contents.summaryKeys().get()));
          }
        });
  }

  /** The bit rate of this many bits in this many TTIs. It is NaN if both are 0. */
  public double bps(long bits, long ttis) {
    return bits * 1e9 / ((double) ttis * carrier.ttiNanos());
  }

  private static String keyOf(Feature feature) {
    return "has_" + feature.name().toLowerCase(Locale.ROOT);
  }
}
