package org.cnoma.bench;

import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** A TTI with NR links, HARQ and packets beside the same cell's without them. */
public final class LinksBench {
  private static final String FEATURES =
      " link.model=nr harq.retransmissions=3 qos.delay_budget=100ms traffic.model=poisson";

  /** What the cell carries with NR links and HARQ, when every buffer is full. */
  private static final double CAPACITY_BPS = 31e6;

  private static final int[] LOADS_PERCENT = {70, 150};

  private LinksBench() {}

  /** Takes the numbers of users to measure; by default 20 and 100. */
  public static void main(String[] args) throws RunnerException {
    System.out.println("users  load  plain_us  nr_harq_packets_us  ratio");
    for (String users : args.length > 0 ? args : new String[] {"20", "100"}) {
      String cell = "users.count=" + users;
      double plain = micros(cell);
      for (int load : LOADS_PERCENT) {
        long bps = Math.round(CAPACITY_BPS * load / 100 / Integer.parseInt(users));
        double full = micros(cell + FEATURES + " traffic.rate=" + bps + "bit/s");
        System.out.printf(
            Locale.ROOT, "%5s %4d%% %9.2f %19.2f %5.2fx%n", users, load, plain, full, full / plain);
      }
    }
  }

  private static double micros(String overrides) throws RunnerException {
    return Jmh.nanos(CellTti.class, "simulate", "overrides", overrides) / 1000;
  }
}
