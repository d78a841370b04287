package org.cnoma.analysis.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;

/**
 * The statistics of one run, computed from its traces. NaN or an empty optional means that a value
 * is unavailable.
 *
 * @param run empty for a file of ns-3
 * @param used the filter that was asked for, with the time that was really used
 * @param relayLinks sorted by falling energy
 * @param delays the number of delivered packets with each delay, by the delay in nanoseconds
 * @param notes what a reader must know to trust the figures
 */
public record Analysis(
    String title,
    Optional<RunTraces> run,
    Filter used,
    Summary summary,
    SortedMap<Integer, Summary> cells,
    SortedMap<String, Summary> groups,
    List<UserStats> users,
    List<Cause> causes,
    Optional<List<RelayLink>> relayLinks,
    SortedMap<Long, Long> delays,
    Optional<TimeSeries> timeSeries,
    List<String> notes) {

  /** The violations of one kind for one cause. */
  public record Cause(
      QosKind kind, String cause, long count, String unit, double longestBurstTtis) {}

  /** One user's relaying for another. */
  public record RelayLink(int ue, int weakUe, long ttis, long weakBits, double energyJoules) {}

  public Distribution userThroughputsBps() {
    return Distribution.of(
        users.stream().filter(UserStats::hadData).mapToDouble(UserStats::throughputBps));
  }

  public Distribution perceivedThroughputsBps() {
    return Distribution.of(users.stream().mapToDouble(UserStats::uptBps));
  }

  /** The distribution of a value over those users of one group that had data. */
  public Distribution ofGroup(String group, ToDoubleFunction<UserStats> value) {
    return Distribution.of(
        users.stream()
            .filter(user -> user.hadData() && user.group().equals(group))
            .mapToDouble(value));
  }

  /**
   * The CDF of the delivered packets' delays in seconds, with at most {@code mostPoints} points.
   */
  public List<Distribution.CdfPoint> delayCdf(int mostPoints) {
    double packets = (double) delays.values().stream().mapToLong(Long::longValue).sum();
    List<Distribution.CdfPoint> points = new ArrayList<>();
    long within = 0;
    for (var bin : delays.entrySet()) {
      within += bin.getValue();
      points.add(new Distribution.CdfPoint(bin.getKey() / 1e9, within / packets));
    }
    return Distribution.spread(points.size(), mostPoints).stream().map(points::get).toList();
  }

  public Distribution cellThroughputsBps() {
    return Distribution.of(
        cells.values().stream().flatMapToDouble(cell -> cell.get(Metric.THROUGHPUT_BPS).stream()));
  }
}
