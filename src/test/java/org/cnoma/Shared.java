package org.cnoma;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Outside reference files, whose licences keep them out of this project. */
public final class Shared {
  private Shared() {}

  /** A file in the folder {@code shared} beside the checkout. Skips the test where it is absent. */
  public static Path file(String name) {
    Path file = Path.of("..", "shared", name).toAbsolutePath().normalize();
    assumeTrue(Files.exists(file), "needs ../shared/" + name);
    return file;
  }
}
