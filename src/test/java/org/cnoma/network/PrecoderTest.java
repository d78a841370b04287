package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cnoma.network.ArrayCells.adjoint;
import static org.cnoma.network.ArrayCells.everyUser;
import static org.cnoma.network.ArrayCells.identity;
import static org.cnoma.network.ArrayCells.power;
import static org.cnoma.network.ArrayCells.unitRayleigh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cnoma.engine.Mode;
import org.cnoma.mac.Scheduler;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in precoders and receivers against the laws and formulas of the textbooks. */
class PrecoderTest {
  private static final int DRAWS = 5000;

  /** Kolmogorov and Smirnov's test of a user's decoded SINRs, at the level 0.001. */
  private static void assertGamma(double shape, Network network, int ue, double powerShare) {
    double[] gains =
        Log.of(network, DRAWS).to(ue).stream()
            .mapToDouble(block -> block.sinr() / powerShare)
            .sorted()
            .toArray();
    assertThat(gains).hasSize(DRAWS);
    double distance =
        IntStream.range(0, DRAWS)
            .mapToDouble(
                i -> Math.abs(Gamma.regularizedGammaP(shape, gains[i]) - (i + 0.5) / DRAWS))
            .max()
            .orElseThrow();
    assertThat(distance).isLessThan(1.95 / Math.sqrt(DRAWS));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8, 32})
  void maximumRatioTransmissionHasTheShapeOfItsPorts(int ports) {
    assertGamma(
        ports,
        unitRayleigh(
            everyUser(1),
            "users.count=1",
            "arrays.bs_ports=" + ports,
            "mimo.precoder=maximum-ratio"),
        0,
        1);
  }

  @ParameterizedTest
  @CsvSource({"2, maximum-ratio", "4, maximum-ratio", "2, mmse", "3, mmse"})
  void combiningHasTheShapeOfItsPorts(int ports, String receiver) {
    assertGamma(
        ports,
        unitRayleigh(
            everyUser(1), "users.count=1", "arrays.ue_ports=" + ports, "mimo.receiver=" + receiver),
        0,
        1);
  }

  @ParameterizedTest
  @CsvSource({"4, 2", "4, 4", "16, 10"})
  void zeroForcingLosesOneDegreeForEachOtherUser(int ports, int users) {
    // A high SNR shows any leakage, and gives every block a whole bit.
    Network network =
        unitRayleigh(
            everyUser(1),
            "users.count=" + users,
            "arrays.bs_ports=" + ports,
            "mimo.regularization=0",
            "radio.bs_power=10000W");
    assertGamma(ports - users + 1, network, 1, 1e4 / users);
  }

  @Test
  void userAtWhomTheBeamIsNotAimedHasAnExponentialGain() {
    Scheduler allForTheWeak =
        (cell, grants) -> grants.pair(0, 1, Mode.NOMA, 1, 0).addRbs(0, 2).rates(0, 1);
    assertGamma(1, unitRayleigh(allForTheWeak, "users.count=2", "arrays.bs_ports=8"), 1, 1);
  }

  /** Holds the SINR of each of a few TTIs' blocks to what a function of the true channel gives. */
  private static void assertSinrs(Network network, ToDoubleFunction<Delivery> expected) {
    List<Double> ratios = new ArrayList<>();
    network
        .traces()
        .deliveries()
        .subscribe(grant -> ratios.add(grant.strong().sinr() / expected.applyAsDouble(grant)));
    network.runUntil(40);
    assertThat(ratios)
        .hasSizeGreaterThanOrEqualTo(40)
        .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(5e-4)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 7})
  void regularisedZeroForcingIsThatOfTheTextbook(double factor) {
    int users = 3;
    Network network =
        unitRayleigh(
            everyUser(1),
            "users.count=3",
            "arrays.bs_ports=4",
            "channel.mean_strong=15dB",
            "channel.mean_weak=5dB",
            "mimo.regularization=" + factor);
    assertSinrs(
        network,
        grant -> {
          FieldMatrix<Complex> h = ArrayCells.zeros(users, 4);
          IntStream.range(0, users)
              .forEach(user -> h.setRowMatrix(user, ArrayCells.channel(network, user, 0, 0)));
          FieldMatrix<Complex> w =
              adjoint(h)
                  .multiply(
                      ArrayCells.inverse(
                          h.multiply(adjoint(h)).add(identity(users, factor * users))));
          int ue = grant.strong().user().ue();
          double[] heard =
              IntStream.range(0, users)
                  .mapToDouble(
                      beam ->
                          power(h.getRowMatrix(ue).multiply(w.getColumnMatrix(beam)))
                              / power(w.getColumnMatrix(beam))
                              / users)
                  .toArray();
          return heard[ue] / (1 + Arrays.stream(heard).sum() - heard[ue]);
        });
  }

  @ParameterizedTest
  @CsvSource({"2, 2, zero-forcing", "8, 3, maximum-ratio", "32, 4, zero-forcing"})
  void allLayersOfALoneUserReachTheCapacityAtEqualPowers(int bsPorts, int layers, String precoder) {
    Network network =
        unitRayleigh(
            everyUser(layers),
            "users.count=1",
            "arrays.bs_ports=" + bsPorts,
            "arrays.ue_ports=" + layers,
            "channel.mean_strong=10dB",
            "mimo.precoder=" + precoder);
    assertSinrs(
        network,
        grant -> {
          FieldMatrix<Complex> h = ArrayCells.channel(network, 0, 0, 0);
          FieldMatrix<Complex> gram =
              h.multiply(adjoint(h)).scalarMultiply(new Complex(1.0 / layers));
          double determinant =
              new FieldLUDecomposition<>(gram.add(identity(layers, 1))).getDeterminant().getReal();
          assertThat(grant.strong().rate())
              .isCloseTo(Cells.log2(determinant), withinPercentage(0.01));
          return Math.pow(determinant, 1.0 / layers) - 1;
        });
  }

  @Test
  void codebookGivesTheBestOfAllOversampledBeamsAndPhases() {
    Network network =
        ArrayCells.of(
            everyUser(1),
            "users.count=1",
            "radio.resource_blocks=2",
            "channel.model=umi",
            "fading.model=clustered",
            "fading.min_speed=100km/h",
            "arrays.bs_shape=\"(2,4,2,1,1;2,4)\"",
            "mimo.precoder=codebook");
    assertSinrs(
        network,
        grant -> {
          FieldMatrix<Complex> h = ArrayCells.channel(network, 0, 0, 0);
          double best = 0;
          for (int word = 0; word < 8 * 16 * 4; word++) {
            Complex sum = Complex.ZERO;
            for (int port = 0; port < 16; port++) {
              int row = port / 4 % 2;
              int polarisation = port / 8;
              double turns =
                  row * (word % 8) / 8.0
                      + port % 4 * (word >> 3 & 15) / 16.0
                      + polarisation * (word >> 7) / 4.0;
              sum =
                  sum.add(h.getEntry(0, port).multiply(new Complex(0, 2 * Math.PI * turns).exp()));
            }
            best = Math.max(best, sum.norm() * sum.norm() / 16);
          }
          return best;
        });
  }

  /** The leakage of K - 1 other beams is e (K - 1) / K of the SNR, where e is the error's share. */
  @Test
  void errorsInTheReportsPutACeilingOnZeroForcing() {
    Network network =
        unitRayleigh(
            everyUser(1),
            "users.count=2",
            "arrays.bs_ports=32",
            "radio.bs_power=1000000W",
            "knowledge.bs.error=1dB");
    double meanLeakage =
        Log.of(network, 3000).to(0).stream()
            .mapToDouble(block -> 1 / block.sinr())
            .average()
            .orElseThrow();
    // The gain's and the phase's errors each have the variance s², and the wanted gain is
    // Gamma(31).
    double s = Math.log(10) / 20;
    assertThat(meanLeakage).isCloseTo(2 * s * s / 31, withinPercentage(10));
  }

  @Test
  void reportOfAnEarlierFadeAimsAtNobody() {
    Scheduler fixedRate = (cell, grants) -> grants.serve(0).addRbs(0, 2).rates(1, 0);
    assertGamma(
        1,
        unitRayleigh(fixedRate, "users.count=1", "arrays.bs_ports=8", "knowledge.bs.delay=1ms"),
        0,
        1);
  }
}
