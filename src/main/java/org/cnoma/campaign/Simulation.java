package org.cnoma.campaign;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cnoma.network.Network;
import org.cnoma.scenario.RunSettings;
import org.cnoma.scenario.Scenario;
import org.cnoma.scenario.TraceKind;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.trace.Metric;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.format.RunContents;
import org.cnoma.trace.output.TraceFiles;
import org.cnoma.trace.recording.Recorder;
import org.jspecify.annotations.Nullable;

/**
 * A network and its recorder. It advances in steps of a few milliseconds of wall time, so that the
 * caller can report progress, write checkpoints and stop.
 */
final class Simulation implements Checkpointed, Closeable {
  private static final long STEP_NANOS = 4_000_000;
  private static final long MAX_STEP_TTIS = 4096;

  private final RunSettings settings;
  private final Run.Options options;
  private final Network network;
  private Manifest manifest;
  private TraceFiles files = new TraceFiles();
  private @Nullable Recorder recorder;
  private long stepTtis = 1;

  /** Builds the network, which can still fail on bad input. It touches no folder. */
  Simulation(Scenario scenario, Run.Options options) {
    this.settings = scenario.runSettings();
    this.options = options;
    this.network = scenario.newNetwork();
    this.manifest = describe(scenario, network);
    network.useThreads(options.threads());
    if (options.timed()) {
      network.timeDecisions();
    }
  }

  void recordInMemory() {
    recorder = new Recorder(network, manifest, files);
  }

  /** Records into a folder, with the columns and keys that a stored run began with. */
  void recordInto(Path folder, RunContents begun, int schedulerRevision) {
    manifest = manifest.with(begun, schedulerRevision);
    recordInto(folder);
  }

  void recordInto(Path folder) {
    files = TraceFiles.open(folder, manifest, options.stop());
    recorder = new Recorder(network, manifest, files);
  }

  Network network() {
    return network;
  }

  Manifest manifest() {
    return manifest;
  }

  /** The number of values that the channel has for a link: 1, or one for each RB. */
  int bands() {
    return network.channel().bands();
  }

  TraceFiles files() {
    return files;
  }

  long ttisDone() {
    return network.ttisDone();
  }

  /** Whether {@link #restore} works. If not, {@link #save} serves only to check a replay. */
  boolean restorable() {
    return unsavedPart().isEmpty();
  }

  /** The part that does not save its state, such as "scheduler My.java", if any is known so far. */
  Optional<String> unsavedPart() {
    return network.schedulersResumable()
        ? network.unsavedPlugin()
        : Optional.of("scheduler " + manifest.scheduler());
  }

  /** The channel or traffic plug-in that does not save its state, if any is known so far. */
  Optional<String> unsavedPlugin() {
    return network.unsavedPlugin();
  }

  boolean finished() {
    return ttisDone() >= settings.ttis()
        || (settings.precision().isPresent()
            && recorder().reached(settings.precision().getAsDouble()));
  }

  boolean goesOn() {
    return !finished() && !stopAsked();
  }

  boolean stopAsked() {
    return options.stop().getAsBoolean();
  }

  /** Simulates at least one TTI, but not past a total of {@code limit} TTIs. */
  void step(long limit) {
    long until = Math.min(Math.min(limit, settings.ttis()), ttisDone() + stepTtis);
    if (settings.precision().isPresent()) {
      until = Math.min(until, recorder().nextIntervalEnd());
    }
    long start = System.nanoTime();
    network.runUntil(until);
    boolean quick = System.nanoTime() - start < STEP_NANOS;
    stepTtis = quick ? Math.min(2 * stepTtis, MAX_STEP_TTIS) : Math.max(stepTtis / 2, 1);
    options.progress().update(ttisDone(), settings.ttis());
  }

  /** The result of a replay that was stopped. It writes nothing. */
  RunResult resultSoFar() {
    return new RunResult(recorder().statistics(), false, OptionalDouble.empty());
  }

  /** Ends the traces and the statistics here. Nothing can be simulated or saved afterwards. */
  RunResult result() {
    boolean finished = finished();
    OptionalDouble decisionNanos =
        options.timed() && network.decisions() > 0
            ? OptionalDouble.of((double) network.decisionNanos() / network.decisions())
            : OptionalDouble.empty();
    recorder().close(ttisDone());
    return new RunResult(recorder().statistics(), finished, decisionNanos);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    files.flush();
    if (restorable()) {
      out.put("network", network);
    }
    out.put("recorder", recorder());
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.restore("network", network);
    in.restore("recorder", recorder());
  }

  @Override
  public void close() throws IOException {
    try {
      network.close();
    } finally {
      files.close();
    }
  }

  private Recorder recorder() {
    return Objects.requireNonNull(recorder, "nothing records yet");
  }

  private static Manifest describe(Scenario scenario, Network network) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (scenario.hasPackets()) {
      features.add(Feature.PACKETS);
    }
    if (scenario.hasGuarantees()) {
      features.add(Feature.GUARANTEES);
    }
    if (network.channel().antenna(0).isPresent()) {
      features.add(Feature.POSITIONS);
    }
    if (network.channel().hasRays()) {
      features.add(Feature.RAYS);
    }
    if (scenario.hasFixedDrop()) {
      features.add(Feature.FIXED_DROP);
    }
    if (network.channel().spatial().isPresent()) {
      features.add(Feature.ARRAYS);
    }
    if (scenario.hasSeveralGrants()) {
      features.add(Feature.SEVERAL_GRANTS);
    }
    Manifest all =
        new Manifest(
            scenario.name(),
            scenario.schedulerName(),
            scenario.seed(),
            scenario.run(),
            scenario.carrier(),
            network.cells(),
            scenario.runSettings().warmUpTtis(),
            features,
            scenario.traceSettings());
    Map<TraceKind, List<String>> columns = new EnumMap<>(TraceKind.class);
    all.traces().outputs().keySet().forEach(kind -> columns.put(kind, all.header(kind)));
    List<String> keys =
        Arrays.stream(Metric.values())
            .filter(metric -> all.has(metric.needs()))
            .map(Metric::key)
            .toList();
    return all.with(new RunContents(columns, Optional.of(keys)), scenario.schedulerRevision());
  }
}
