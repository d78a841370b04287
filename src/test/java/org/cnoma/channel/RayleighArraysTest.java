package org.cnoma.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.cnoma.state.Seed;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RayleighArraysTest {
  private static final int DRAWS = 10_000;

  private static Channel channel(double m, long coherenceTtis, Ports ports) {
    RayleighRelayLinks.Means means = new RayleighRelayLinks.Means(1, 1, coherenceTtis);
    Channel channel = new RayleighModel(1, 1, means, 1, m, ports, 6).create(Seed.of(1, 1));
    channel.addUser(0, 0, 0);
    return channel;
  }

  /** Kolmogorov and Smirnov's test of a gamma law of scale 1, at the level 0.001. */
  private static void assertGamma(double shape, double[] values) {
    Arrays.sort(values);
    for (int i = 0; i < DRAWS; i++) {
      assertThat(Gamma.regularizedGammaP(shape, values[i]))
          .isCloseTo((i + 0.5) / DRAWS, within(1.95 / Math.sqrt(DRAWS)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 3})
  void powersOfTheEntriesAddUpAsIndependentGammaVariates(double m) {
    Channel channel = channel(m, 1, new Ports(1, 4, 1, 2));
    double[] sums = new double[DRAWS];
    for (int tti = 0; tti < DRAWS; tti++) {
      channel.advance(tti);
      SubbandMatrices matrix = channel.spatial().orElseThrow().matrices(0, 0);
      for (int i = 0; i < matrix.real().length; i++) {
        sums[tti] += m * Math.pow(Math.hypot(matrix.real()[i], matrix.imaginary()[i]), 2);
      }
    }

    assertGamma(8 * m, sums);
  }

  @Test
  void fixedBeamHasAnExponentialGain() {
    Channel channel = channel(1, 1, new Ports(1, 8, 1, 1));
    double[] gains = new double[DRAWS];
    for (int tti = 0; tti < DRAWS; tti++) {
      channel.advance(tti);
      SubbandMatrices matrix = channel.spatial().orElseThrow().matrices(0, 0);
      double real = 0;
      double imaginary = 0;
      for (int port = 0; port < 8; port++) {
        real += matrix.real()[matrix.start(0, port)];
        imaginary += matrix.imaginary()[matrix.start(0, port)];
      }
      gains[tti] = (real * real + imaginary * imaginary) / 8;
    }

    assertGamma(1, gains);
  }

  @Test
  void firstEntryHasTheGainOfOneAntennaAndHoldsForTheCoherenceTime() {
    Channel single = channel(1, 3, Ports.SINGLE);
    Channel array = channel(1, 3, new Ports(1, 4, 1, 1));
    double[] expected = new double[1];
    double[] actual = new double[1];
    for (int tti = 0; tti < 10; tti++) {
      single.advance(tti);
      array.advance(tti);
      single.snr(0, expected);
      array.snr(0, actual);

      assertThat(actual[0] / expected[0]).isCloseTo(1, within(1e-6));
      assertThat(array.spatial().orElseThrow().changedAt(0)).isEqualTo(tti / 3 * 3);
    }
    assertThat(single.spatial()).isEmpty();
  }
}
