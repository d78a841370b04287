package org.cnoma.cli.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cnoma.analysis.stats.Analysis;
import org.cnoma.analysis.stats.Distribution;
import org.cnoma.analysis.stats.Seconds;
import org.cnoma.analysis.stats.UserStats;
import org.cnoma.input.Numbers;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;

/**
 * Formats an analysis for the terminal. A dash marks an unavailable value, and a column with only
 * dashes is left out.
 */
final class AnalysisText {
  private static final String UNAVAILABLE = "-";

  private final Analysis analysis;
  private final int top;
  private final StringBuilder text = new StringBuilder();

  private record Column<T>(String name, Function<T, String> cell) {}

  private AnalysisText(Analysis analysis, int top) {
    this.analysis = analysis;
    this.top = top;
  }

  /** The whole text. Each table shows at most {@code top} rows, but never fewer than two. */
  static String of(Analysis analysis, int top) {
    AnalysisText page = new AnalysisText(analysis, top);
    page.heading();
    page.percentiles();
    boolean handovers = analysis.summary().get(Metric.HANDOVERS).orElse(0) > 0;
    page.parts(
        handovers ? "Cells; an interval counts for the cell that a user was in last" : "Cells",
        "cell",
        analysis.cells());
    page.parts("Groups", "group", analysis.groups());
    page.users();
    page.causes();
    analysis.relayLinks().ifPresent(page::links);
    return page.text.toString();
  }

  private void heading() {
    text.append(printable(analysis.title())).append(": ");
    text.append(Seconds.text(analysis.used().fromNanos())).append(" to ");
    text.append(Seconds.text(analysis.used().toNanos())).append(", ");
    text.append(SummaryText.counted((long) analysis.summary().get(Metric.USERS).orElse(0), "user"));
    text.append(" in ").append(SummaryText.counted(analysis.cells().size(), "cell"));
    analysis
        .run()
        .ifPresent(
            run -> {
              text.append(" under ").append(run.manifest().scheduler());
              long warmUp = run.manifest().warmUpTtis() * run.manifest().carrier().ttiNanos();
              if (warmUp > analysis.used().fromNanos()) {
                text.append(", without the first ").append(Seconds.text(warmUp));
              }
            });
    text.append('\n').append(SummaryText.figures(analysis.summary()));
    analysis
        .run()
        .ifPresent(
            run -> text.append(SummaryText.scopeOfInterval(analysis.summary(), run.manifest())));
  }

  private void percentiles() {
    List<Map.Entry<String, Distribution>> rows =
        List.of(
            Map.entry("perceived", analysis.perceivedThroughputsBps()),
            Map.entry("users", analysis.userThroughputsBps()),
            Map.entry("cells", analysis.cellThroughputsBps()));
    List<Column<Map.Entry<String, Distribution>>> columns = new ArrayList<>();
    columns.add(new Column<>("", Map.Entry::getKey));
    for (int percent : Distribution.PERCENTILES) {
      String name = percent == 0 ? "least" : percent == 100 ? "most" : percent + "%";
      columns.add(number(name, row -> row.getValue().percentile(percent), AnalysisText::megabits));
    }
    table(
        "Throughput percentiles, in Mbit/s",
        rows.stream().filter(row -> row.getValue().size() > 1).toList(),
        columns);
  }

  /** Adds a table of the cells or of the groups, if there are several. */
  private <K> void parts(String title, String kind, Map<K, Summary> parts) {
    List<Column<Map.Entry<K, Summary>>> columns = new ArrayList<>();
    columns.add(new Column<>(kind, part -> printable(part.getKey().toString())));
    columns.add(metric("users", Metric.USERS, SummaryText::whole));
    columns.add(metric("mean UPT", Metric.UPT_MEAN_BPS, AnalysisText::megabits));
    columns.add(metric("5% UPT", Metric.UPT_FIFTH_PERCENTILE_BPS, AnalysisText::megabits));
    if (analysis.summary().get(Metric.UPT_MEAN_BPS).isPresent()) {
      columns.add(metric("RBs used", Metric.RESOURCE_UTILIZATION, SummaryText::percent));
    }
    columns.add(metric("Mbit/s", Metric.THROUGHPUT_BPS, AnalysisText::megabits));
    columns.add(metric("5% user", Metric.FIFTH_PERCENTILE_BPS, AnalysisText::megabits));
    columns.add(metric("median", Metric.MEDIAN_BPS, AnalysisText::megabits));
    columns.add(metric("Jain", Metric.JAIN_FAIRNESS, value -> Numbers.rounded(value, 3)));
    columns.add(metric("served", Metric.SERVED_SHARE, SummaryText::percent));
    columns.add(metric("violated", Metric.VIOLATION_SHARE, SummaryText::percent));
    columns.add(metric("mean delay", Metric.DELAY_MEAN_S, SummaryText::seconds));
    columns.add(metric("95% within", Metric.DELAY_P95_S, SummaryText::seconds));
    columns.add(metric("dropped", Metric.PACKETS_DROPPED, SummaryText::whole));
    if (parts.size() > 1) {
      table(title, List.copyOf(parts.entrySet()), columns);
    }
  }

  private void users() {
    List<UserStats> users = new ArrayList<>(analysis.users());
    if (users.size() > top) {
      users.sort(UserStats.SLOWEST_FIRST);
    }
    table(
        users.size() > top ? "Users, from the lowest throughput" : "Users",
        users,
        List.of(
            number("ue", UserStats::ue, SummaryText::whole),
            number("cell", UserStats::cell, SummaryText::whole),
            new Column<>(
                "group",
                user -> analysis.groups().size() > 1 ? printable(user.group()) : UNAVAILABLE),
            number("UPT", UserStats::uptBps, AnalysisText::megabits),
            number("Mbit/s", UserStats::throughputBps, AnalysisText::megabits),
            number("served", UserStats::servedShare, SummaryText::percent),
            number("violations", UserStats::violations, SummaryText::whole),
            number("longest burst", UserStats::longestBurstTtis, AnalysisText::ttis),
            number("guarantees missed", UserStats::guaranteedRateViolations, SummaryText::whole),
            number("late or lost", UserStats::delayViolations, SummaryText::whole),
            number("mean delay", UserStats::delayMeanSeconds, SummaryText::seconds),
            number("dropped", UserStats::packetsDropped, SummaryText::whole),
            number("relaying", UserStats::relayShare, SummaryText::percent),
            number("relay energy", UserStats::relayEnergyJoules, AnalysisText::joules)));
  }

  private void causes() {
    table(
        "Violations by cause",
        analysis.causes().stream().filter(cause -> cause.count() > 0).toList(),
        List.of(
            new Column<>("kind", cause -> cause.kind().key()),
            new Column<>("cause", Analysis.Cause::cause),
            new Column<>("count", cause -> cause.count() + " " + cause.unit()),
            number("longest burst", Analysis.Cause::longestBurstTtis, AnalysisText::ttis)));
  }

  private void links(List<Analysis.RelayLink> links) {
    table(
        "Relay links, from the most energy",
        links,
        List.of(
            number("relay", Analysis.RelayLink::ue, SummaryText::whole),
            number("for user", Analysis.RelayLink::weakUe, SummaryText::whole),
            new Column<>("TTIs", link -> Long.toString(link.ttis())),
            number(
                "delivered",
                link -> (double) link.weakBits(),
                bits -> SummaryText.scaled(bits, "bit")),
            number("energy", Analysis.RelayLink::energyJoules, AnalysisText::joules)));
  }

  private <T> void table(String title, List<T> all, List<Column<T>> columns) {
    if (all.isEmpty()) {
      return;
    }
    List<T> rows = all.subList(0, Math.min(all.size(), Math.max(top, 2)));
    String[] lines = new String[rows.size() + 1];
    Arrays.fill(lines, "");
    for (Column<T> column : columns) {
      List<String> cells = new ArrayList<>(rows.stream().map(column.cell).toList());
      if (!cells.stream().allMatch(UNAVAILABLE::equals)) {
        cells.add(0, column.name);
        int width = 2 + cells.stream().mapToInt(String::length).max().orElse(0);
        for (int i = 0; i < lines.length; i++) {
          lines[i] += " ".repeat(width - cells.get(i).length()) + cells.get(i);
        }
      }
    }
    text.append('\n').append(title).append('\n').append(String.join("\n", lines)).append('\n');
    if (rows.size() < all.size()) {
      text.append("  and ").append(all.size() - rows.size());
      text.append(" more, which --top or --json shows\n");
    }
  }

  private static <T> Column<T> number(
      String name, ToDoubleFunction<T> value, DoubleFunction<String> format) {
    return new Column<>(
        name,
        row ->
            Double.isNaN(value.applyAsDouble(row))
                ? UNAVAILABLE
                : format.apply(value.applyAsDouble(row)));
  }

  private static <K> Column<Map.Entry<K, Summary>> metric(
      String name, Metric metric, DoubleFunction<String> format) {
    return number(name, part -> part.getValue().get(metric).orElse(Double.NaN), format);
  }

  private static String megabits(double bps) {
    return Numbers.rounded(bps / 1e6, 4);
  }

  private static String joules(double joules) {
    return SummaryText.scaled(joules, "J");
  }

  private static String ttis(double ttis) {
    return SummaryText.counted((long) ttis, "TTI");
  }

  private static String printable(String name) {
    return name.replaceAll("\\p{Cc}", " ");
  }
}
