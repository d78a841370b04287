package org.cnoma.trace;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.cnoma.state.Stateful;

/**
 * A file that is written from front to back, and can be wound back to a saved position. In a replay
 * it compares what it is given with what it holds, and writes only what is new.
 */
final class Tape extends OutputStream implements Stateful {
  private static final int CHECKED_BYTES = 4096;

  private final String name;

  /** Unlike a channel, this is not closed when its thread is interrupted. */
  private final RandomAccessFile file;

  private long position;

  /** Bytes before this are compared. */
  private long recorded;

  /** A byte past this is a mismatch. */
  private long limit = Long.MAX_VALUE;

  Tape(Path path) throws IOException {
    this.name = String.valueOf(path.getFileName());
    this.file = new RandomAccessFile(path.toFile(), "rw");
  }

  String name() {
    return name;
  }

  long position() {
    return position;
  }

  /** Starts a replay that must give the file's bytes up to {@code end}, and no more for now. */
  void replayUpTo(long end) throws IOException {
    recorded = Math.min(end, file.length());
    limit = end;
  }

  boolean replaying() {
    return position < recorded;
  }

  /** Drops what lies past the position, and ends a replay. */
  void cut() throws IOException {
    file.setLength(position);
    recorded = 0;
    limit = Long.MAX_VALUE;
  }

  /** Takes back what a replay has added. */
  void undoReplay() throws IOException {
    if (position > recorded) {
      file.setLength(recorded);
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
      throw new ReplayMismatchException(name);
    }
    file.seek(position + known);
    file.write(bytes, from + known, length - known);
    position += length;
  }

  /** Waits until the disk has it all. Another thread may call this. */
  void sync() throws IOException {
    file.getFD().sync();
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeLong(position);
    out.writeLong(checksumOfLastBytes());
  }

  @Override
  public void restore(DataInput in) throws IOException {
    position = in.readLong();
    if (file.length() < position || in.readLong() != checksumOfLastBytes()) {
      throw new IOException(name + " has been cut or changed since");
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private long checksumOfLastBytes() throws IOException {
    int length = (int) Math.min(position, CHECKED_BYTES);
    CRC32 checksum = new CRC32();
    checksum.update(read(position - length, length));
    return checksum.getValue();
  }

  private byte[] read(long from, int length) throws IOException {
    byte[] bytes = new byte[length];
    file.seek(from);
    file.readFully(bytes);
    return bytes;
  }
}
