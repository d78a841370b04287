package org.cnoma.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cnoma.campaign.Run;
import org.cnoma.campaign.RunResult;
import org.cnoma.scenario.Scenario;
import org.cnoma.trace.Metric;

/** Long runs of examples/paper-cell.yaml in a heap of 128 MB, with the default traces on disk. */
public final class LongRunBench {
  private static final Path PAPER_CELL = Path.of("examples/paper-cell.yaml");
  private static final int HEAP_MB = 128;
  private static final long TTIS_PER_HOUR = 3_600_000;

  private LongRunBench() {}

  /** Takes the simulated hours, by default 24; or {@code checkpoints} or {@code arrivals} alone. */
  public static void main(String[] args) throws Exception {
    String choice = args.length > 0 ? args[0] : "24";
    Harness.limitHeap(HEAP_MB, LongRunBench.class, args);
    boolean all = choice.matches("\\d+");
    Path temp = Files.createTempDirectory("cnoma-long-run");
    try {
      if (all || choice.equals("checkpoints")) {
        checkpoints(temp);
      }
      if (all || choice.equals("arrivals")) {
        arrivals(temp.resolve("arrivals"));
      }
      if (all) {
        hours(Integer.parseInt(choice), temp.resolve("hours"));
      }
    } finally {
      Scratch.delete(temp);
    }
  }

  /** Checkpoints 300 times as often as by default, so that their cost stands out from the noise. */
  private static void checkpoints(Path temp) {
    Scenario scenario = Scenario.load(PAPER_CELL, List.of("duration=200s"));
    Run often = new Run().checkpointEvery(Duration.ofMillis(100));
    double[] ratios = new double[7];
    seconds(often, scenario, temp.resolve("warm-up"));
    for (int pair = 0; pair < ratios.length; pair++) {
      double without =
          seconds(new Run().withoutCheckpoints(), scenario, temp.resolve("off" + pair));
      ratios[pair] = seconds(often, scenario, temp.resolve("on" + pair)) / without;
    }
    Spread ratio = Spread.of(ratios);
    print(
        "A checkpoint every 0.1 s, against none: %.3fx the wall time (median of 7, %.3f to %.3f)%n",
        ratio.median(), ratio.least(), ratio.most());
  }

  private static void arrivals(Path folder) {
    Scenario scenario =
        Scenario.load(
            PAPER_CELL,
            List.of(
                "duration=505s",
                "users.arrivals_per_second=200",
                "users.mean_stay=100ms",
                "traffic.model=poisson"));
    print("%nsimulated_s  live_heap_mb%n");
    RunResult result =
        new Run()
            .progress(
                new Every(101_000, (done, micros) -> print("%11d %13.2f%n", done / 1000, liveMb())))
            .start(scenario, folder);
    print("%.0f users came%n", result.summary().get(Metric.USERS).orElseThrow());
  }

  private static void hours(int hours, Path folder) {
    Scenario scenario = Scenario.load(PAPER_CELL, List.of("duration=" + hours + "h"));
    List<Double> micros = new ArrayList<>();
    print("%nhour  tti_us  live_heap_mb%n");
    Lap lap =
        (ttis, microsPerTti) -> {
          micros.add(microsPerTti);
          print("%4d %7.2f %13.2f%n", ttis / TTIS_PER_HOUR, microsPerTti, liveMb());
        };
    new Run().progress(new Every(TTIS_PER_HOUR, lap)).start(scenario, folder);
    print("The last hour ran at %.3fx the first's speed%n", micros.get(0) / micros.get(hours - 1));
  }

  private static double seconds(Run run, Scenario scenario, Path folder) {
    long start = System.nanoTime();
    run.start(scenario, folder);
    return (System.nanoTime() - start) / 1e9;
  }

  private static double liveMb() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }

  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }

  private interface Lap {
    void ended(long ttis, double microsPerTti);
  }

  /** Times each stretch of so many TTIs, without the time that the lap's listener takes. */
  private static final class Every implements Run.Progress {
    private final long ttis;
    private final Lap lap;
    private long lapStartTti;
    private long lapStartNanos = System.nanoTime();

    Every(long ttis, Lap lap) {
      this.ttis = ttis;
      this.lap = lap;
    }

    @Override
    public void update(long done, long all) {
      if (done / ttis > lapStartTti / ttis) {
        lap.ended(
            done / ttis * ttis, (System.nanoTime() - lapStartNanos) / 1e3 / (done - lapStartTti));
        lapStartTti = done;
        lapStartNanos = System.nanoTime();
      }
    }
  }
}
