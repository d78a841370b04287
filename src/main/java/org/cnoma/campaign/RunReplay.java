package org.cnoma.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.cnoma.scenario.Scenario;
import org.cnoma.scenario.TraceKind;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.DamagedTraceException;
import org.cnoma.trace.output.ReplayMismatchException;
import org.cnoma.trace.output.TraceFiles;

/**
 * Resumes a run whose plug-in does not save its state, by simulating it again from the first TTI.
 * On the way, every byte of the traces is compared with the folder's, and the counters are compared
 * with those in the last checkpoint.
 */
final class RunReplay {
  private final Path folder;
  private final Scenario scenario;
  private final Simulation simulation;
  private final TraceFiles files;
  private final StoredRun stored;

  RunReplay(Path folder, Scenario scenario, Simulation simulation, StoredRun stored) {
    this.stored = stored;
    this.folder = folder;
    this.scenario = scenario;
    this.simulation = simulation;
    this.files = simulation.files();
  }

  /**
   * Replays. Unless it succeeds, the folder is left as it was.
   *
   * @return false if the run was stopped on the way
   * @throws ReplayMismatchException if the plug-in now behaves otherwise
   */
  boolean catchUp() throws IOException {
    Optional<Checkpoint> checkpoint = stored.checkpoints.stream().findFirst();
    Optional<TraceEnds> ends = stored.ends;
    files.replay(ends.map(TraceEnds::lengths).orElse(Map.of()));
    boolean caughtUp = false;
    try {
      files.flush();
      // If trace-ends.json is damaged, the closing rows cannot be told from the others, so nothing
      // after the checkpoint is compared.
      caughtUp =
          (checkpoint.isEmpty() || matches(checkpoint.get()))
              && (ends.isPresent()
                  ? advanceTo(ends.get().ttis())
                  : (stored.endsDamaged || passTraces()));
      return caughtUp;
    } finally {
      if (!caughtUp) {
        files.undoReplay();
      }
    }
  }

  /** Says why a replay differs: a damaged trace, a changed revision, or else the plug-in itself. */
  String explain(ReplayMismatchException mismatch, Manifest begun) throws IOException {
    Optional<DamagedTraceException> damage = damageOf(String.valueOf(mismatch.getMessage()));
    if (damage.isPresent()) {
      return "cannot go on, since " + damage.get().getMessage();
    }
    String where =
        "by TTI " + simulation.ttisDone() + " the replay differs from " + mismatch.getMessage();
    Optional<String> plugin = simulation.unsavedPlugin();
    if (plugin.isPresent() && SchedulerChange.of(begun, scenario).isEmpty()) {
      return (plugin.get() + ", or another plug-in, now behaves otherwise: " + where)
          + ". To be resumed, a plug-in must save its state, or depend on nothing but its settings"
          + " and its seeded random stream";
    }
    return SchedulerChange.of(begun, scenario)
        .map(
            change ->
                "the built-in part of scheduler "
                    + change.since("this run")
                    + ", and "
                    + where
                    + ". Resume it with the cnoma that began it")
        .orElse(
            ("scheduler " + begun.scheduler() + " now decides otherwise: " + where)
                + ". To be resumed, a scheduler must save its state, or depend on nothing but the"
                + " cell and its seeded random stream");
  }

  private Optional<DamagedTraceException> damageOf(String trace) throws IOException {
    Manifest manifest = simulation.manifest();
    try {
      for (TraceKind kind : manifest.traces().outputs().keySet()) {
        if (stored.ends.isPresent() && manifest.fileName(kind).orElseThrow().equals(trace)) {
          stored.ends.get().check(folder, manifest, kind, simulation::stopAsked);
        }
      }
      if (!stored.checkpoints.isEmpty()) {
        stored.checkpoints.get(0).checkTraces(scenario, simulation);
      }
      return Optional.empty();
    } catch (DamagedTraceException e) {
      return Optional.of(e).filter(damage -> damage.trace().equals(trace));
    }
  }

  private boolean matches(Checkpoint checkpoint) throws IOException {
    if (!advanceTo(checkpoint.ttis())) {
      return false;
    }
    if (!checkpoint.agreesWith(scenario, simulation)) {
      throw new ReplayMismatchException("the counters in " + checkpoint.file().getFileName());
    }
    return true;
  }

  private boolean advanceTo(long ttis) {
    while (simulation.ttisDone() < ttis) {
      if (simulation.stopAsked()) {
        return false;
      }
      simulation.step(ttis);
    }
    files.flush();
    return true;
  }

  /** Simulates until all rows in the traces of a killed run have been reproduced. */
  private boolean passTraces() {
    for (String file = files.firstNotReplayed(); file != null; file = files.firstNotReplayed()) {
      if (simulation.finished()) {
        throw new ReplayMismatchException(file);
      }
      if (simulation.stopAsked()) {
        return false;
      }
      simulation.step(Long.MAX_VALUE);
      files.flush();
    }
    return true;
  }
}
