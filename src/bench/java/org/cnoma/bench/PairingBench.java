package org.cnoma.bench;

import java.util.Locale;
import org.cnoma.engine.Mode;
import org.cnoma.engine.Pairing;
import org.openjdk.jmh.runner.RunnerException;

/** Free pairing beside median pairing on the same cells: what it gains and what it costs. */
public final class PairingBench {
  private static final int USERS_COMPARED = 40_000;

  private PairingBench() {}

  /** Takes the user counts to measure; by default 20 and 100. */
  public static void main(String[] args) throws RunnerException {
    System.out.println("users  median_rate  free_rate    gain  median_us    free_us   cost");
    for (String users : args.length > 0 ? args : new String[] {"20", "100"}) {
      double medianRate = meanSumRate(Integer.parseInt(users), Pairing.MEDIAN);
      double freeRate = meanSumRate(Integer.parseInt(users), Pairing.FREE);
      double median = Jmh.nanos(Decision.class, "decide", "users", users, "pairing", "MEDIAN");
      double free = Jmh.nanos(Decision.class, "decide", "users", users, "pairing", "FREE");
      System.out.printf(
          Locale.ROOT,
          "%5s %12.3f %10.3f %6.3f%% %10.1f %10.1f %5.0fx%n",
          users,
          medianRate,
          freeRate,
          100 * (freeRate / medianRate - 1),
          median / 1e3,
          free / 1e3,
          free / median);
    }
  }

  private static double meanSumRate(int users, Pairing pairing) {
    Decision decision = new Decision();
    decision.users = users;
    decision.mode = Mode.FD;
    decision.pairing = pairing;
    decision.draw();
    int cells = Math.max(1, USERS_COMPARED / users);
    double sum = 0;
    for (int i = 0; i < cells; i++) {
      sum += decision.decide().sumRate();
    }
    return sum / cells;
  }
}
