package org.cnoma.bench;

import java.io.IOException;
import java.util.List;

/** Holds a benchmark to a size of heap. */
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
    // Without the second flag, a full collection may leave garbage in place, and count it as live.
    List<String> options = List.of("-Xmx" + megabytes + "m", "-XX:MarkSweepDeadRatio=0");
    System.exit(Scratch.jvm(benchmark, options, args).inheritIO().start().waitFor());
  }
}
