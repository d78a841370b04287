package org.cnoma.trace.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.cnoma.scenario.TraceKind;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.trace.format.Manifest;
import org.jspecify.annotations.Nullable;

/** A run's trace files. Opening them does not change their content. */
public final class TraceFiles implements Checkpointed, Closeable {
  private final Map<TraceKind, TraceFile> files = new EnumMap<>(TraceKind.class);

  /** No files at all. */
  public TraceFiles() {}

  /** The files that a manifest lists. */
  public static TraceFiles open(Path folder, Manifest manifest) {
    return open(folder, manifest, () -> false);
  }

  /** Opens the files so that {@code stop} can interrupt their check; see {@link TracePrefix}. */
  public static TraceFiles open(Path folder, Manifest manifest, BooleanSupplier stop) {
    TraceFiles opened = new TraceFiles();
    for (var trace : manifest.traces().outputs().entrySet()) {
      TraceKind kind = trace.getKey();
      ResumableFile file =
          new ResumableFile(folder.resolve(manifest.fileName(kind).orElseThrow()), stop);
      opened.files.put(
          kind,
          new TraceFile(
              file, trace.getValue(), manifest.declaredHeader(kind), manifest.header(kind)));
    }
    return opened;
  }

  public @Nullable TraceFile find(TraceKind kind) {
    return files.get(kind);
  }

  /**
   * Writes the rows that can be written now, for readers of a run in progress. Call it before the
   * first TTI too, to write the headers.
   */
  public void flush() {
    files.values().forEach(TraceFile::flush);
  }

  /**
   * Writes all buffered rows. A run that continues afterwards must first {@link #cut} the files.
   */
  public void drain() {
    files.values().forEach(TraceFile::drain);
  }

  /** How much has been written, by file name. */
  public Map<String, Long> lengths() {
    Map<String, Long> lengths = new LinkedHashMap<>();
    onDisk().forEach(file -> lengths.put(file.name(), file.position()));
    return lengths;
  }

  /** The CRC-32 of what has been written, by file name. */
  public Map<String, Long> checksums() {
    Map<String, Long> checksums = new LinkedHashMap<>();
    onDisk().forEach(file -> checksums.put(file.name(), file.checksum()));
    return checksums;
  }

  /**
   * Starts a replay: rows are compared with the files, and a difference throws {@link
   * ReplayMismatchException}.
   *
   * @param ends by file name, the length up to which a file is compared, if that is not the whole
   *     file. A file may not grow past that length until {@link #cut} is called.
   */
  public void replay(Map<String, Long> ends) throws IOException {
    for (ResumableFile file : onDisk()) {
      file.replayUpTo(ends.getOrDefault(file.name(), Long.MAX_VALUE));
    }
  }

  /** The name of a file that holds bytes which the replay has not yet reached, or else null. */
  public @Nullable String firstNotReplayed() {
    return onDisk().stream()
        .filter(ResumableFile::replaying)
        .map(ResumableFile::name)
        .findFirst()
        .orElse(null);
  }

  /** Removes the bytes that a replay has appended. */
  public void undoReplay() throws IOException {
    for (ResumableFile file : onDisk()) {
      file.undoReplay();
    }
  }

  /** Truncates each file to its present position. The run will write the rest again. */
  public void cut() throws IOException {
    for (ResumableFile file : onDisk()) {
      file.cut();
    }
  }

  /** Waits until all written bytes are on the disk. Another thread may call this. */
  public void sync() throws IOException {
    for (ResumableFile file : onDisk()) {
      file.sync();
    }
  }

  @Override
  public void save(StateWriter out) throws IOException {
    for (var file : files.entrySet()) {
      out.put(file.getKey().key(), file.getValue());
    }
  }

  @Override
  public void restore(StateReader in) throws IOException {
    for (var file : files.entrySet()) {
      in.restore(file.getKey().key(), file.getValue());
    }
  }

  @Override
  public void close() throws IOException {
    for (ResumableFile file : onDisk()) {
      file.close();
    }
  }

  private List<ResumableFile> onDisk() {
    return files.values().stream().map(TraceFile::file).toList();
  }
}
