package org.cnoma.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cnoma.campaign.Run;
import org.cnoma.scenario.Scenario;

/**
 * The CPU that examples/urban-57-sectors.yaml takes for a simulated second, in a heap of 1 GB and
 * with its traces on disk, against ns-3's for one cell of 20 users. On both sides it is the
 * difference of two run lengths, over all threads.
 */
public final class NetworkBench {
  static final Path CITY = Path.of("examples/urban-57-sectors.yaml");

  private static final int HEAP_MB = 1024;
  private static final int ROUNDS = 3;
  private static final int SHORT_MILLIS = 100;

  /**
   * The example's own length. Each run starts on scalar kernels, which a shorter one overweighs.
   */
  private static final int EXAMPLE_MILLIS = 10_000;

  private final Path folder;
  private int runs;

  private NetworkBench(Path folder) {
    this.folder = folder;
  }

  /** Takes the path of the built ns-3 program. Without it, that comparison is left out. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Harness.limitHeap(HEAP_MB, NetworkBench.class, args);
    Path folder = Files.createTempDirectory("cnoma-network");
    try {
      new NetworkBench(folder)
          .measure(Arrays.stream(args).findFirst().map(path -> new Ns3Peer(Path.of(path))));
    } finally {
      Scratch.delete(folder);
    }
  }

  private void measure(Optional<Ns3Peer> peer) throws IOException, InterruptedException {
    cpuSeconds(19, 570, 8000); // Gives the JIT its time.
    double[] large = new double[ROUNDS];
    double[] small = new double[ROUNDS];
    double[] ns3 = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      large[round] = cpuPerSimulatedSecond(19, 570, EXAMPLE_MILLIS);
      small[round] = cpuPerSimulatedSecond(7, 210, EXAMPLE_MILLIS);
      ns3[round] = peer.isPresent() ? peer.get().cpuPerSimulatedSecond(20, 1.5) : 0;
    }
    double largeMedian = Spread.of(large).median();
    double smallMedian = Spread.of(small).median();
    double ns3Median = Spread.of(ns3).median();
    System.out.printf(Locale.ROOT, "CPU seconds for a simulated second, median of %d%n", ROUNDS);
    if (peer.isPresent()) {
      print("ns-3, 1 cell, 20 users", ns3Median, largeMedian / ns3Median, "57 cells over ns-3");
    }
    print("21 cells, 210 users", smallMedian, largeMedian / smallMedian, "57 cells over 21");
    print("57 cells, 570 users", largeMedian, 1, "");
    double crowded = cpuPerSimulatedSecond(19, 5700, 200);
    print("57 cells, 5,700 users (one round)", crowded, crowded / largeMedian, "over 570 users");
  }

  private double cpuPerSimulatedSecond(int sites, int users, int millis) {
    return (cpuSeconds(sites, users, SHORT_MILLIS + millis)
            - cpuSeconds(sites, users, SHORT_MILLIS))
        * 1000
        / millis;
  }

  private double cpuSeconds(int sites, int users, int millis) {
    List<String> overrides =
        List.of(
            "duration=" + millis + "ms",
            "layout.sites=" + sites,
            "groups.indoors.users.count=" + users * 4 / 5,
            "groups.streets.users.count=" + users / 5);
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long start = system.getProcessCpuTime();
    new Run().start(Scenario.load(CITY, overrides), folder.resolve("run" + runs++));
    return (system.getProcessCpuTime() - start) / 1e9;
  }

  private static void print(String what, double seconds, double ratio, String of) {
    String comparison = of.isEmpty() ? "" : String.format(Locale.ROOT, "%7.2fx  %s", ratio, of);
    System.out.printf(Locale.ROOT, "%-34s %7.3f %s%n", what, seconds, comparison);
  }
}
