package org.cnoma.channel.replay;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pages of samples: the first few thousand in memory, and the rest in a temporary file. That file
 * goes when the spool is collected or the program ends. Once written, any thread may read.
 */
final class Spool {
  static final int PAGE_BYTES = 4096;
  static final int PAGES_IN_MEMORY = 2048;

  private final int pagesInMemory;
  private final List<byte[]> memory = new ArrayList<>();
  private @Nullable FileChannel overflow;
  private int pages;

  Spool(int pagesInMemory) {
    this.pagesInMemory = pagesInMemory;
  }

  /** Keeps a copy of a page, and gives its number. */
  int write(byte[] page) {
    if (pages < pagesInMemory) {
      memory.add(page.clone());
      return pages++;
    }
    try {
      if (overflow == null) {
        overflow =
            FileChannel.open(
                Files.createTempFile("cnoma-replay", ".pages"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      for (ByteBuffer bytes = ByteBuffer.wrap(page); bytes.hasRemaining(); ) {
        overflow.write(bytes);
      }
      return pages++;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write a long log to the temporary folder", e);
    }
  }

  /** Fills a heap buffer of one page. */
  void read(int page, ByteBuffer into) {
    into.clear();
    if (overflow == null || page < pagesInMemory) {
      into.put(memory.get(page));
      return;
    }
    try {
      long start = (long) (page - pagesInMemory) * PAGE_BYTES;
      while (into.hasRemaining()) {
        if (overflow.read(into, start + into.position()) < 0) {
          throw new EOFException();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read a long log back from the temporary folder", e);
    }
  }
}
