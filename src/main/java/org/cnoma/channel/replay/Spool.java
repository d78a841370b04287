package org.cnoma.channel.replay;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Stores pages of samples. The first pages stay in memory, and the rest go to a temporary file.
 * That file is deleted when the spool is garbage collected or the program ends. Once the pages are
 * written, any thread may read them.
 */
final class Spool {
  static final int MEMORY_BYTES = 8 << 20;

  private final int memoryLimit;
  private byte[] memory = {};
  private int memoryBytes;

  /**
   * This is not a FileChannel, because interrupting one run's thread would close that for all runs.
   */
  private @Nullable RandomAccessFile overflow;

  private long overflowBytes;

  Spool(int memoryLimit) {
    this.memoryLimit = memoryLimit;
  }

  /** Stores the first {@code length} bytes of a page, and returns their address. */
  long write(byte[] page, int length) {
    if (memoryBytes + length <= memoryLimit) {
      if (memoryBytes + length > memory.length) {
        memory = Arrays.copyOf(memory, Math.min(memoryLimit, 2 * (memoryBytes + length)));
      }
      System.arraycopy(page, 0, memory, memoryBytes, length);
      int address = memoryBytes;
      memoryBytes += length;
      return address;
    }
    try {
      overflow().write(page, 0, length);
    } catch (IOException e) {
      throw failure("write a long log to", e);
    }
    overflowBytes += length;
    return memoryLimit + overflowBytes - length;
  }

  /** Fills the array with the page at an address. */
  void read(long address, byte[] page) {
    if (address < memoryLimit) {
      System.arraycopy(memory, (int) address, page, 0, page.length);
      return;
    }
    synchronized (this) {
      try {
        overflow().seek(address - memoryLimit);
        overflow().readFully(page);
      } catch (IOException e) {
        throw failure("read a long log back from", e);
      }
    }
  }

  private RandomAccessFile overflow() throws IOException {
    if (overflow == null) {
      File file = Files.createTempFile("cnoma-replay", ".pages").toFile();
      overflow = new RandomAccessFile(file, "rw");
      if (!file.delete()) {
        file.deleteOnExit(); // Windows cannot delete a file that is open.
      }
    }
    return overflow;
  }

  private static UncheckedIOException failure(String action, IOException cause) {
    return new UncheckedIOException(
        ("cannot " + action + " the temporary folder " + System.getProperty("java.io.tmpdir"))
            + "; Java's -Djava.io.tmpdir chooses another",
        cause);
  }
}
