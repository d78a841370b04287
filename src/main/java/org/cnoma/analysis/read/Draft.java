package org.cnoma.analysis.read;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that is written beside its place, and takes that place only once it is whole. */
public final class Draft implements Closeable {
  private final Path file;
  private final Path path;

  /** Makes the file's folder, if need be. */
  public Draft(Path file) throws IOException {
    this.file = file;
    this.path = file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  /** Where to write. */
  public Path path() {
    return path;
  }

  public void publish() throws IOException {
    Files.move(path, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes what was not published. */
  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
