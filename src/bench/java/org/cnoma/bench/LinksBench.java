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
  private static final int ROUNDS = 5;

  private LinksBench() {}

  /** Takes the numbers of users to measure; by default 20 and 100. */
  public static void main(String[] args) throws RunnerException {
    System.out.println("users  load  plain_us  nr_harq_packets_us  ratio  range");
    for (String users : args.length > 0 ? args : new String[] {"20", "100"}) {
      for (int load : LOADS_PERCENT) {
        measure(Integer.parseInt(users), load);
      }
    }
  }

  /** The two sides take turns, since a shared machine's speed drifts. */
  private static void measure(int users, int loadPercent) throws RunnerException {
    String cell = "users.count=" + users;
    long bps = Math.round(CAPACITY_BPS * loadPercent / 100 / users);
    double[] plain = new double[ROUNDS];
    double[] full = new double[ROUNDS];
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      plain[round] = micros(cell);
      full[round] = micros(cell + FEATURES + " traffic.rate=" + bps + "bit/s");
      ratios[round] = full[round] / plain[round];
    }
    Spread ratio = Spread.of(ratios);
    System.out.printf(
        Locale.ROOT,
        "%5d %4d%% %9.2f %19.2f %5.2fx  %.2f to %.2f%n",
        users,
        loadPercent,
        Spread.of(plain).median(),
        Spread.of(full).median(),
        ratio.median(),
        ratio.least(),
        ratio.most());
  }

  private static double micros(String overrides) throws RunnerException {
    return Jmh.nanos(CellTti.class, "simulate", "overrides", overrides) / 1000;
  }
}
