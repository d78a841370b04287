package org.cnoma.analysis.stats;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnoma.analysis.ns3.BearerStats;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.read.TraceReader;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.scenario.TraceKind;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;
import org.cnoma.trace.format.Counter;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.Manifest;

/** Makes the {@link Analysis} of a run folder, or of ns-3's RLC or PDCP statistics. */
public final class Analyzer {
  /** The metrics that need nothing but each user's delivered bits. */
  private static final List<Metric> OF_BITS =
      List.of(
          Metric.USERS,
          Metric.IDLE_USERS,
          Metric.THROUGHPUT_BPS,
          Metric.FIFTH_PERCENTILE_BPS,
          Metric.MEDIAN_BPS,
          Metric.GEOMETRIC_MEAN_BPS,
          Metric.UNSERVED_USERS,
          Metric.SERVED_GEOMETRIC_MEAN_BPS,
          Metric.JAIN_FAIRNESS);

  private final Path source;
  private final Manifest manifest;
  private final Filter filter;
  private final Totals totals;
  private final List<String> notes = new ArrayList<>();
  private Predicate<Counter> knownCounters = counter -> false;
  private Set<Metric> knownMetrics = EnumSet.copyOf(OF_BITS);
  private ViolationBursts bursts = new ViolationBursts();
  private Optional<List<Analysis.RelayLink>> relayLinks = Optional.empty();

  private Analyzer(Path source, Manifest manifest, SortedSet<Integer> cells, Filter filter) {
    for (int cell : filter.cells()) {
      if (!cells.contains(cell)) {
        throw new BadInputException(
            source
                + ": has no cell "
                + cell
                + "; its cells are from "
                + cells.first()
                + " to "
                + cells.last());
      }
    }
    this.source = source;
    this.manifest = manifest;
    this.filter = filter;
    this.totals = new Totals(manifest, cells, filter);
  }

  /** Analyses a run's folder, a file of ns-3, or a folder with such a file. */
  public static Analysis analyze(Path path, Filter filter) throws IOException {
    Optional<Path> ns3File = RunTraces.isRun(path) ? Optional.empty() : BearerStats.find(path);
    if (ns3File.isPresent()) {
      BearerStats file = BearerStats.read(ns3File.get(), filter.fromNanos(), filter.toNanos());
      BearerScan scan = new BearerScan(file);
      return new Analyzer(ns3File.get(), scan.manifest(), scan.cells(), filter).ofNs3(file, scan);
    }
    RunTraces run = RunTraces.open(path);
    SortedSet<Integer> cells =
        IntStream.range(0, run.manifest().cells())
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    return new Analyzer(path, run.manifest(), cells, filter).ofRun(run);
  }

  private Analysis ofRun(RunTraces run) throws IOException {
    boolean counted = run.has(TraceKind.THROUGHPUT);
    if (run.summary().isEmpty()) {
      notes.add("the run has not finished; these figures are of the traces so far");
    }
    if (counted) {
      new ThroughputScan(run, totals, notes::add).scan();
      knownCounters = manifest::has;
      knownMetrics = EnumSet.allOf(Metric.class);
    } else {
      addUserTotals(run);
    }
    checkCoverage();
    DetailScan details = new DetailScan(run, totals, filter, notes::add);
    bursts = details.bursts();
    details.addDelays();
    relayLinks = details.relayLinks();
    totals.close();
    Path name = source.toAbsolutePath().normalize().getFileName();
    return result(
        manifest.name().isEmpty() ? String.valueOf(name) : manifest.name(),
        Optional.of(run),
        counted ? totals.network.summary() : run.summary().orElseThrow());
  }

  private Analysis ofNs3(BearerStats file, BearerScan scan) {
    if (!filter.groups().isEmpty()) {
      throw new BadInputException(source + ": a file of ns-3 has no groups");
    }
    notes.addAll(file.notes());
    scan.scan(totals);
    knownMetrics.add(Metric.DELIVERED_BITS);
    if (file.hasMeanDelays()) {
      knownCounters = counter -> counter == Counter.DELAY_SUM_NS;
      knownMetrics.add(Metric.DELAY_MEAN_S);
    }
    if (!file.delays().isEmpty()) {
      knownMetrics.addAll(List.of(Metric.DELAY_P50_S, Metric.DELAY_P95_S, Metric.DELAY_P99_S));
    }
    file.delays()
        .forEach(
            (delay, packets) -> {
              if (filter.keepsCell(delay.cell())) {
                totals.addDelay(delay.cell(), "", delay.nanos(), packets);
              }
            });
    checkCoverage();
    totals.close();
    return result(
        String.valueOf(source.getFileName()), Optional.empty(), known(totals.network.summary()));
  }

  /**
   * Takes the users' totals from users.csv, for a run without throughput.csv. This works only for
   * the whole of a finished run.
   */
  private void addUserTotals(RunTraces run) throws IOException {
    if (run.summary().isEmpty() || !filter.equals(Filter.none())) {
      throw new BadInputException(
          source + ": a part of a run cannot be analysed: " + run.whyAbsent(TraceKind.THROUGHPUT));
    }
    notes.add(
        "the network's figures are those of summary.json, and most others are unavailable: "
            + run.whyAbsent(TraceKind.THROUGHPUT));
    long ttis = (long) run.summary().get().get(Metric.TTIS).orElse(0);
    IntervalRows rows = new IntervalRows();
    totals.accept(rows.restart(0, manifest.warmUpTtis(), true));
    rows.restart(manifest.warmUpTtis(), ttis, false);
    if (!run.has(TraceKind.USERS)) {
      knownMetrics.clear();
      totals.accept(rows);
      return;
    }
    try (TraceReader trace = run.read(TraceKind.USERS, notes::add)) {
      while (trace.next()) {
        long present = trace.whole(trace.column("measured_ttis"));
        if (present > 0) {
          int place =
              rows.add(
                  trace.index(trace.column("ue"), Integer.MAX_VALUE),
                  trace.index(trace.column("cell"), manifest.cells()),
                  trace.text(trace.column("group")));
          rows.set(place, Counter.TTIS, present);
          rows.set(place, Counter.BITS, trace.whole(trace.column("measured_bits")));
          if (manifest.has(Feature.PACKETS)) {
            rows.set(place, Counter.IDLE_TTIS, trace.whole(trace.column("measured_idle_ttis")));
          }
        }
      }
    }
    totals.accept(rows);
  }

  /**
   * Refuses a filter that matches nothing, and notes where the time used differs from the time
   * asked for.
   */
  private void checkCoverage() {
    String traced = Seconds.text(nanos(totals.tracedTtis));
    boolean from = filter.fromNanos() > 0;
    boolean to = filter.toNanos() < Long.MAX_VALUE;
    if (totals.startTti < 0 && (from || to)) {
      throw new BadInputException(
          "%s: no whole interval lies in the time asked for; the trace has intervals of %s up to %s"
              .formatted(source, Seconds.text(nanos(manifest.traces().intervalTtis())), traced));
    }
    if ((from && filter.fromNanos() != nanos(totals.startTti))
        || (to && filter.toNanos() != nanos(totals.endTti))) {
      notes.add(
          "used %s to %s: the whole intervals of the trace in the time asked for"
              .formatted(Seconds.text(nanos(totals.startTti)), Seconds.text(nanos(totals.endTti))));
    }
    if (totals.measuredTtis == 0) {
      notes.add(
          totals.startTti < 0
              ? "the trace has no whole interval yet"
              : "all of this time lies in the warm-up, which statistics leave out");
    }
    for (String group : filter.groups()) {
      if (!totals.groups.containsKey(group)) {
        throw new BadInputException(
            source
                + ": no user of a group "
                + Words.quote(group)
                + " is in the time and cells asked for; there are: "
                + totals.otherGroups.stream().map(Words::quote).collect(Collectors.joining(", ")));
      }
    }
  }

  private Analysis result(String title, Optional<RunTraces> run, Summary summary) {
    SortedMap<Long, Long> delays = new TreeMap<>();
    long[] bins = totals.delays.sortedKeys();
    for (int i = 0; i < totals.delays.size(); i++) {
      delays.put(bins[i], (long) totals.delays.get(totals.delays.find(bins[i]), 0));
    }
    return new Analysis(
        title,
        run,
        filter.during(nanos(Math.max(0, totals.startTti)), nanos(Math.max(0, totals.endTti))),
        summary,
        summaries(totals.cells),
        run.isPresent() ? summaries(totals.groups) : new TreeMap<>(),
        totals.users.stats(manifest, knownCounters, bursts),
        causes(),
        relayLinks,
        delays,
        Optional.of(totals.timeSeries)
            .filter(any -> run.map(traces -> traces.has(TraceKind.THROUGHPUT)).orElse(true)),
        List.copyOf(notes));
  }

  private List<Analysis.Cause> causes() {
    List<Analysis.Cause> causes = new ArrayList<>();
    for (QosKind kind : QosKind.values()) {
      for (Counter counter : kind.counters()) {
        if (knownCounters.test(counter)) {
          causes.add(
              new Analysis.Cause(
                  kind,
                  kind.causeOf(counter),
                  totals.measured[counter.ordinal()],
                  counter.column().unit(),
                  bursts.ofCause(counter)));
        }
      }
    }
    return causes;
  }

  private <K> SortedMap<K, Summary> summaries(SortedMap<K, Totals.Part> parts) {
    SortedMap<K, Summary> summaries = new TreeMap<>();
    parts.forEach((key, part) -> summaries.put(key, known(part.statistics.summary())));
    return summaries;
  }

  /**
   * The summary without the metrics that the source has no data for, which would otherwise read as
   * zero.
   */
  private Summary known(Summary summary) {
    Map<Metric, BigDecimal> values = new EnumMap<>(Metric.class);
    values.putAll(summary.values());
    values.keySet().retainAll(knownMetrics);
    return new Summary(values);
  }

  private long nanos(long ttis) {
    return ttis * manifest.carrier().ttiNanos();
  }
}
