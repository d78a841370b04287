package org.cnoma.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cnoma.campaign.Run;
import org.cnoma.scenario.Scenario;

/**
 * The CPU that examples/ns3-cell.yaml takes for a simulated second, with its traces on disk,
 * against ns-3's for the same cell. On both sides it is the difference between two new processes of
 * different run lengths, over all their threads.
 */
public final class SchedulersBench {
  private static final int USERS = 100;
  private static final int SHORT_SECONDS = 5;
  private static final int FURTHER_SECONDS = 40;

  private SchedulersBench() {}

  /** Takes the path of the built ns-3 program, and then other schedulers than the usual two. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 0) {
      System.err.println("usage: ./bench schedulers NS3_PROGRAM [SCHEDULER]...");
      System.exit(2);
    }
    double ns3 = new Ns3Peer(Path.of(args[0])).cpuPerSimulatedSecond(USERS, 1);
    System.out.printf(Locale.ROOT, "%-26s %14s %9s%n", "", "CPU ms a second", "of ns-3");
    System.out.printf(Locale.ROOT, "%-26s %15.0f%n", "ns-3, proportional fair", 1000 * ns3);
    List<String> given = List.of(args).subList(1, args.length);
    for (String name : given.isEmpty() ? List.of("proportional-fair", "cnoma-pf") : given) {
      double own =
          (cpuSeconds(name, SHORT_SECONDS + FURTHER_SECONDS) - cpuSeconds(name, SHORT_SECONDS))
              / FURTHER_SECONDS;
      System.out.printf(
          Locale.ROOT, "%-26s %15.1f %9s%n", name, 1000 * own, "1/" + Math.round(ns3 / own));
    }
  }

  private static double cpuSeconds(String scheduler, int seconds)
      throws IOException, InterruptedException {
    Process child = Scratch.jvm(Child.class, List.of(), scheduler, seconds + "s").start();
    String nanos = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (child.waitFor() != 0) {
      throw new IOException("the simulation under " + scheduler + " failed");
    }
    return Long.parseLong(nanos) / 1e9;
  }

  /** One run in a new JVM. */
  public static final class Child {
    private Child() {}

    /** Takes the scheduler and the duration, and prints the process's CPU nanoseconds. */
    public static void main(String[] args) throws IOException {
      List<String> overrides = List.of("scheduler.name=" + args[0], "duration=" + args[1]);
      Path folder = Files.createTempDirectory("cnoma-schedulers");
      try {
        Scenario scenario = Scenario.load(Path.of("examples/ns3-cell.yaml"), overrides);
        new Run().start(scenario, folder.resolve("run"));
        System.out.print(ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos());
      } finally {
        Scratch.delete(folder);
      }
    }
  }
}
