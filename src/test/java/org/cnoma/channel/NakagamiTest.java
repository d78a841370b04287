package org.cnoma.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.cnoma.scenario.Scenario;
import org.cnoma.state.Seed;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NakagamiTest {
  private static final int DRAWS = 20_000;

  /** Two users, with every mean at 1. */
  private static Channel channel(double m) {
    Channel channel =
        new RayleighModel(1, 1, new RayleighRelayLinks.Means(1, 1, 1), 1, m, Ports.SINGLE, 1)
            .create(Seed.of(1, 1));
    channel.addUser(0, 0, 0);
    channel.addUser(1, 1, 0);
    return channel;
  }

  private static double snr(Channel channel) {
    double[] snr = new double[1];
    channel.snr(0, snr);
    return snr[0];
  }

  /** Kolmogorov and Smirnov's test, at the level 0.001. */
  private static void assertGamma(double m, ToDoubleFunction<Channel> link) {
    Channel channel = channel(m);
    double[] gains = new double[DRAWS];
    for (int tti = 0; tti < DRAWS; tti++) {
      channel.advance(tti);
      gains[tti] = link.applyAsDouble(channel);
    }
    Arrays.sort(gains);
    double distance = 0;
    for (int i = 0; i < DRAWS; i++) {
      double share = Gamma.regularizedGammaP(m, m * gains[i]);
      distance = Math.max(distance, Math.abs(share - (i + 0.5) / DRAWS));
    }
    assertThat(distance).isLessThan(1.95 / Math.sqrt(DRAWS));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.9, 1, 1.1, 3, 40})
  void everyLinkHasAGammaGainOfMeanOne(double m) {
    assertGamma(m, NakagamiTest::snr);
    assertGamma(m, channel -> channel.d2dGain(0, 1));
    assertGamma(m, channel -> channel.selfInterference(1));
  }

  @Test
  void gainDoesNotDependOnWhatWasReadBefore() {
    Channel direct = channel(0.7);
    direct.advance(9);
    Channel other = channel(0.7);
    other.advance(3);
    snr(other);
    other.advance(9);
    other.selfInterference(0);
    double[] row = new double[1];
    other.d2dGainToUsers(1, new int[] {0}, 1, row, 0);

    assertThat(snr(direct)).isEqualTo(snr(other));
    assertThat(direct.d2dGain(0, 1)).isEqualTo(row[0]);
  }

  @Test
  void drawingAllocatesNothing() {
    NakagamiGain gain = new NakagamiGain(0.5);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double sum = gain.of(-1);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int key = 0; key < DRAWS; key++) {
      sum += gain.of(key);
    }

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(DRAWS);
    assertThat(sum).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{nakagami_m: 0.4}", "{model: uma, nakagami_m: 2}"})
  void shapeBelowAHalfOrOfAnotherChannelIsRefused(String channel) {
    assertThatThrownBy(() -> Scenario.parse("channel: " + channel))
        .hasMessageContaining("channel.nakagami_m");
  }
}
