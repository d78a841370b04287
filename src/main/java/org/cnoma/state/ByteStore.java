package org.cnoma.state;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.ArrayList;
import java.util.List;

/** Bytes that can be written and read at any position, in memory or in a file. */
interface ByteStore {
  void write(long position, byte[] bytes, int from, int length) throws IOException;

  void read(long position, byte[] bytes, int from, int length) throws IOException;

  long length() throws IOException;

  /**
   * The bytes of a file from {@code start} on. Unlike a channel, a {@link RandomAccessFile} is not
   * closed when its thread is interrupted.
   */
  record InFile(RandomAccessFile file, long start) implements ByteStore {
    @Override
    public void write(long position, byte[] bytes, int from, int length) throws IOException {
      file.seek(start + position);
      file.write(bytes, from, length);
    }

    @Override
    public void read(long position, byte[] bytes, int from, int length) throws IOException {
      file.seek(start + position);
      file.readFully(bytes, from, length);
    }

    @Override
    public long length() throws IOException {
      return file.length() - start;
    }
  }

  /** Bytes in a list of blocks, so that growing copies nothing and the size may exceed 2 GB. */
  final class InMemory implements ByteStore {
    private static final int BLOCK_BYTES = 1 << 16;

    private final List<byte[]> blocks = new ArrayList<>();
    private long size;

    @Override
    public void write(long position, byte[] bytes, int from, int length) {
      size = Math.max(size, position + length);
      while ((long) blocks.size() * BLOCK_BYTES < size) {
        blocks.add(new byte[BLOCK_BYTES]);
      }
      copy(position, bytes, from, length, true);
    }

    @Override
    public void read(long position, byte[] bytes, int from, int length) {
      copy(position, bytes, from, length, false);
    }

    @Override
    public long length() {
      return size;
    }

    private void copy(long position, byte[] bytes, int from, int length, boolean intoBlocks) {
      int done = 0;
      while (done < length) {
        byte[] block = blocks.get((int) ((position + done) / BLOCK_BYTES));
        int offset = (int) ((position + done) % BLOCK_BYTES);
        int count = Math.min(length - done, BLOCK_BYTES - offset);
        if (intoBlocks) {
          System.arraycopy(bytes, from + done, block, offset, count);
        } else {
          System.arraycopy(block, offset, bytes, from + done, count);
        }
        done += count;
      }
    }
  }
}
