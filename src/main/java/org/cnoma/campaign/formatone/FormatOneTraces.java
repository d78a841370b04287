package org.cnoma.campaign.formatone;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cnoma.scenario.TraceKind;
import org.cnoma.state.SavedState;
import org.cnoma.state.StateReader;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.format.TraceColumn;
import org.cnoma.trace.output.DamagedTraceException;
import org.cnoma.trace.output.TracePrefix;

/**
 * Checks the traces of format 1, whose checkpoints hold a checksum of only the last 4 kB of each
 * trace. The rest of a compressed trace is covered by gzip's own checksums. In a plain trace, each
 * field must fit its column's type, and the counters of throughput.csv must add up to those in the
 * checkpoint. Only a changed digit or letter in another column can go unnoticed.
 */
public final class FormatOneTraces {
  static final String TAIL_CHECKSUM = "tail_crc32";

  private static final int TAIL_BYTES = 4096;
  private static final double LARGEST_EXACT_SUM = 0x1p53;

  private FormatOneTraces() {}

  /** Throws a {@link DamagedTraceException} for the first trace that is found damaged. */
  public static void check(Path folder, Manifest manifest, SavedState state, BooleanSupplier stop)
      throws IOException {
    StateReader recorder = state.reader().section("recorder");
    for (TraceKind kind : manifest.traces().outputs().keySet()) {
      Path trace = folder.resolve(manifest.fileName(kind).orElseThrow());
      StateReader saved = recorder.section("files").section(kind.key());
      checkTail(trace, saved.getLong("length"), saved.getLong(TAIL_CHECKSUM));
      if (isCompressed(trace)) {
        checkMembers(trace, saved.getLong("length"), stop);
        continue;
      }
      CounterSums sums =
          new CounterSums(kind == TraceKind.THROUGHPUT ? manifest.header(kind) : List.of());
      checkRows(trace, saved.getLong("length"), manifest.columns(kind), sums, stop);
      if (kind == TraceKind.THROUGHPUT && !sums.agreeWith(recorder.section("statistics"))) {
        throw new DamagedTraceException(
            trace, "has been changed: its counters no longer add up to the checkpoint's");
      }
    }
  }

  /** Checks the form of a whole trace, as far as that can be done without a checkpoint. */
  public static void checkForm(Path trace, List<TraceColumn> columns, BooleanSupplier stop)
      throws IOException {
    if (isCompressed(trace)) {
      checkMembers(trace, Files.size(trace), stop);
    } else {
      checkRows(trace, Files.size(trace), columns, row -> {}, stop);
    }
  }

  private static boolean isCompressed(Path trace) {
    return trace.toString().endsWith(".gz");
  }

  private static void checkMembers(Path trace, long length, BooleanSupplier stop)
      throws IOException {
    try (TracePrefix bytes = new TracePrefix(trace, length, stop);
        InputStream text = new GZIPInputStream(bytes)) {
      text.transferTo(OutputStream.nullOutputStream());
      // A member with a damaged header passes for the end of the stream.
      if (bytes.available() > 0) {
        throw DamagedTraceException.changed(trace);
      }
    } catch (ZipException | EOFException e) {
      throw DamagedTraceException.changed(trace);
    }
  }

  private static void checkRows(
      Path trace,
      long length,
      List<TraceColumn> columns,
      Consumer<CSVRecord> rows,
      BooleanSupplier stop)
      throws IOException {
    List<String> header = columns.stream().map(TraceColumn::name).toList();
    long line = 1;
    try (CSVParser parser =
        CSVFormat.RFC4180.parse(
            new InputStreamReader(new TracePrefix(trace, length, stop), StandardCharsets.UTF_8))) {
      for (CSVRecord row : parser) {
        if (line == 1 ? !row.toList().equals(header) : !hasForm(row, columns)) {
          throw damagedAt(trace, line);
        }
        if (line > 1) {
          rows.accept(row);
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (NumberFormatException e) {
      throw damagedAt(trace, line);
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CSVException ? damagedAt(trace, line) : e.getCause();
    }
  }

  private static DamagedTraceException damagedAt(Path trace, long line) {
    return new DamagedTraceException(trace, "has been damaged in line " + line);
  }

  private static boolean hasForm(CSVRecord row, List<TraceColumn> columns) {
    if (row.size() != columns.size()) {
      return false;
    }
    for (int i = 0; i < row.size(); i++) {
      TraceColumn.Type type = columns.get(i).type();
      String field = row.get(i);
      for (int at = 0; at < field.length(); at++) {
        if (!fits(field.charAt(at), type)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean fits(char c, TraceColumn.Type type) {
    boolean digit = c >= '0' && c <= '9';
    return switch (type) {
      case INTEGER -> digit || c == '-';
      case TIME -> digit || c == '.';
      case REAL -> digit || ".-einf".indexOf(c) >= 0;
      case WORD -> digit || (c >= 'a' && c <= 'z') || "_. ".indexOf(c) >= 0;
      case TEXT -> true;
    };
  }

  /** The sums of the counters in the rows of throughput.csv, which a checkpoint holds too. */
  private static final class CounterSums implements Consumer<CSVRecord> {
    private final List<String> header;
    private final int[] counters;
    private final int warmUp;
    private final int bits;
    private final double[] measured;
    private long deliveredBits;

    /** With an empty header it sums nothing. */
    CounterSums(List<String> header) {
      this.header = header;
      counters =
          RecorderLayout.COUNTERS.stream()
              .mapToInt(header::indexOf)
              .filter(at -> at >= 0)
              .toArray();
      warmUp = header.indexOf("warm_up");
      bits = header.indexOf("bits");
      measured = new double[counters.length];
    }

    @Override
    public void accept(CSVRecord row) {
      if (header.isEmpty()) {
        return;
      }
      deliveredBits += Long.parseLong(row.get(bits));
      for (int i = 0; row.get(warmUp).equals("0") && i < counters.length; i++) {
        measured[i] += (double) Long.parseLong(row.get(counters[i]));
      }
    }

    boolean agreeWith(StateReader statistics) throws IOException {
      StateReader saved = statistics.section("measured");
      for (int i = 0; i < counters.length; i++) {
        double expected = saved.getDouble(header.get(counters[i]));
        if (expected < LARGEST_EXACT_SUM && measured[i] != expected) {
          return false;
        }
      }
      return deliveredBits == statistics.getLong("delivered_bits");
    }
  }

  private static void checkTail(Path trace, long length, long expected) throws IOException {
    if (trace.toFile().length() < length) {
      throw DamagedTraceException.cut(trace, length);
    }
    byte[] tail = new byte[(int) Math.min(length, TAIL_BYTES)];
    try (RandomAccessFile in = new RandomAccessFile(trace.toFile(), "r")) {
      in.seek(length - tail.length);
      in.readFully(tail);
    }
    CRC32 checksum = new CRC32();
    checksum.update(tail);
    if (checksum.getValue() != expected) {
      throw DamagedTraceException.changed(trace);
    }
  }
}
