package org.cnoma.campaign;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.cnoma.input.Internal;

/** Replaces files so that a crash leaves the old content or the new, never a part. */
@Internal
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes text in UTF-8. */
  public static void write(Path file, String text) throws IOException {
    Path draft = draftOf(file);
    try {
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Where a file's next content is put together. */
  static Path draftOf(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".new");
  }
}
