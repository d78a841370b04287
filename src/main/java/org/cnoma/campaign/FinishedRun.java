package org.cnoma.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Internal;
import org.cnoma.scenario.TraceKind;
import org.cnoma.trace.Summary;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.DamagedTraceException;

/**
 * The folder of a finished run whose summary, manifest and record of trace lengths are readable.
 */
@Internal
public final class FinishedRun {
  private final Path folder;
  private final Summary summary;
  private final Manifest manifest;
  private final Optional<TraceEnds> ends;

  private FinishedRun(Path folder) {
    this.folder = folder;
    summary = Summary.read(folder.resolve(Summary.FILE));
    manifest = Manifest.read(folder);
    ends = TraceEnds.read(folder);
  }

  /**
   * Opens a finished run. The result is empty for any other folder; resuming such a folder writes
   * its JSON files again.
   */
  public static Optional<FinishedRun> in(Path folder) {
    try {
      return Optional.of(new FinishedRun(folder));
    } catch (BadInputException absentOrDamaged) {
      return Optional.empty();
    }
  }

  public Summary summary() {
    return summary;
  }

  /** Reads all traces, and describes each one that has changed since the run wrote it. */
  public List<String> damagedTraces() throws IOException {
    List<String> faults = new ArrayList<>();
    for (TraceKind kind : manifest.traces().outputs().keySet()) {
      try {
        if (ends.isPresent()) {
          ends.get().check(folder, manifest, kind, () -> false);
        }
      } catch (DamagedTraceException e) {
        faults.add(e.getMessage());
      }
    }
    return faults;
  }
}
