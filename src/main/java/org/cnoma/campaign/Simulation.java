package org.cnoma.campaign;

import java.io.Closeable;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.cnoma.network.Network;
import org.cnoma.scenario.RunSettings;
import org.cnoma.scenario.Scenario;
import org.cnoma.state.Stateful;
import org.cnoma.trace.Feature;
import org.cnoma.trace.Manifest;
import org.cnoma.trace.Recorder;
import org.cnoma.trace.TraceFiles;
import org.jspecify.annotations.Nullable;

/** A network and its recorder, advanced in steps that are short on the wall clock. */
final class Simulation implements Stateful, Closeable {
  private static final long STEP_NANOS = 4_000_000;
  private static final long MAX_STEP_TTIS = 4096;

  private final RunSettings settings;
  private final Run.Options options;
  private final Network network;
  private final Manifest manifest;
  private TraceFiles files = new TraceFiles();
  private @Nullable Recorder recorder;
  private long stepTtis = 1;

  /** Builds the network, which can still fail on bad input. It touches no folder. */
  Simulation(Scenario scenario, Run.Options options) {
    this.settings = scenario.runSettings();
    this.options = options;
    this.network = scenario.newNetwork();
    this.manifest = describe(scenario, network);
    if (options.timed()) {
      network.timeDecisions();
    }
  }

  void recordInMemory() {
    recorder = new Recorder(network, manifest, files);
  }

  void recordInto(Path folder) throws IOException {
    files = TraceFiles.open(folder, manifest);
    recorder = new Recorder(network, manifest, files);
  }

  Manifest manifest() {
    return manifest;
  }

  TraceFiles files() {
    return files;
  }

  long ttisDone() {
    return network.ttisDone();
  }

  /** Whether {@link #restore} works. If not, {@link #save} serves only to check a replay. */
  boolean restorable() {
    return network.schedulersResumable();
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

  /** Simulates at least one TTI, and stops when {@code limit} have ended at the latest. */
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
  public void save(DataOutput out) throws IOException {
    files.flush();
    if (restorable()) {
      network.save(out);
    }
    recorder().save(out);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    network.restore(in);
    recorder().restore(in);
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
    return new Manifest(
        scenario.name(),
        scenario.schedulerName(),
        scenario.seed(),
        scenario.run(),
        scenario.carrier(),
        network.cells(),
        scenario.runSettings().warmUpTtis(),
        features,
        scenario.traceSettings());
  }
}
