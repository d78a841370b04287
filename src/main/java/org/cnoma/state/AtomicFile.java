package org.cnoma.state;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.cnoma.input.Internal;

/**
 * Replaces files so that a crash leaves either the old content or the new, never a part of one. The
 * new content is written to a draft beside the file, which is renamed once it is on the disk.
 */
@Internal
public final class AtomicFile {
  /** Writes the new content. */
  @Internal
  @FunctionalInterface
  public interface Content {
    void writeTo(Path draft) throws IOException;
  }

  private AtomicFile() {}

  /** Writes text in UTF-8, in a folder that this process has locked. */
  public static void write(Path file, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    replace(
        file,
        draftOf(file),
        draft -> {
          try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
            out.write(bytes);
          }
        });
  }

  /**
   * Writes in a folder without a lock, and makes that folder if need be. The draft has the ID of
   * this process in its name, since another process may be writing the same file.
   */
  public static void writeUnlocked(Path file, Content content) throws IOException {
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    String draft = "." + file.getFileName() + "." + ProcessHandle.current().pid();
    replace(file, file.resolveSibling(draft), content);
  }

  /** The path of the draft for a file in a locked folder. */
  public static Path draftOf(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".new");
  }

  /** Avoids {@code FileChannel}, which is closed when its thread is interrupted. */
  private static void replace(Path file, Path draft, Content content) throws IOException {
    try {
      content.writeTo(draft);
      try (RandomAccessFile written = new RandomAccessFile(draft.toFile(), "rw")) {
        written.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
