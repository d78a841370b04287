package org.cnoma.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import org.cnoma.analysis.pooled.Estimate;
import org.cnoma.trace.Metric;
import org.junit.jupiter.api.Test;

class PrintedStatisticTest {
  private static final PrintedStatistic RATE =
      new PrintedStatistic(Metric.THROUGHPUT_BPS, "", 1e-6);
  private static final PrintedStatistic SHARE = new PrintedStatistic(Metric.SERVED_SHARE, "", 100);

  @Test
  void anIntervalNeverReachesPastWhatTheQuantityCanBe() {
    assertThat(RATE.format(new Estimate(2, 76e6, 41e6))).isEqualTo("76 +- 41");
    assertThat(RATE.format(new Estimate(2, 46e6, 61.5e6))).isEqualTo("46 (0 to 108)");
    assertThat(SHARE.format(new Estimate(3, 0.984375, 0.0625))).isEqualTo("98.4 (92.1 to 100.0)");
    assertThat(PrintedStatistic.formatGain(new Estimate(2, -0.5, 0.75)))
        .isEqualTo("-50 (-100 to 25)");
  }

  @Test
  void aDifferenceMayHaveEitherSign() {
    assertThat(PrintedStatistic.formatChange(new Estimate(2, 46, 62), 1)).isEqualTo("+46 +- 62");
  }
}
