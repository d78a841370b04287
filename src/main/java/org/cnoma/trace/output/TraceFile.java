package org.cnoma.trace.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.TraceSettings;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * Buffers one trace's rows and writes them to its file. A compressed trace is a series of gzip
 * members. Where a member ends depends only on the rows, so the timing of checkpoints changes no
 * byte.
 */
public final class TraceFile implements Checkpointed {
  private static final int CHUNK_BYTES = 1 << 17;

  private final ResumableFile file;
  private final TraceSettings.Output output;
  private final RowBuffer rows = new RowBuffer();
  private final ByteArrayOutputStream member = new ByteArrayOutputStream();

  /**
   * A trace whose writer fills the columns {@code declared}. Only those that are also in {@code
   * header} reach the file.
   */
  TraceFile(
      ResumableFile file, TraceSettings.Output output, List<String> declared, List<String> header) {
    this.file = file;
    this.output = output;
    if (!declared.stream().filter(header::contains).toList().equals(header)) {
      throw new BadInputException(
          file.name()
              + " began with columns that this cnoma does not write; resume the run with the"
              + " cnoma that began it");
    }
    if (!declared.equals(header)) {
      boolean[] kept = new boolean[declared.size()];
      header.forEach(name -> kept[declared.indexOf(name)] = true);
      rows.keepOnly(kept);
    }
    declared.forEach(name -> rows.word(RowBuffer.utf8(name)));
    rows.endRow();
  }

  ResumableFile file() {
    return file;
  }

  /** The trace's {@code _every} setting, which counts rows, TTIs or intervals. */
  public int every() {
    return output.every();
  }

  public RowBuffer rows() {
    return rows;
  }

  /** Marks the end of rows that belong together. A full buffer is written only at such a mark. */
  public void endGroup() {
    if (rows.size() >= CHUNK_BYTES) {
      drain();
    }
  }

  /**
   * Writes the buffered rows if that changes no later byte. A compressed trace can write only its
   * header early, which is a gzip member of its own.
   */
  void flush() {
    if (!output.compressed() || file.position() == 0) {
      drain();
    }
  }

  void drain() {
    if (rows.size() == 0) {
      return;
    }
    try {
      if (output.compressed()) {
        member.reset();
        try (OutputStream gzip = new FastGzip(member)) {
          rows.writeTo(gzip);
        }
        member.writeTo(file);
      } else {
        rows.writeTo(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    rows.clear();
  }

  @Override
  public void save(StateWriter out) throws IOException {
    file.save(out);
    out.putBytes("pending_rows", rows.toBytes());
  }

  @Override
  public void restore(StateReader in) throws IOException {
    file.restore(in);
    rows.reset(in.getBytes("pending_rows"));
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
