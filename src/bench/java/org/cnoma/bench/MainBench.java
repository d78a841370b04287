package org.cnoma.bench;

import java.util.Locale;

/** The main benchmark: one decision beside numpy_cell.py. */
public final class MainBench {
  private MainBench() {}

  /** Takes the user counts to measure; by default 20, 100 and 1,000. */
  public static void main(String[] args) throws Exception {
    System.out.println("users  decision_us  numpy_us  ratio");
    for (String count : args.length > 0 ? args : new String[] {"20", "100", "1000"}) {
      int users = Integer.parseInt(count);
      NumpyPeer peer =
          NumpyPeer.run(users, Math.max(20, Math.min(30_000, 50_000_000 / users / users)));
      double micros = Jmh.nanos(Decision.class, "decide", "users", count) / 1e3;
      System.out.printf(
          Locale.ROOT,
          "%5d %12.2f %9.1f %5.1fx%n",
          users,
          micros,
          peer.decisionMicros(),
          peer.decisionMicros() / micros);
    }
  }
}
