package org.cnoma.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.cnoma.analysis.page.ReportPage;
import org.cnoma.input.BadInputException;
import org.cnoma.input.InputCache;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Settings;
import org.cnoma.state.AtomicFile;
import org.cnoma.trace.Summary;
import org.cnoma.trace.format.JsonFile;
import org.cnoma.trace.format.Manifest;

/** The folder of one run. */
record RunFolder(Path path) {
  /** Makes the folder with its scenario in it, and locks it. It must be new or empty. */
  FolderLock create(RunInputs inputs) throws IOException {
    if (!Files.exists(path)) {
      createWhole(inputs);
      return FolderLock.acquire(path);
    }
    if (!Files.isDirectory(path)) {
      throw new BadInputException(path + ": is a file; a run needs a new or an empty folder");
    }
    if (!Files.exists(path.resolve(FolderLock.FILE))) {
      requireEmpty();
    }
    FolderLock lock = FolderLock.acquire(path);
    try {
      requireEmpty();
      inputs.write(path);
      return lock;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Reads the folder's scenario, with overrides of the keys that may change. */
  Scenario loadScenario(List<String> overrides, InputCache cache) {
    if (!Files.isDirectory(path)) {
      throw new BadInputException(path + ": no such folder");
    }
    if (!holdsRun()) {
      throw new BadInputException(
          path
              + ": holds no run, which would have "
              + RunInputs.SCENARIO
              + " and "
              + RunInputs.FINGERPRINTS);
    }
    // Check the format first, so that a later release's folder is not blamed for a bad scenario.
    manifestJson().ifPresent(Manifest::requireKnownFormat);
    Path scenario = path.resolve(RunInputs.SCENARIO);
    if (scenario.toFile().length() == 0) {
      throw new BadInputException(
          scenario
              + ": is empty, and a run cannot go on without its scenario. Put the file back"
              + " from a copy. If this cnoma began the run, 'cnoma settings --of SCENARIO' prints it, given the run's own --set options");
    }
    for (String override : overrides) {
      if (!RunInputs.FREE_KEYS.contains(override.split("=", 2)[0].strip())) {
        throw new BadInputException(
            override
                + ": a run that has begun can change only "
                + String.join(", ", RunInputs.FREE_KEYS));
      }
    }
    return Scenario.read(
        Settings.load(scenario, overrides)
            .asStored()
            .withCache(cache)
            .withFiles(input -> RunStatus.locate(path, input)));
  }

  private Optional<JsonFile> manifestJson() {
    try {
      return Optional.of(JsonFile.read(path.resolve(Manifest.FILE)));
    } catch (BadInputException absentOrDamaged) {
      return Optional.empty();
    }
  }

  boolean holdsRun() {
    return Files.exists(path.resolve(RunInputs.SCENARIO))
        && (Files.exists(path.resolve(RunInputs.FINGERPRINTS))
            || Files.exists(path.resolve(Manifest.FILE)));
  }

  /**
   * Deletes the summary and the report, which will be out of date once the run continues. A run
   * that restarts at TTI 0 also loses its checkpoints, since they refer to the old traces.
   */
  void reopen(long ttisDone) throws IOException {
    if (ttisDone == 0) {
      for (Path checkpoint : CheckpointWriter.files(path)) {
        Files.deleteIfExists(checkpoint);
      }
    }
    Files.deleteIfExists(path.resolve(Summary.FILE));
    Path report = ReportPage.defaultFile(path);
    if (ReportPage.isReport(report)) {
      Files.delete(report);
    }
  }

  /**
   * Fills the folder under a temporary name and then renames it, so that it never exists without
   * its scenario and can always be resumed.
   */
  private void createWhole(RunInputs inputs) throws IOException {
    Path target = path.toAbsolutePath().normalize();
    Path draft =
        target.resolveSibling(".new-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      Files.createDirectories(draft);
    } catch (IOException e) {
      throw new IOException(path + ": cannot be made", e);
    }
    try {
      inputs.write(draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      for (Path file : list(draft)) {
        Files.delete(file);
      }
      Files.delete(draft);
      if (Files.isDirectory(path)) {
        requireEmpty();
      }
      throw new IOException(path + ": cannot be made", e);
    }
  }

  private void requireEmpty() throws IOException {
    if (holdsRun()) {
      throw new BadInputException(
          path
              + ": holds a run already, which is never overwritten. Choose another folder, delete"
              + " this one, or go on with: "
              + Run.resumeCommand(path));
    }
    Path fingerprints = path.resolve(RunInputs.FINGERPRINTS);
    List<Path> leftByKilledStart =
        List.of(
            path.resolve(FolderLock.FILE),
            fingerprints,
            AtomicFile.draftOf(fingerprints),
            AtomicFile.draftOf(path.resolve(RunInputs.SCENARIO)));
    if (!leftByKilledStart.containsAll(list(path))) {
      throw new BadInputException(path + ": is not empty; a run needs a new or an empty folder");
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
