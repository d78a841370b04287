package org.cnoma.trace.recording;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cnoma.network.Network;
import org.cnoma.network.Packet;
import org.cnoma.network.Traces;
import org.cnoma.scenario.TraceKind;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.TraceFile;
import org.cnoma.trace.output.TraceFiles;
import org.cnoma.trace.stats.Statistics;

/** Listens to a network from its first TTI, keeps its statistics and fills its trace files. */
public final class Recorder implements Checkpointed {
  private final TraceFiles files;
  private final Statistics statistics;
  private final TraceInterval interval;
  private final List<Tally> tallies = new ArrayList<>();
  private final Map<String, Checkpointed> parts = new LinkedHashMap<>();

  /**
   * Subscribes to the network's trace sources. The statistics do not depend on which files exist.
   */
  public Recorder(Network network, Manifest manifest, TraceFiles files) {
    this.files = files;
    this.statistics = new Statistics(manifest, manifest.cells());
    UserTally users = new UserTally(network, manifest, files, statistics);
    this.interval = users.interval();
    addTally(TraceKind.USERS, users);
    for (TraceKind kind : TraceKind.values()) {
      TraceFile file = files.find(kind);
      if (file != null) {
        subscribe(kind, file, network, manifest);
      }
    }
    parts.put("statistics", statistics);
    parts.put("files", files);
    network.traces().packets().subscribe(this::measureDelay);
    network.traces().ttiEnded().subscribe(tti -> reach(tti.index() + 1, false));
  }

  /** The number of TTIs that will have ended when the statistics next change. */
  public long nextIntervalEnd() {
    return interval.dueTti();
  }

  /** Whether the run has reached its precision; see {@link Statistics#reached}. */
  public boolean reached(double precision) {
    return statistics.reached(precision);
  }

  /**
   * Ends the traces after this many TTIs. It writes the last partial interval, the totals and all
   * buffered rows. A run can continue only from a state that was saved before this call.
   */
  public void close(long ttis) {
    reach(ttis, true);
    files.drain();
  }

  /** The statistics of the intervals and the users that have ended. */
  public Statistics statistics() {
    return statistics;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    for (var part : parts.entrySet()) {
      out.put(part.getKey(), part.getValue());
    }
  }

  /** Restore the network first. */
  @Override
  public void restore(StateReader in) throws IOException {
    for (var part : parts.entrySet()) {
      in.restore(part.getKey(), part.getValue());
    }
  }

  private void subscribe(TraceKind kind, TraceFile file, Network network, Manifest manifest) {
    Traces traces = network.traces();
    long ttiNanos = manifest.carrier().ttiNanos();
    switch (kind) {
      case THROUGHPUT, USERS -> {}
      case CELLS -> addTally(kind, new CellTally(network, manifest, file));
      case RELAYS -> addTally(kind, new RelayTally(traces, manifest, file));
      case DELAYS -> addTally(kind, new DelayTally(traces, manifest, file));
      case QOS_VIOLATIONS ->
          parts.put(kind.key(), EventTrace.violations(traces.violations(), file, ttiNanos));
      case PACKETS -> parts.put(kind.key(), EventTrace.packets(traces.packets(), file));
      case GRANTS ->
          traces
              .deliveries()
              .subscribe(new GrantTrace(file, ttiNanos, manifest.has(Feature.ARRAYS)));
      case CHANNEL ->
          traces
              .ttiStarted()
              .subscribe(new ChannelTrace(network, file, manifest.traces().d2dRbs()));
      case SINR -> new SinrTrace(network, file, manifest.has(Feature.POSITIONS)).subscribe();
    }
  }

  private void addTally(TraceKind kind, Tally tally) {
    tallies.add(tally);
    parts.put(kind.key(), tally);
  }

  private void measureDelay(Packet packet) {
    if (UserCounters.arrived(packet) && !interval.inWarmUp()) {
      statistics.addDelay(DelayTally.nanosOf(DelayTally.binOf(packet)), 1);
    }
  }

  private void reach(long ttis, boolean last) {
    for (int i = 0; i < tallies.size(); i++) {
      tallies.get(i).reach(ttis, last);
    }
  }
}
