package org.cnoma.trace.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.zip.CRC32;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written from front to back, and can be truncated to a saved position. During a
 * replay, it compares the bytes that it is given with those already in the file, and writes only
 * the bytes past them.
 */
final class ResumableFile extends OutputStream implements Checkpointed {
  private final Path path;
  private final BooleanSupplier stop;

  /** The checksum of all bytes before {@link #position}. */
  private CRC32 checksum = new CRC32();

  /** Unlike a channel, this is not closed when its thread is interrupted. */
  private @Nullable RandomAccessFile opened;

  private long position;

  /** During a replay, bytes before this position are compared instead of written. */
  private long recorded;

  /** During a replay, writing past this position is a mismatch. */
  private long limit = Long.MAX_VALUE;

  ResumableFile(Path path, BooleanSupplier stop) {
    this.stop = stop;
    this.path = path;
  }

  String name() {
    return String.valueOf(path.getFileName());
  }

  long position() {
    return position;
  }

  long checksum() {
    return checksum.getValue();
  }

  /**
   * Starts a replay, which must reproduce the file's bytes. It may not write past {@code end} until
   * {@link #cut} is called.
   */
  void replayUpTo(long end) throws IOException {
    recorded = Math.min(end, length());
    limit = end;
  }

  boolean replaying() {
    return position < recorded;
  }

  /** Drops what lies past the position, and ends a replay. */
  void cut() throws IOException {
    file().setLength(position);
    recorded = 0;
    limit = Long.MAX_VALUE;
  }

  /** Removes the bytes that a replay has appended. */
  void undoReplay() throws IOException {
    if (position > recorded) {
      file().setLength(recorded);
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    int known = (int) Math.max(0, Math.min(length, recorded - position));
    if (position + length > limit
        || (known > 0
            && !Arrays.equals(read(position, known), 0, known, bytes, from, from + known))) {
      throw new ReplayMismatchException(name());
    }
    file().seek(position + known);
    file().write(bytes, from + known, length - known);
    checksum.update(bytes, from, length);
    position += length;
  }

  /** Waits until all bytes are on the disk. Another thread may call this. */
  void sync() throws IOException {
    file().getFD().sync();
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("length", position);
    out.putLong("crc32", checksum.getValue());
  }

  @Override
  public void restore(StateReader in) throws IOException {
    position = in.getLong("length");
    checksum = TracePrefix.checksum(path, position, stop);
    // Release 1 kept no checksum of a whole file.
    if (in.getLong("crc32", checksum.getValue()) != checksum.getValue()) {
      throw DamagedTraceException.changed(path);
    }
  }

  @Override
  public void close() throws IOException {
    if (opened != null) {
      opened.close();
    }
  }

  private long length() {
    return path.toFile().length();
  }

  /** Opens the file at its first use, so that a refused resume does not create a missing file. */
  private RandomAccessFile file() throws IOException {
    if (opened == null) {
      opened = new RandomAccessFile(path.toFile(), "rw");
    }
    return opened;
  }

  private byte[] read(long from, int length) throws IOException {
    byte[] bytes = new byte[length];
    file().seek(from);
    file().readFully(bytes);
    return bytes;
  }
}
