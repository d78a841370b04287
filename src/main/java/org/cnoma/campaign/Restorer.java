package org.cnoma.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.Scenario;

/** Finds the latest state from which a folder's run can go on. It changes no file. */
final class Restorer {
  private final Scenario scenario;
  private final Path folder;
  private final Run.Options options;
  private final List<Checkpoint> checkpoints = new ArrayList<>();

  Restorer(Scenario scenario, Path folder, String inputs, Run.Options options) {
    this.scenario = scenario;
    this.folder = folder;
    this.options = options;
    for (Path file : CheckpointWriter.files(folder)) {
      try {
        if (Files.exists(file)) {
          checkpoints.add(Checkpoint.open(file, inputs));
        }
      } catch (IOException e) {
        passOver(file, e);
      }
    }
    long reached = TraceEnds.read(folder).map(TraceEnds::ttis).orElse(0L);
    for (Checkpoint checkpoint : checkpoints) {
      reached = Math.max(reached, checkpoint.ttis());
    }
    if (reached > scenario.runSettings().ttis()) {
      throw new BadInputException(
          folder
              + ": has run for "
              + reached
              + " TTIs already, and the duration is only "
              + scenario.runSettings().ttis()
              + "; a run cannot be shortened");
    }
  }

  /** The checkpoints that are whole, the latest first. */
  List<Checkpoint> checkpoints() {
    return checkpoints;
  }

  /** The simulation at the latest checkpoint that can be restored, or else at its start. */
  Simulation restore() throws IOException {
    for (Checkpoint checkpoint : checkpoints) {
      Simulation simulation = fresh();
      if (!simulation.restorable()) {
        return simulation;
      }
      try {
        checkpoint.restore(simulation);
        return simulation;
      } catch (IOException e) {
        simulation.close();
        passOver(checkpoint.file(), e);
      } catch (RuntimeException e) {
        simulation.close();
        // The file is whole, so the one before would fail too, and days of work are at stake.
        throw new BadInputException(
            checkpoint.file()
                + ": is whole, but this cnoma or its scheduler cannot restore it ("
                + e
                + "). Use the version that wrote it, or delete the checkpoints to start again",
            e);
      }
    }
    return fresh();
  }

  private Simulation fresh() throws IOException {
    Simulation simulation = new Simulation(scenario, options);
    try {
      simulation.recordInto(folder);
      return simulation;
    } catch (IOException e) {
      simulation.close();
      throw e;
    }
  }

  private void passOver(Path file, IOException reason) {
    String why = Objects.requireNonNullElse(reason.getMessage(), "its state ends too early");
    options
        .notices()
        .accept(file + " cannot be used: " + why + ". The results do not depend on it.");
  }
}
