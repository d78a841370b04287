package org.cnoma.bench;

import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** A weighted solve of one pair beside a scalar equal-weight solve in the same mode. */
public final class WeightedBench {
  private WeightedBench() {}

  /** Takes the modes to measure; by default FD. */
  public static void main(String[] args) throws RunnerException {
    System.out.println("mode    weak/strong weight  residual  solve_ns  equal_ns  ratio");
    for (String word : args.length > 0 ? args : new String[] {"fd"}) {
      String mode = word.toUpperCase(Locale.ROOT);
      double equal = Jmh.nanos(PairSolve.class, "solve", "mode", mode);
      row(mode, "0.01", "100", "0", equal);
      row(mode, "1.1", "3", "0", equal);
      row(mode, "0.01", "100", "0.01", equal);
    }
  }

  private static void row(String mode, String low, String high, String residual, double equal)
      throws RunnerException {
    String[] parameters = {
      "mode", mode, "lowestRatio", low, "highestRatio", high, "sicResidual", residual
    };
    double nanos = Jmh.nanos(PairSolve.class, "solve", parameters);
    System.out.printf(
        Locale.ROOT,
        "%-7s %-19s %8s %9.1f %9.1f %5.1fx%n",
        mode,
        low + " to " + high,
        residual,
        nanos,
        equal,
        nanos / equal);
  }
}
