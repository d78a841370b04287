package org.cnoma.campaign.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.cnoma.analysis.read.CampaignFolder;
import org.cnoma.campaign.Run;
import org.cnoma.input.Numbers;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;

/** One point's finished runs, by run number. */
public record PointRuns(NavigableMap<Long, Finished> runs) {
  /** What is known of a finished run. */
  public record Finished(Path folder, Summary summary, OptionalDouble decisionNanos) {}

  static PointRuns read(Path pointFolder) throws IOException {
    NavigableMap<Long, Finished> runs = new TreeMap<>();
    for (Path run : new CampaignFolder.Point(pointFolder, List.of()).finishedRuns()) {
      String number = String.valueOf(run.getFileName()).substring("run-".length());
      OptionalLong whole = Numbers.parseWhole(number);
      Optional<Summary> summary = Job.summaryOf(run);
      if (whole.isPresent() && summary.isPresent()) {
        runs.put(whole.getAsLong(), new Finished(run, summary.get(), Run.decisionNanosOf(run)));
      }
    }
    return new PointRuns(runs);
  }

  PointRuns before(long run) {
    return new PointRuns(runs.headMap(run, false));
  }

  /** A metric's value in each run that has it. */
  NavigableMap<Long, Double> values(Metric metric) {
    NavigableMap<Long, Double> values = new TreeMap<>();
    runs.forEach((number, run) -> run.summary().get(metric).ifPresent(x -> values.put(number, x)));
    return values;
  }

  /**
   * The mean wall time of a scheduler's decision in each run. The first run includes JIT
   * compilation, so it is left out if there are others.
   */
  NavigableMap<Long, Double> decisionMicroseconds() {
    NavigableMap<Long, Double> values = new TreeMap<>();
    (runs.size() < 2 ? runs : runs.tailMap(runs.firstKey(), false))
        .forEach(
            (number, run) -> run.decisionNanos().ifPresent(ns -> values.put(number, ns / 1e3)));
    return values;
  }
}
