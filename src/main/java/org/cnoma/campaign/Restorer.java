package org.cnoma.campaign;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.Scenario;
import org.cnoma.state.UnreadableStateException;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.DamagedTraceException;
import org.cnoma.trace.output.ReplayMismatchException;
import org.jspecify.annotations.Nullable;

/**
 * Brings a simulation to the latest state from which a folder's run can continue. If that is not
 * possible, the folder is left unchanged.
 */
final class Restorer {
  /**
   * A simulation that the caller must close.
   *
   * @param stopped whether a stop was requested before the simulation caught up with the folder
   * @param keepsManifest whether the folder's manifest.json still describes it
   */
  record Restored(Simulation simulation, boolean stopped, boolean keepsManifest) {}

  private final Scenario scenario;
  private final Path folder;
  private final Run.Options options;
  private final StoredRun stored;

  /** Why the run cannot go on from where it was. */
  private final List<String> faults;

  private boolean mayRestart;

  /** The latest attempt, which is closed unless it is handed to the caller. */
  private Simulation simulation;

  private Restorer(Scenario scenario, Path folder, StoredRun stored, Run.Options options) {
    this.scenario = scenario;
    this.folder = folder;
    this.options = options;
    this.stored = stored;
    this.mayRestart = options.mayRestart();
    this.faults = new ArrayList<>(stored.checkpointFaults);
    this.simulation = new Simulation(scenario, options);
  }

  /**
   * Restores or replays a run. It starts from the first TTI only if the folder has no checkpoint
   * and no damage, or if the user has asked for that.
   */
  static Restored restore(Scenario scenario, Path folder, String inputs, Run.Options options)
      throws IOException {
    StoredRun stored = new StoredRun(folder, inputs);
    long ttis = scenario.runSettings().ttis();
    if (stored.ttisReached() > ttis) {
      throw new BadInputException(
          (folder + ": has run for " + stored.ttisReached() + " TTIs already,")
              + (" and the duration is only " + ttis + "; a run cannot be shortened"));
    }
    Restorer restorer = new Restorer(scenario, folder, stored, options);
    try {
      return restorer.restore();
    } catch (InterruptedIOException stoppedInCheck) {
      return new Restored(restorer.simulation, true, true);
    } catch (IOException | RuntimeException e) {
      restorer.simulation.close();
      throw e;
    }
  }

  /** The error for a folder whose run could only start again. */
  static BadInputException refusal(Path folder, List<String> faults) {
    return new BadInputException(
        String.join("\n", faults)
            + "\nThe folder is unchanged. To simulate the run again from its first TTI, which"
            + (" replaces its traces: " + Run.resumeCommand(folder) + " --allow-restart"));
  }

  private Restored restore() throws IOException {
    Manifest begun = stored.begunAs(simulation.manifest());
    simulation.recordInto(folder, begun.contents(), begun.schedulerRevision());
    if (!simulation.restorable()
        || (!stored.checkpoints.isEmpty() && stored.checkpoints.get(0).lacksNetwork())) {
      return replay(begun);
    }
    for (Checkpoint checkpoint : stored.checkpoints) {
      if (!checkpoint.equals(stored.checkpoints.get(0))) {
        startAnew(begun, begun.schedulerRevision());
      }
      try {
        checkpoint.restore(scenario, simulation);
        tellFaults();
        notice("Resuming at TTI " + simulation.ttisDone() + ".");
        SchedulerChange.of(begun, scenario)
            .ifPresent(change -> notice(change.fromTti(checkpoint.ttis())));
        return new Restored(simulation, false, stored.hasManifest());
      } catch (DamagedTraceException e) {
        mayRestart |= e.isCut() && stored.summaryDeleted;
        faults.add(
            folder + ": cannot go on from TTI " + checkpoint.ttis() + ", since " + e.getMessage());
      } catch (UnreadableStateException | RuntimeException e) {
        // The file is undamaged, so the previous checkpoint would fail in the same way.
        faults.add(unreadable(checkpoint, e));
        return restart(begun, e);
      }
    }
    return restart(begun, null);
  }

  private Restored replay(Manifest begun) throws IOException {
    if (stored.endsDamaged && stored.checkpoints.isEmpty()) {
      return restart(begun, null);
    }
    tellFaults();
    String part = simulation.unsavedPart().orElse("a traffic plug-in's source");
    notice(
        (Character.toUpperCase(part.charAt(0)) + part.substring(1))
            + " does not save its state, so the run is replayed from"
            + " its start and checked against its traces.");
    RunReplay replay = new RunReplay(folder, scenario, simulation, stored);
    try {
      boolean caughtUp = replay.catchUp();
      SchedulerChange.of(begun, scenario)
          .ifPresent(change -> notice(change.fromTti(simulation.ttisDone())));
      return new Restored(simulation, !caughtUp, stored.hasManifest());
    } catch (ReplayMismatchException e) {
      faults.add(folder + ": " + replay.explain(e, begun));
      return restart(begun, e);
    } catch (UnreadableStateException e) {
      faults.add(unreadable(stored.checkpoints.get(0), e));
      return restart(begun, e);
    }
  }

  private Restored restart(Manifest begun, @Nullable Exception cause) throws IOException {
    if (!mayRestart && !(faults.isEmpty() && stored.sideFileFaults.isEmpty())) {
      if (stored.checkpoints.isEmpty()) {
        stored.sideFileFaults.forEach(
            fault -> faults.add(fault + ", and there is no checkpoint to write it anew from"));
      }
      BadInputException refusal = refusal(folder, faults);
      if (cause != null) {
        refusal.addSuppressed(cause);
      }
      throw refusal;
    }
    tellFaults();
    notice("Starting again from the first TTI.");
    SchedulerChange.of(begun, scenario).ifPresent(change -> notice(change.fromTti(0)));
    boolean untouched = stored.checkpoints.isEmpty() && simulation.restorable();
    if (!untouched || begun.schedulerRevision() != scenario.schedulerRevision()) {
      startAnew(begun, scenario.schedulerRevision());
    }
    return new Restored(simulation, false, false);
  }

  private void startAnew(Manifest begun, int schedulerRevision) throws IOException {
    simulation.close();
    simulation = new Simulation(scenario, options);
    simulation.recordInto(folder, begun.contents(), schedulerRevision);
  }

  private static String unreadable(Checkpoint checkpoint, Exception reason) {
    return (checkpoint.file() + ": is intact, but its state cannot be read: ")
        + (reason instanceof UnreadableStateException ? reason.getMessage() : reason.toString())
        + ". Resume it with the cnoma and the plug-ins that wrote it";
  }

  private void tellFaults() {
    faults.forEach(fault -> notice(fault + "."));
    faults.clear();
    stored.sideFileFaults.forEach(fault -> notice(fault + ". It is written anew."));
    stored.sideFileFaults.clear();
  }

  private void notice(String text) {
    options.notices().accept(text);
  }
}
