package org.cnoma.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The wall time of {@code ./cnoma --help}, launcher included, against a bare JVM's start. */
public final class StartUpBench {
  private static final int ROUNDS = 15;

  private StartUpBench() {}

  /** A program that does nothing. */
  public static final class Bare {
    private Bare() {}

    /** Returns at once. */
    public static void main(String[] args) {}
  }

  /** Takes the launcher to time, such as an unpacked archive's, or else the checkout's. */
  public static void main(String[] args) throws IOException, InterruptedException {
    String launcher = args.length > 0 ? args[0] : "./cnoma";
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<List<String>> commands =
        List.of(
            List.of(java, "-cp", "target/bench/classes", Bare.class.getName()),
            List.of(launcher, "--help"),
            List.of(launcher, "run", "--help"),
            List.of(launcher, "sweep", "--help"));
    millis(commands.get(1)); // Builds, if need be.
    double[][] times = new double[commands.size()][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < commands.size(); i++) {
        times[i][round] = millis(commands.get(i));
      }
    }
    double bare = Spread.of(times[0]).median();
    System.out.printf(Locale.ROOT, "%-24s %9s %7s%n", "command", "median ms", "ratio");
    for (int i = 0; i < commands.size(); i++) {
      double median = Spread.of(times[i]).median();
      String name = i == 0 ? "bare JVM" : String.join(" ", commands.get(i));
      System.out.printf(Locale.ROOT, "%-24s %9.1f %6.1fx%n", name, median, median / bare);
    }
  }

  private static double millis(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed");
    }
    return (System.nanoTime() - start) / 1e6;
  }
}
