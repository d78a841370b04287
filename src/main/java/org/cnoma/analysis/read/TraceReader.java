package org.cnoma.analysis.read;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.trace.format.TraceColumn;

/**
 * Streams the rows of a trace in order, while other threads parse the chunks ahead. Every field is
 * checked. A last line without its end is skipped with a note; other damage is an error.
 */
public final class TraceReader implements Closeable {
  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());
  private static final int CHUNKS_AHEAD = 4 * THREADS;

  private final Path file;
  private final ChunkReader chunks;
  private final Consumer<String> notes;
  private final List<String> header;
  private final TraceColumn.Type[] types;
  private final Queue<CompletableFuture<ParsedChunk>> ahead = new ArrayDeque<>();
  private final ExecutorService parsers = Executors.newFixedThreadPool(THREADS);
  private ParsedChunk chunk;
  private long linesBefore;
  private int row = -1;
  private int offset;
  private boolean allRead;

  private TraceReader(
      Path file, ChunkReader chunks, List<TraceColumn> columns, Consumer<String> notes)
      throws IOException {
    this.file = file;
    this.chunks = chunks;
    this.notes = notes;
    byte[] bytes = new byte[ChunkReader.BYTES];
    int length = chunks.fill(bytes);
    int headerEnd = 0;
    while (headerEnd < length && bytes[headerEnd] != '\n') {
      headerEnd++;
    }
    // A run that was killed at once may not have written its headers.
    header =
        length == 0
            ? columns.stream().map(TraceColumn::name).toList()
            : Arrays.stream(new String(bytes, 0, headerEnd, StandardCharsets.UTF_8).split(",", -1))
                .map(name -> Words.trim(name.replace("\"", "")))
                .toList();
    types = new TraceColumn.Type[header.size()];
    Arrays.fill(types, TraceColumn.Type.TEXT);
    for (TraceColumn column : columns) {
      types[column(column.name())] = column.type();
    }
    linesBefore = length == 0 ? 0 : 1;
    chunk = new ParsedChunk(bytes, header, types).parse(headerEnd + 1, length);
  }

  /** Opens a file whose header must have these columns, in any order and among any others. */
  static TraceReader open(Path file, List<TraceColumn> columns, Consumer<String> notes)
      throws IOException {
    ChunkReader chunks = new ChunkReader(file);
    try {
      return new TraceReader(file, chunks, columns, notes);
    } catch (IOException | BadInputException e) {
      chunks.close();
      throw e;
    }
  }

  public List<String> header() {
    return header;
  }

  /** The index of a column, which the methods that read a field take. */
  public int column(String name) {
    int place = header.indexOf(name);
    if (place < 0) {
      throw new BadInputException(
          file + ":1: the header has no column " + name + "; a trace is read as cnoma wrote it");
    }
    return place;
  }

  /** Moves to the next row. False at the end, after which it must not be called again. */
  public boolean next() throws IOException {
    while (++row >= chunk.rows) {
      if (!nextChunk()) {
        return false;
      }
    }
    offset = row * (types.length + 1);
    return true;
  }

  /** Reads the remaining rows only to check them, and throws at the first damaged one. */
  public void checkRest() throws IOException {
    while (nextChunk()) {
      // Parsing a chunk checks each of its fields.
    }
  }

  public boolean isEmpty(int column) {
    return chunk.values[offset + column] == ParsedChunk.EMPTY;
  }

  /** A whole number, or a time in nanoseconds. It must be there, and not negative. */
  public long whole(int column) {
    long value = chunk.values[offset + column];
    if (value < 0) {
      throw fault("column " + header.get(column) + ": expected a number from 0 up");
    }
    return value;
  }

  /** The number of a user, a cell or the like, which must be below a limit. */
  public int index(int column, int limit) {
    long value = whole(column);
    if (value >= limit) {
      throw fault(
          "column " + header.get(column) + ": found " + value + ", expected less than " + limit);
    }
    return (int) value;
  }

  /** A real number; NaN for an empty field. */
  public double real(int column) {
    return isEmpty(column) ? Double.NaN : Double.longBitsToDouble(chunk.values[offset + column]);
  }

  public String text(int column) {
    return chunk.words.get((int) chunk.values[offset + column]);
  }

  /** A fault in this row, for the caller to throw. */
  public BadInputException fault(String what) {
    return faultAt(chunk.values[offset + types.length], what);
  }

  /** After the last row, gives the start of a last line that was cut off, if there was one. */
  public Optional<String> cutLine() {
    return chunks.cutLine();
  }

  @Override
  public void close() throws IOException {
    parsers.shutdownNow();
    chunks.close();
  }

  private BadInputException faultAt(long lineInChunk, String what) {
    return new BadInputException(file + ":" + (linesBefore + lineInChunk + 1) + ": " + what);
  }

  private boolean nextChunk() throws IOException {
    if (chunk.fault != null) {
      throw faultAt(chunk.lines, chunk.fault);
    }
    linesBefore += chunk.lines;
    readAhead(chunk);
    while (!allRead && ahead.size() < CHUNKS_AHEAD) {
      readAhead(new ParsedChunk(new byte[ChunkReader.BYTES], header, types));
    }
    if (!ahead.isEmpty()) {
      chunk = ahead.remove().join();
      row = -1;
      return true;
    }
    if (chunks.damage().isPresent()) {
      throw faultAt(0, chunks.damage().get());
    }
    if (cutLine().isPresent()) {
      notes.accept(
          file.getFileName() + ":" + (linesBefore + 1) + ": the last line is cut off, and skipped");
    }
    return false;
  }

  private void readAhead(ParsedChunk free) throws IOException {
    int length = allRead ? 0 : chunks.fill(free.bytes);
    allRead = length == 0;
    if (!allRead) {
      ahead.add(CompletableFuture.supplyAsync(() -> free.parse(0, length), parsers));
    }
  }
}
