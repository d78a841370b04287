package org.cnoma.analysis.read;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.TraceKind;
import org.cnoma.scenario.TraceSettings;
import org.cnoma.trace.Summary;
import org.cnoma.trace.format.JsonFile;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.format.TraceColumn;

/**
 * The folder of a run that is finished, running or interrupted.
 *
 * @param summary empty unless the run had finished when the folder was opened
 */
public record RunTraces(Path folder, Manifest manifest, Optional<Summary> summary) {
  /** The file that gives each trace's length before the rows that close it. */
  public static final String ENDS_FILE = "trace-ends.json";

  public static boolean isRun(Path folder) {
    return Files.isRegularFile(folder.resolve(Manifest.FILE));
  }

  /** Reads the manifest, and the summary if there is one. */
  public static RunTraces open(Path folder) {
    if (CampaignFolder.isCampaign(folder)) {
      throw new BadInputException(
          folder
              + ": holds many runs. Name one of those under "
              + folder.resolve("runs")
              + ", or see them all with 'cnoma report' or 'cnoma query'");
    } else if (!isRun(folder)) {
      throw new BadInputException(
          folder
              + (Files.exists(folder)
                  ? ": is not the folder of a run, which would have " + Manifest.FILE
                  : ": no such file or folder"));
    }
    Path summary = folder.resolve(Summary.FILE);
    return new RunTraces(
        folder,
        Manifest.read(folder),
        Files.exists(summary) ? Optional.of(Summary.read(summary)) : Optional.empty());
  }

  /** A trace's file, also if somebody has compressed or unpacked it since. */
  public Optional<Path> file(TraceKind kind) {
    return manifest.fileName(kind).stream()
        .flatMap(name -> Stream.of(name, kind.key() + ".csv", kind.key() + ".csv.gz"))
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  public boolean has(TraceKind kind) {
    return file(kind).isPresent();
  }

  /**
   * The value of a trace's setting {@code traces.NAME_every}. It is 1 if the trace is not thinned.
   */
  public int every(TraceKind kind) {
    TraceSettings.Output output = manifest.traces().outputs().get(kind);
    return output == null ? 1 : output.every();
  }

  /** Why a trace is absent, and what to do about it. */
  public String whyAbsent(TraceKind kind) {
    return manifest
        .fileName(kind)
        .map(name -> name + " is missing")
        .orElse(kind.key() + ".csv was not written; run with --set traces." + kind.key() + "=true");
  }

  /** The message that a trace is thinned, with the setting that changes that. */
  public String whyThinned(TraceKind kind) {
    return kind.key() + ".csv is thinned; run with --set traces." + kind.key() + "_every=1";
  }

  /** Opens a trace, which must be there. */
  public TraceReader read(TraceKind kind, Consumer<String> notes) throws IOException {
    return TraceReader.open(required(kind), manifest.columns(kind), notes);
  }

  /**
   * Checks each row of a trace, and gives a file that has only complete rows. That is the trace
   * itself if the run has finished and no line is cut off, and otherwise a copy in {@code scratch}.
   * DuckDB needs this, because it does not notice cut-off lines, takes columns by position, and
   * checks only the columns that a query uses.
   */
  public Path checkedRows(TraceKind kind, Path scratch, Consumer<String> notes) throws IOException {
    Path file = required(kind);
    try (TraceReader trace = read(kind, cutLine -> {})) {
      List<String> names = manifest.columns(kind).stream().map(TraceColumn::name).toList();
      if (!trace.header().equals(names)) {
        throw new BadInputException(
            file + ":1: the header is not the one that cnoma wrote: " + String.join(",", names));
      }
      trace.checkRest();
      if (summary.isPresent() && trace.cutLine().isEmpty()) {
        if (Files.size(file) < leastBytes(file)) {
          notes.accept(file + ": is shorter than when its run ended, so the table lacks rows");
        }
        return file;
      }
    }
    Path copy = Files.createTempFile(scratch, kind.key(), ".csv");
    try (OutputStream out = Files.newOutputStream(copy)) {
      if (copyRows(file, out)) {
        notes.accept(file + ": the last line is cut off, and skipped");
      }
    }
    return copy;
  }

  /**
   * The least size that a finished run recorded for a trace, or 0. It reveals a trace that was cut
   * at a line's end, and so looks complete.
   */
  private long leastBytes(Path trace) {
    try {
      return JsonFile.read(folder.resolve(ENDS_FILE))
          .findNumber(String.valueOf(trace.getFileName()))
          .map(BigDecimal::longValue)
          .orElse(0L);
    } catch (BadInputException absentOrDamaged) {
      return 0;
    }
  }

  private Path required(TraceKind kind) {
    return file(kind).orElseThrow(() -> new BadInputException(folder + ": " + whyAbsent(kind)));
  }

  /** Copies the complete rows, and returns whether a cut-off line was left out. */
  private static boolean copyRows(Path file, OutputStream out) throws IOException {
    try (ChunkReader chunks = new ChunkReader(file)) {
      byte[] chunk = new byte[ChunkReader.BYTES];
      for (int length = chunks.fill(chunk); length > 0; length = chunks.fill(chunk)) {
        out.write(chunk, 0, length);
      }
      return chunks.cutLine().isPresent();
    }
  }
}
