package org.cnoma.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cnoma.campaign.Run;
import org.cnoma.channel.SpatialChannel;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.network.Network;
import org.cnoma.scenario.Scenario;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;
import org.hipparchus.complex.Complex;

/**
 * The error of the clustered channel's sub-bands and update period in examples/city.yaml with 8 x 2
 * ports, against matrices for each RB and TTI.
 */
public final class ClusteredBench {
  private static final int USERS = 570;
  private static final String EVERY_RB = "fading.subband_rbs=1";
  private static final String EVERY_TTI = "fading.update_period=1ms";
  private static final List<List<String>> OPTIONS =
      List.of(
          List.of(EVERY_RB, EVERY_TTI),
          List.of(EVERY_RB),
          List.of(EVERY_RB, "fading.update_period=20ms"),
          List.of("fading.subband_rbs=2"),
          List.of(),
          List.of("fading.subband_rbs=8"));

  private ClusteredBench() {}

  /** Takes the simulated time of each run, by default 300ms, and then any further settings. */
  public static void main(String[] args) throws IOException {
    List<String> common =
        new ArrayList<>(
            List.of(
                "fading.model=clustered", "arrays={bs_ports: 8, ue_ports: 2}", "warm_up=100ms"));
    common.add("duration=" + (args.length > 0 ? args[0] : "300ms"));
    Arrays.stream(args).skip(1).forEach(common::add);
    System.out.printf(Locale.ROOT, "%-52s %9s %9s %10s%n", "", "error dB", "bit/s/Hz", "5% kbit/s");
    for (List<String> option : OPTIONS) {
      Summary summary = new Run().inMemory(city(common, option)).summary();
      System.out.printf(
          Locale.ROOT,
          "%-52s %9.1f %9.3f %10.0f%n",
          option.isEmpty() ? "the defaults" : String.join(" ", option),
          10 * Math.log10(directionError(city(common, OPTIONS.get(0)), city(common, option))),
          summary.get(Metric.SPECTRAL_EFFICIENCY).orElseThrow(),
          summary.get(Metric.FIFTH_PERCENTILE_BPS).orElseThrow() / 1e3);
    }
  }

  private static Scenario city(List<String> common, List<String> option) {
    return Scenario.load(
        Path.of("examples/city.yaml"), Stream.concat(common.stream(), option.stream()).toList());
  }

  /** The mean of {@link #missedShare} over the users and the RBs of one TTI. */
  private static double directionError(Scenario exact, Scenario held) throws IOException {
    try (Network first = exact.newNetwork();
        Network second = held.newNetwork()) {
      first.runUntil(1);
      second.runUntil(1);
      SpatialChannel truth = first.channel().spatial().orElseThrow();
      SpatialChannel guess = second.channel().spatial().orElseThrow();
      int rbs = truth.subbands();
      double sum = 0;
      for (int user = 0; user < USERS; user++) {
        for (int rb = 0; rb < rbs; rb++) {
          sum +=
              missedShare(
                  truth.matrices(user, 0), rb, guess.matrices(user, 0), rb / guess.subbandRbs());
        }
      }
      return sum / (USERS * rbs);
    }
  }

  /** The share of the power at a user's port 0 that lies outside the direction of the guess. */
  private static double missedShare(
      SubbandMatrices truth, int rb, SubbandMatrices guess, int subband) {
    Complex product = Complex.ZERO;
    double truePower = 0;
    double guessedPower = 0;
    for (int port = 0; port < truth.columns(); port++) {
      Complex a = entry(truth, port, rb);
      Complex b = entry(guess, port, subband);
      product = product.add(a.multiply(b.conjugate()));
      truePower += a.norm() * a.norm();
      guessedPower += b.norm() * b.norm();
    }
    return Math.max(0, 1 - product.norm() * product.norm() / (truePower * guessedPower));
  }

  private static Complex entry(SubbandMatrices matrices, int port, int subband) {
    int at = matrices.start(0, port) + subband;
    return new Complex(matrices.real()[at], matrices.imaginary()[at]);
  }
}
