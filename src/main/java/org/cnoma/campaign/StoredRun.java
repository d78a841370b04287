package org.cnoma.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cnoma.input.BadInputException;
import org.cnoma.trace.Summary;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.format.RunContents;

/** What a folder holds of a run that has begun, as far as its files can be read. */
final class StoredRun {
  /** The checkpoints that are whole, the latest first. */
  final List<Checkpoint> checkpoints = new ArrayList<>();

  /** Why checkpoints were passed over. */
  final List<String> checkpointFaults = new ArrayList<>();

  /**
   * The faults of the side files (manifest, trace ends and summary), which a resumed run writes
   * again.
   */
  final List<String> sideFileFaults = new ArrayList<>();

  /** The content of trace-ends.json. It is empty if the run was killed or the file is damaged. */
  final Optional<TraceEnds> ends;

  final boolean endsDamaged;

  /**
   * Whether the run has finished but its summary is gone. By deleting the summary, a user asks for
   * deleted traces to be simulated again.
   */
  final boolean summaryDeleted;

  private final Optional<Manifest> manifest;

  StoredRun(Path folder, String inputs) {
    for (Path file : CheckpointWriter.files(folder)) {
      try {
        if (Files.exists(file)) {
          checkpoints.add(Checkpoint.open(file, inputs));
        }
      } catch (IOException e) {
        checkpointFaults.add(file + " cannot be used: " + e.getMessage());
      }
    }
    ends = readSideFile(folder.resolve(TraceEnds.FILE), () -> TraceEnds.read(folder).orElseThrow());
    endsDamaged = !sideFileFaults.isEmpty();
    manifest = readSideFile(folder.resolve(Manifest.FILE), () -> Manifest.read(folder));
    Path summary = folder.resolve(Summary.FILE);
    summaryDeleted = !Files.exists(summary) && RunStatus.finished(folder);
    if (!checkpoints.isEmpty()) {
      readSideFile(summary, () -> Summary.read(summary));
    }
  }

  /** The highest TTI count in the folder's checkpoints and trace ends. */
  long ttisReached() {
    return Math.max(
        ends.map(TraceEnds::ttis).orElse(0L),
        checkpoints.stream().mapToLong(Checkpoint::ttis).max().orElse(0));
  }

  boolean hasManifest() {
    return manifest.isPresent();
  }

  /**
   * The manifest that the run began with, from its file or else from a checkpoint.
   *
   * @param ifBegunNow the manifest that a new run of the same scenario would have
   */
  Manifest begunAs(Manifest ifBegunNow) throws IOException {
    if (manifest.isPresent() || checkpoints.isEmpty()) {
      return manifest.orElse(ifBegunNow);
    }
    RunContents releaseOne =
        RunContents.ofReleaseOne(ifBegunNow.features(), ifBegunNow.traces().outputs().keySet());
    return checkpoints.get(0).manifest().orElse(ifBegunNow.with(releaseOne, 1));
  }

  private <T> Optional<T> readSideFile(Path file, Supplier<T> reader) {
    try {
      return Files.exists(file) ? Optional.of(reader.get()) : Optional.empty();
    } catch (BadInputException damage) {
      sideFileFaults.add(String.valueOf(damage.getMessage()));
      return Optional.empty();
    }
  }
}
