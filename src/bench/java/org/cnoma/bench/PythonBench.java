package org.cnoma.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs stepping.py on this checkout's Python package, with {@code $PYTHON} or {@code python3}. */
public final class PythonBench {
  private PythonBench() {}

  /** Takes the launcher to use, or else the checkout's. */
  public static void main(String[] args) throws IOException, InterruptedException {
    String launcher = args.length > 0 ? args[0] : "./cnoma";
    Scratch.outputOf(new ProcessBuilder(launcher, "--version")); // Builds, if need be.
    Path scratch = Files.createTempDirectory("cnoma-bench");
    try {
      String python = System.getenv().getOrDefault("PYTHON", "python3");
      ProcessBuilder script =
          new ProcessBuilder(python, "src/bench/python/stepping.py", scratch.toString());
      script.environment().putAll(Map.of("CNOMA", launcher, "PYTHONPATH", "src/python"));
      System.out.print(Scratch.outputOf(script));
    } finally {
      Scratch.delete(scratch);
    }
  }
}
