package org.cnoma.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cnoma.campaign.Run;
import org.cnoma.scenario.Scenario;

/**
 * Runs the city in a JVM of its own, with its traces on disk, and prints the CPU and the wall time
 * for a simulated second in the second half of the run, and the CPU time of it all. On one thread
 * it uses only what release 1 offers, so it can run on that release's classes too.
 */
public final class CityProbe implements Run.Progress {
  private long ttisAtHalf;
  private long ttisAtEnd;
  private final long[] cpuNanos = new long[2];
  private final long[] wallNanos = new long[2];

  private CityProbe() {}

  /** Takes a new folder, the number of threads, and overrides of the scenario. */
  public static void main(String[] args) {
    List<String> overrides = Arrays.asList(args).subList(2, args.length);
    Scenario scenario = Scenario.load(Path.of("examples/city.yaml"), overrides);
    int threads = Integer.parseInt(args[1]);
    CityProbe probe = new CityProbe();
    Run run = new Run().progress(probe);
    (threads == 1 ? run : run.threads(threads)).start(scenario, Path.of(args[0]));
    double simulatedNanos =
        (probe.ttisAtEnd - probe.ttisAtHalf) * (double) scenario.carrier().ttiNanos();
    System.out.print(
        (probe.cpuNanos[1] - probe.cpuNanos[0]) / simulatedNanos
            + " "
            + (probe.wallNanos[1] - probe.wallNanos[0]) / simulatedNanos
            + " "
            + probe.cpuNanos[1] / 1e9);
  }

  @Override
  public void update(long done, long ttis) {
    if (ttisAtHalf == 0 && 2 * done >= ttis) {
      ttisAtHalf = done;
      readClocks(0);
    } else if (done == ttis) {
      ttisAtEnd = done;
      readClocks(1);
    }
  }

  private void readClocks(int moment) {
    cpuNanos[moment] = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    wallNanos[moment] = System.nanoTime();
  }
}
