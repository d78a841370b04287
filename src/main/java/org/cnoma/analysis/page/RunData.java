package org.cnoma.analysis.page;

import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.stats.Analysis;
import org.cnoma.analysis.stats.AnalysisJson;
import org.cnoma.analysis.stats.JsonWriter;
import org.cnoma.analysis.stats.QosKind;
import org.cnoma.analysis.stats.TimeSeries;
import org.cnoma.analysis.stats.UserStats;
import org.cnoma.analysis.stats.UserTimeGrid;
import org.cnoma.trace.format.Manifest;

/**
 * Writes the data of one run's report. Every list has a limit, so the page stays small however
 * large the run is.
 */
final class RunData {
  private static final int MAX_TABLE_ROWS = 200;

  private final JsonWriter json;
  private final Analysis analysis;

  RunData(JsonWriter json, Analysis analysis) {
    this.json = json;
    this.analysis = analysis;
  }

  void write() throws IOException {
    json.put("kind", "run").put("title", analysis.title());
    json.object("analysis", () -> new AnalysisJson(json, MAX_TABLE_ROWS).writeFields(analysis));
    json.count("cells", analysis.cells().size()).count("groups", analysis.groups().size());
    json.texts("only_cells", analysis.used().cells().stream().map(String::valueOf).toList());
    json.texts("only_groups", analysis.used().groups());
    writeCdfs();
    Curves.writeDelays(json, analysis);
    if (analysis.timeSeries().isPresent()) {
      writeThroughput(analysis.timeSeries().get().network());
      json.object("violations", () -> writeViolations(analysis.timeSeries().get().users()));
    }
    if (analysis.run().isPresent()) {
      RunTraces run = analysis.run().get();
      json.object("run", () -> writeFacts(run.manifest()));
      json.object("map", () -> MapData.write(json, analysis, run));
      json.object("grants", () -> GrantData.write(json, analysis, run));
    }
  }

  private void writeFacts(Manifest manifest) throws IOException {
    json.put("scheduler", manifest.scheduler());
    json.put("seed", Long.toString(manifest.seed())).put("run", Long.toString(manifest.run()));
    json.generator().writeBooleanField("random_drop", manifest.hasRandomDrop());
    json.put("tti_s", manifest.carrier().ttiSeconds());
    json.count("resource_blocks", manifest.carrier().resourceBlocks());
    json.put("bandwidth_hz", manifest.carrier().bandwidthHz());
    json.put("warm_up_s", manifest.warmUpTtis() * manifest.carrier().ttiNanos() / 1e9);
  }

  private void writeCdfs() throws IOException {
    json.object("cdf", () -> Curves.writeCdf(json, "All users", analysis.userThroughputsBps()));
    writeGroupCdfs("group_cdfs", UserStats::throughputBps);
    json.object(
        "upt_cdf", () -> Curves.writeCdf(json, "All users", analysis.perceivedThroughputsBps()));
    writeGroupCdfs("group_upt_cdfs", UserStats::uptBps);
  }

  private void writeGroupCdfs(String key, ToDoubleFunction<UserStats> value) throws IOException {
    int groups = analysis.groups().size();
    json.objects(
        key,
        groups > 1 && groups < Curves.MAX_CURVES ? analysis.groups().keySet() : List.<String>of(),
        group -> Curves.writeCdf(json, group, analysis.ofGroup(group, value)));
  }

  /**
   * Writes, for each step of time, its start and end in seconds, and the delivered and offered bit
   * rates.
   */
  private void writeThroughput(UserTimeGrid grid) throws IOException {
    json.list(
        "throughput",
        upTo(grid.columns()),
        at -> {
          double seconds = (grid.endNanos(at) - grid.startNanos(at)) / 1e9;
          json.tuple(
              grid.startNanos(at) / 1e9,
              grid.endNanos(at) / 1e9,
              grid.get(0, at, TimeSeries.BITS) / seconds,
              grid.get(0, at, TimeSeries.OFFERED_BITS) / seconds);
        });
  }

  /**
   * Writes the heat map of each kind of violation. Each tile that has violations is written as its
   * column, its row, its violations and its user-TTIs.
   */
  private void writeViolations(UserTimeGrid grid) throws IOException {
    json.count("rows", grid.rows()).count("users_per_row", grid.usersPerRow());
    json.list(
        "times",
        upTo(grid.columns()),
        at -> json.tuple(grid.startNanos(at) / 1e9, grid.endNanos(at) / 1e9));
    for (QosKind kind : QosKind.values()) {
      json.generator().writeArrayFieldStart(kind.key());
      for (int row = 0; row < grid.rows(); row++) {
        for (int at = 0; at < grid.columns(); at++) {
          double violations = (double) grid.get(row, at, kind.ordinal());
          if (violations > 0) {
            json.tuple(at, row, violations, (double) grid.get(row, at, TimeSeries.USER_TTIS));
          }
        }
      }
      json.generator().writeEndArray();
    }
  }

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
