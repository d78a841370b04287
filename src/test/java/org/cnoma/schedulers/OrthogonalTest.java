package org.cnoma.schedulers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrthogonalTest {
  private static final double[] SNRS = {3, 1000, 0.1, 31, 7};
  private static final int RBS = 10;
  private static final int TTIS = 10_000;

  /** The bits of a user that has the cell to itself. */
  private static double alone(double snr) {
    return TTIS * RBS * Tally.BITS_PER_RB * Tally.log2(1 + snr);
  }

  private static long[] bitsUnder(String scheduler) {
    return new Tally(new TestChannel(SNRS), RBS, "scheduler.name=" + scheduler).run(TTIS).bits;
  }

  @ParameterizedTest
  @ValueSource(strings = {"round-robin", "proportional-fair"})
  void onStaticChannelsEachUserGetsItsLoneRateOverTheUserCount(String scheduler) {
    long[] bits = bitsUnder(scheduler);
    for (int ue = 0; ue < SNRS.length; ue++) {
      assertThat((double) bits[ue]).isCloseTo(alone(SNRS[ue]) / SNRS.length, withinPercentage(0.1));
    }
  }

  @Test
  void equalThroughputGivesEveryUserTheInverseOfTheSumOfInverseRates() {
    double expected = 1 / Arrays.stream(SNRS).map(snr -> 1 / alone(snr)).sum();
    for (long bits : bitsUnder("equal-throughput")) {
      // One TTI of the best user is as close as whole TTIs can come.
      assertThat(Math.abs(bits - expected)).isLessThanOrEqualTo(alone(1000) / TTIS);
    }
  }

  @Test
  void maxRateGivesTheBestUserEverything() {
    long[] bits = bitsUnder("max-rate");
    assertThat((double) bits[1]).isCloseTo(alone(1000), withinPercentage(1e-4));
    assertThat(Arrays.stream(bits).sum()).isEqualTo(bits[1]);
  }

  @Test
  void maxRateTakesTheBestOfTheUsersOnEachRb() {
    // The best of 4 exponentials has the density 4 (1 - e^-x)^3 e^-x.
    double expected = 0;
    for (double x = 5e-4; x < 30; x += 1e-3) {
      expected += Tally.log2(1 + 10 * x) * 4 * Math.pow(1 - Math.exp(-x), 3) * Math.exp(-x) * 1e-3;
    }
    Tally tally =
        new Tally(new TestChannel(10, 10, 10, 10).fading(RBS), RBS, "scheduler.name=max-rate");
    double bits = Arrays.stream(tally.run(2000).bits).sum();
    assertThat(bits / (2000 * RBS * Tally.BITS_PER_RB)).isCloseTo(expected, withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"round-robin", "max-rate", "proportional-fair", "equal-throughput"})
  void aUserOutOfRangeTakesNoRbsAndCountsAsInfeasible(String scheduler) {
    Tally tally =
        new Tally(new TestChannel(1e-4, 100), RBS, "link.model=nr scheduler.name=" + scheduler);
    assertThat(tally.run(50).rbs).containsExactly(0, 50 * RBS);
    assertThat(tally.infeasible).containsExactly(50, 0);
    Tally underOneBit = new Tally(new TestChannel(1e-4, 100), RBS, "scheduler.name=" + scheduler);
    assertThat(underOneBit.run(50).rbs).containsExactly(0, 50 * RBS);
  }
}
