package org.cnoma.bench;

import java.util.Locale;

/** The main benchmark: one decision and one whole simulated TTI, beside numpy_cell.py. */
public final class MainBench {
  /** Beyond this, the example's 50 RBs cannot serve every pair in each TTI, as the script does. */
  private static final int MOST_USERS_FOR_TTI = 100;

  private MainBench() {}

  /** Takes the user counts to measure; by default 20, 100 and 1,000. */
  public static void main(String[] args) throws Exception {
    System.out.println("users  what               cnoma_us  numpy_us  ratio");
    for (String count : args.length > 0 ? args : new String[] {"20", "100", "1000"}) {
      int users = Integer.parseInt(count);
      NumpyPeer peer =
          NumpyPeer.run(users, Math.max(30, Math.min(30_000, 50_000_000 / users / users)));
      double decision = Jmh.nanos(Decision.class, "decide", "users", count) / 1e3;
      print(users, "decision", decision, peer.decisionMicros());
      if (users <= MOST_USERS_FOR_TTI) {
        WholeTti tti = WholeTti.measure(users, 16_000_000 / users);
        if (Math.abs(tti.spectralEfficiency() / peer.spectralEfficiency() - 1) > 0.01) {
          throw new IllegalStateException("not the same job: " + tti + " against " + peer);
        }
        print(users, "TTI", tti.steadyMicros(), peer.ttiMicros());
        print(users, "TTI with start-up", tti.overallMicros(), peer.ttiMicros());
      }
    }
  }

  private static void print(int users, String what, double micros, double peerMicros) {
    String format = "%5d  %-17s %9.2f %9.1f %5.1fx%n";
    System.out.printf(Locale.ROOT, format, users, what, micros, peerMicros, peerMicros / micros);
  }
}
