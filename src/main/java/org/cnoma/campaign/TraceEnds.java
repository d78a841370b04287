package org.cnoma.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.campaign.formatone.FormatOneTraces;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.TraceKind;
import org.cnoma.state.AtomicFile;
import org.cnoma.trace.format.JsonFile;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.DamagedTraceException;
import org.cnoma.trace.output.TraceFiles;
import org.cnoma.trace.output.TracePrefix;

/**
 * trace-ends.json: the length of each trace before its closing rows, which are the last partial
 * interval and the totals. An extended run does not write those rows at that place, so a replay
 * compares only up to these lengths.
 *
 * @param lengths in bytes, by file name
 * @param closed each trace's length and checksum with the closing rows. It is empty until they are
 *     written, and in format 1.
 */
record TraceEnds(long ttis, Map<String, Long> lengths, Map<String, Closed> closed) {
  static final String FILE = RunTraces.ENDS_FILE;

  private static final String TTIS = "ttis";
  private static final String CLOSED_LENGTH = " closed_bytes";
  private static final String CLOSED_CHECKSUM = " closed_crc32";

  /** The length and the CRC-32 of a whole trace. */
  record Closed(long length, long checksum) {}

  /**
   * Reads the file, which a run that was killed does not have.
   *
   * @throws BadInputException if it is damaged
   */
  static Optional<TraceEnds> read(Path folder) {
    if (!Files.exists(folder.resolve(FILE))) {
      return Optional.empty();
    }
    JsonFile json = JsonFile.read(folder.resolve(FILE));
    Map<String, Long> lengths = new LinkedHashMap<>();
    Map<String, Closed> closed = new LinkedHashMap<>();
    for (String name : json.keys()) {
      if (name.endsWith(".csv") || name.endsWith(".csv.gz")) {
        lengths.put(name, json.number(name).longValue());
      }
      if (json.keys().contains(name + CLOSED_LENGTH)) {
        closed.put(
            name,
            new Closed(
                json.number(name + CLOSED_LENGTH).longValue(),
                json.number(name + CLOSED_CHECKSUM).longValue()));
      }
    }
    return Optional.of(new TraceEnds(json.number(TTIS).longValue(), lengths, closed));
  }

  /** The same ends, with what the traces hold now that they are closed. */
  TraceEnds closedAs(TraceFiles files) {
    Map<String, Closed> whole = new LinkedHashMap<>();
    Map<String, Long> checksums = files.checksums();
    files
        .lengths()
        .forEach(
            (name, length) ->
                whole.put(name, new Closed(length, Objects.requireNonNull(checksums.get(name)))));
    return new TraceEnds(ttis, lengths, whole);
  }

  /** Throws a {@link DamagedTraceException} if a trace is not as the run left it. */
  void check(Path folder, Manifest manifest, TraceKind kind, BooleanSupplier stop)
      throws IOException {
    String name = manifest.fileName(kind).orElseThrow();
    Path trace = folder.resolve(name);
    Closed whole = closed.get(name);
    long length = whole != null ? whole.length() : lengths.getOrDefault(name, 0L);
    if (!Files.exists(trace) || Files.size(trace) < length) {
      throw DamagedTraceException.cut(trace, length);
    }
    if (whole == null) {
      FormatOneTraces.checkForm(trace, manifest.columns(kind), stop);
    } else if (Files.size(trace) > length
        || TracePrefix.checksum(trace, length, stop).getValue() != whole.checksum()) {
      throw DamagedTraceException.changed(trace);
    }
  }

  void write(Path folder) throws IOException {
    AtomicFile.write(
        folder.resolve(FILE),
        JsonFile.format(
            json -> {
              json.writeNumberField(TTIS, ttis);
              for (Map.Entry<String, Long> length : lengths.entrySet()) {
                json.writeNumberField(length.getKey(), length.getValue());
              }
              for (Map.Entry<String, Closed> whole : closed.entrySet()) {
                json.writeNumberField(whole.getKey() + CLOSED_LENGTH, whole.getValue().length());
                json.writeNumberField(
                    whole.getKey() + CLOSED_CHECKSUM, whole.getValue().checksum());
              }
            }));
  }
}
