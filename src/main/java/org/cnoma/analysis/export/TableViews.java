package org.cnoma.analysis.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnoma.analysis.read.CampaignFolder;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.read.TraceReader;
import org.cnoma.input.Numbers;
import org.cnoma.scenario.TraceKind;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;
import org.cnoma.trace.format.TraceColumn;
import org.cnoma.trace.format.TraceColumns;

/** The SELECT behind each table of a folder. Types come from the columns' declarations. */
final class TableViews {
  private final Map<String, String> selects = new LinkedHashMap<>();
  private final Map<String, String> absent = new LinkedHashMap<>();
  private final Path scratch;
  private final Predicate<String> used;
  private final Consumer<String> notes;

  /** A run, and the SQL values of the settings at its point. */
  private record Source(RunTraces run, List<String> settings) {}

  /**
   * Defines the tables of a run or a campaign. Only the tables that {@code used} accepts are
   * checked for damage.
   */
  TableViews(Path folder, Path scratch, Predicate<String> used, Consumer<String> notes)
      throws IOException {
    this.scratch = scratch;
    this.used = used;
    this.notes = notes;
    if (CampaignFolder.isCampaign(folder)) {
      addCampaign(CampaignFolder.open(folder));
      return;
    }
    RunTraces run = RunTraces.open(folder);
    addTraces(List.of(new Source(run, List.of())), List.of());
    if (run.summary().isPresent()) {
      selects.put("summary", summarySelect(run.summary().get()));
    } else {
      notes.accept("the run has not finished; the tables hold the traces so far");
    }
  }

  /** The SELECT statement of each table, by the table's name. */
  Map<String, String> selects() {
    return selects;
  }

  /** The reason why a trace has no table, by the trace's name. */
  Map<String, String> absent() {
    return absent;
  }

  private void addCampaign(CampaignFolder campaign) throws IOException {
    List<String> types =
        IntStream.range(0, campaign.varied().size()).mapToObj(i -> typeOf(campaign, i)).toList();
    List<Source> sources = new ArrayList<>();
    for (CampaignFolder.Point point : campaign.points()) {
      for (Path folder : point.finishedRuns()) {
        RunTraces run = RunTraces.open(folder);
        List<String> settings = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
          settings.add("(" + Sql.text(point.values().get(i)) + ")::" + types.get(i));
        }
        settings.add(run.manifest().run() + "::BIGINT");
        sources.add(new Source(run, settings));
      }
    }
    if (!sources.isEmpty()) {
      addTraces(sources, Stream.concat(campaign.varied().stream(), Stream.of("run")).toList());
    }
    for (String table : List.of("results", "means", "comparison")) {
      if (Files.exists(campaign.folder().resolve(table + ".csv"))) {
        selects.put(table, tableSelect(campaign, table, types));
      }
    }
  }

  private void addTraces(List<Source> sources, List<String> settings) throws IOException {
    for (TraceKind kind : TraceKind.values()) {
      // Runs with different features have different columns, so each set of columns gets its own
      // SELECT.
      Map<List<TraceColumn>, List<Source>> alike = new LinkedHashMap<>();
      List<Source> having = sources.stream().filter(source -> source.run.has(kind)).toList();
      for (Source source : having) {
        alike
            .computeIfAbsent(source.run.manifest().columns(kind), any -> new ArrayList<>())
            .add(source);
      }
      List<String> parts = new ArrayList<>();
      for (var group : alike.entrySet()) {
        parts.add(traceSelect(kind, group.getKey(), group.getValue(), settings));
      }
      if (having.isEmpty()) {
        absent.put(kind.key(), sources.get(0).run.whyAbsent(kind));
        continue;
      }
      selects.put(kind.key(), String.join(" UNION ALL BY NAME ", parts));
      if (used.test(kind.key()) && having.size() < sources.size()) {
        notes.accept(
            kind.key() + " is there for only " + having.size() + " of " + sources.size() + " runs");
      }
    }
  }

  private String traceSelect(
      TraceKind kind, List<TraceColumn> columns, List<Source> sources, List<String> settings)
      throws IOException {
    List<Path> files = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    for (Source source : sources) {
      rows.add("(" + files.size() + ", " + String.join(", ", source.settings) + ")");
      files.add(
          used.test(kind.key())
              ? source.run.checkedRows(kind, scratch, notes)
              : source.run.file(kind).orElseThrow());
    }
    String fields =
        Sql.list(
            columns,
            column ->
                column.type() == TraceColumn.Type.TEXT
                    ? Sql.unguarded(column.name()) + " AS " + Sql.name(column.name())
                    : Sql.name(column.name()));
    String csv =
        readCsv(
            files,
            Sql.list(columns, each -> Sql.text(each.name()) + ": " + Sql.text(each.type().sql())));
    if (settings.isEmpty()) {
      return "SELECT " + fields + " FROM " + csv;
    }
    List<String> taken = TraceColumns.of(kind).stream().map(TraceColumn::name).toList();
    String names =
        Sql.list(settings, key -> Sql.name(taken.contains(key) ? "setting." + key : key));
    return "SELECT %s, %s FROM %s t JOIN (VALUES %s) s(place, %s) ON t.file_index = s.place"
        .formatted(names, fields, csv, String.join(", ", rows), names);
  }

  private String tableSelect(CampaignFolder campaign, String table, List<String> types)
      throws IOException {
    String file = table + ".csv";
    List<String> header;
    try (TraceReader rows = campaign.read(file, List.of(), List.of(), notes)) {
      header = rows.header();
    }
    Function<String, String> typeOf =
        name -> {
          int varied = campaign.varied().indexOf(name);
          return switch (name) {
            case "metric" -> "VARCHAR";
            case "run", "runs" -> "BIGINT";
            default -> varied < 0 ? "DOUBLE" : types.get(varied);
          };
        };
    if (used.test(table)) {
      List<String> numbers =
          header.stream().filter(name -> !typeOf.apply(name).equals("VARCHAR")).toList();
      try (TraceReader rows = campaign.read(file, List.of(), numbers, notes)) {
        rows.checkRest();
      }
    }
    String fields =
        Sql.list(
            header,
            name -> Sql.unguarded(name) + "::" + typeOf.apply(name) + " AS " + Sql.name(name));
    String columns = Sql.list(header, name -> Sql.text(name) + ": 'VARCHAR'");
    return "SELECT "
        + fields
        + " FROM "
        + readCsv(List.of(campaign.folder().resolve(file)), columns);
  }

  private static String readCsv(List<Path> files, String columns) {
    return ("read_csv([%s], columns = {%s}, header = true, auto_detect = false, delim = ',',"
            + " quote = '\"', escape = '\"', hive_partitioning = false)")
        .formatted(Sql.list(files, Sql::file), columns);
  }

  private static String summarySelect(Summary summary) {
    return "SELECT "
        + Sql.list(
            List.of(Metric.values()),
            metric ->
                (summary.get(metric).isPresent()
                        ? Sql.text(Numbers.format(summary.get(metric).getAsDouble()))
                        : "NULL")
                    + "::DOUBLE AS "
                    + Sql.name(metric.key()));
  }

  /**
   * The SQL type of a varied setting. It is numeric if all the values are plain numbers. Values
   * with units stay text, as they were typed.
   */
  private static String typeOf(CampaignFolder campaign, int setting) {
    List<String> values =
        campaign.points().stream().map(point -> point.values().get(setting)).toList();
    if (values.stream().allMatch(value -> value.matches("-?\\d{1,18}"))) {
      return "BIGINT";
    }
    return values.stream().allMatch(value -> Numbers.parse(value).isPresent())
        ? "DOUBLE"
        : "VARCHAR";
  }
}
