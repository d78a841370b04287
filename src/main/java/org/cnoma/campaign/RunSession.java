package org.cnoma.campaign;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.apache.logging.log4j.Logger;
import org.cnoma.input.Numbers;
import org.cnoma.scenario.Scenario;
import org.cnoma.state.AtomicFile;
import org.cnoma.state.Logs;
import org.cnoma.trace.Summary;
import org.cnoma.trace.format.Manifest;

/**
 * One process's work on a run folder, from the start or a checkpoint to the end or an interruption.
 * Files are changed in such an order that the folder can be resumed after any step.
 */
final class RunSession {
  private static final long FLUSH_NANOS = 1_000_000_000;

  /**
   * After a stop signal, the process may end before a TTI this slow does. Each such TTI therefore
   * gets a checkpoint, if writing one takes at most a tenth of the TTI's time.
   */
  private static final long SLOW_TTI_NANOS = 2_000_000_000;

  private static final int SLOW_TTI_PER_CHECKPOINT = 10;

  private final Path folder;
  private final Simulation simulation;
  private final RunInputs inputs;
  private final Run.Options options;
  private final RunStatus status;
  private final Optional<Logger> logger = Logs.of(RunSession.class);
  private final OpenRuns open;
  private final OpenRuns.Entry entry;

  // The latest checkpoint of this session: its TTIs, when it was written, and how long that took.
  private long savedTtis = -1;
  private long savedAtNanos = System.nanoTime();
  private long savingNanos;

  private RunSession(Path folder, Simulation simulation, RunInputs inputs, Run.Options options) {
    this.folder = folder;
    this.simulation = simulation;
    this.inputs = inputs;
    this.options = options;
    this.status = new RunStatus(folder);
    this.open = Objects.requireNonNullElseGet(options.open(), OpenRuns::new);
    this.entry = open.open(folder);
  }

  @SuppressWarnings("try")
  static RunResult start(Scenario scenario, RunFolder folder, Run.Options options) {
    try (Simulation simulation = new Simulation(scenario, options)) {
      RunInputs inputs = RunInputs.of(scenario);
      try (FolderLock lock = folder.create(inputs)) {
        simulation.recordInto(folder.path());
        return new RunSession(folder.path(), simulation, inputs, options)
            .run(/* keepsManifest= */ false);
      }
    } catch (IOException e) {
      throw diskFailure(folder.path(), e);
    }
  }

  /** Resumes with a scenario that was loaded from the folder, or is the same as that. */
  @SuppressWarnings("try")
  static RunResult resume(Scenario scenario, RunFolder folder, Run.Options options) {
    Path path = folder.path();
    try (FolderLock lock = FolderLock.acquire(path)) {
      RunInputs inputs = RunInputs.of(scenario).verified(path, options);
      Restorer.Restored restored = Restorer.restore(scenario, path, inputs.digest(), options);
      try (Simulation simulation = restored.simulation()) {
        if (restored.stopped()) {
          return simulation.resultSoFar();
        }
        folder.reopen(simulation.ttisDone());
        inputs.write(path);
        return new RunSession(path, simulation, inputs, options).run(restored.keepsManifest());
      }
    } catch (IOException e) {
      throw diskFailure(path, e);
    }
  }

  private RunResult run(boolean keepsManifest) throws IOException {
    LongConsumer saved = ttis -> entry.savedUpTo(ttis, simulation.restorable());
    saved.accept(simulation.ttisDone());
    boolean stopped = false;
    try (CheckpointWriter checkpoints = new CheckpointWriter(folder, inputs.digest(), saved)) {
      simulation.files().cut();
      Files.deleteIfExists(folder.resolve(TraceEnds.FILE));
      simulation.files().flush();
      if (!keepsManifest) {
        AtomicFile.write(folder.resolve(Manifest.FILE), simulation.manifest().toJson());
      }
      log(simulation.ttisDone() == 0 ? "the run starts" : "the run resumes");
      status.write(RunStatus.State.RUNNING, simulation.ttisDone());
      simulate(checkpoints);
      if (savedTtis != simulation.ttisDone()) {
        entry.startSaving(System.nanoTime() - savedAtNanos);
        if (options.checkpointNanos() >= 0) {
          checkpoint(checkpoints);
        }
      }
      checkpoints.await();
      RunResult result = closeTraces();
      status.write(
          result.finished() ? RunStatus.State.FINISHED : RunStatus.State.INTERRUPTED,
          simulation.ttisDone(),
          result.decisionNanos());
      if (result.finished()) {
        AtomicFile.write(
            folder.resolve(Summary.FILE),
            result.summary().toJson(simulation.manifest().contents()));
      }
      stopped = !result.finished();
      log(result.finished() ? "the run is finished" : "the run is stopped");
      return result;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      entry.endSaving();
      if (!stopped) {
        open.forget(folder);
      }
    }
  }

  private void simulate(CheckpointWriter checkpoints) throws IOException {
    long flushed = System.nanoTime();
    savedAtNanos = flushed;
    long period = options.checkpointNanos();
    for (boolean first = true; simulation.goesOn(); first = false) {
      long start = System.nanoTime();
      entry.endSaving();
      step();
      long now = System.nanoTime();
      // The first step also sets the users up, and says little of the later ones.
      boolean slow =
          !first && now - start >= Math.max(SLOW_TTI_NANOS, SLOW_TTI_PER_CHECKPOINT * savingNanos);
      if (period >= 0 && (slow || now - savedAtNanos >= period) && !checkpoints.busy()) {
        entry.startSaving(now - savedAtNanos);
        checkpoint(checkpoints);
      } else if (now - flushed >= FLUSH_NANOS) {
        simulation.files().flush();
        flushed = now;
      }
    }
  }

  private void checkpoint(CheckpointWriter checkpoints) throws IOException {
    long start = System.nanoTime();
    long bytes = checkpoints.begin(simulation);
    savedTtis = simulation.ttisDone();
    savedAtNanos = System.nanoTime();
    savingNanos = savedAtNanos - start;
    if (logger.isPresent()) {
      log("checkpoint of " + bytes + " bytes, saved in " + savingNanos / 1_000_000 + " ms");
    }
  }

  private void log(String happening) {
    long ttis = simulation.ttisDone();
    double seconds = ttis * simulation.manifest().carrier().ttiNanos() / 1e9;
    logger.ifPresent(
        to -> to.info("{} s, TTI {}: {}, in {}", Numbers.format(seconds), ttis, happening, folder));
  }

  /**
   * Simulates one step. After a failure inside a TTI, no checkpoint can be written, but the traces
   * are closed at the end of the previous TTI.
   */
  private void step() {
    try {
      simulation.step(Long.MAX_VALUE);
    } catch (UncheckedIOException diskFailure) {
      throw diskFailure;
    } catch (RuntimeException failure) {
      try {
        closeTraces();
        status.write(RunStatus.State.FAILED, simulation.ttisDone());
        log("the run has failed");
        notice(
            "The traces hold the first "
                + simulation.ttisDone()
                + " TTIs. If the cause lies outside the run's input files, go on with: "
                + Run.resumeCommand(folder));
      } catch (IOException | RuntimeException e) {
        failure.addSuppressed(e);
      }
      throw failure;
    }
  }

  private RunResult closeTraces() throws IOException {
    simulation.files().flush();
    TraceEnds ends = new TraceEnds(simulation.ttisDone(), simulation.files().lengths(), Map.of());
    ends.write(folder);
    RunResult result = simulation.result();
    simulation.files().sync();
    ends.closedAs(simulation.files()).write(folder);
    return result;
  }

  private void notice(String text) {
    options.notices().accept(text);
  }

  private static UncheckedIOException diskFailure(Path folder, IOException cause) {
    if (!new RunFolder(folder).holdsRun()) {
      return new UncheckedIOException(cause);
    }
    String why =
        cause.getMessage() + (cause instanceof AccessDeniedException ? ": permission denied" : "");
    return new UncheckedIOException(
        "the run in "
            + folder
            + " cannot go on: "
            + why
            + ". What it has written is kept. Make room on the disk or mend the cause, then: "
            + Run.resumeCommand(folder),
        cause);
  }
}
