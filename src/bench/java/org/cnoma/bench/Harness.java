package org.cnoma.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What benchmarks of whole runs share. */
final class Harness {
  private Harness() {}

  /**
   * Returns if the heap is at most this large. If not, runs the benchmark in such a JVM, and exits.
   */
  static void limitHeap(int megabytes, Class<?> benchmark, String... args)
      throws IOException, InterruptedException {
    if (Runtime.getRuntime().maxMemory() <= (long) megabytes << 20) {
      return;
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    // Without the second flag, a full collection may leave garbage in place, and count it as live.
    command.addAll(List.of("-Xmx" + megabytes + "m", "-XX:MarkSweepDeadRatio=0"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), benchmark.getName()));
    command.addAll(List.of(args));
    System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
  }

  /** Deletes a folder with all that is in it. */
  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
