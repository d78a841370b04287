package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.cnoma.phy.Outcome;
import org.cnoma.phy.Role;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.Test;

class PaperCellTest {
  /** The independent Monte Carlo of figure 4 gives 67.7273 over ten pairs. */
  private static final double REFERENCE = 6.77273;

  private static Log run(int ttis, String... overrides) {
    return Log.of(
        Scenario.load(Path.of("examples/paper-cell.yaml"), List.of(overrides)).newNetwork(), ttis);
  }

  @Test
  void spectralEfficiencyIsThatOfFigureFour() {
    Log log = run(10_000);
    assertThat(log.bits() / (10 * 9e6)).isCloseTo(REFERENCE, withinPercentage(0.5));
    assertThat(log.breaches.size()).isLessThan(20);
    assertThat(log.blocks).allMatch(block -> block.outcome() == Outcome.DECODED);
  }

  @Test
  void orthogonalSectorsEachCarryAsMuch() {
    Log log = run(3000, "channel.sectors=3", "users.count=60");
    assertThat(log.bits() / (3 * 3 * 9e6)).isCloseTo(REFERENCE, withinPercentage(0.5));
  }

  @Test
  void roundingNeverLosesABlockOrCountsAsAViolation() {
    for (String power : List.of("30dBm", "42dBm", "90dBm")) {
      for (String mode : List.of("hd", "fd", "hybrid", "noma")) {
        Log log =
            run(
                300,
                "radio.bs_power=" + power,
                "scheduler.mode=" + mode,
                "scheduler.infeasible=idle");
        assertThat(log.blocks).allMatch(block -> block.outcome() == Outcome.DECODED);
        assertThat(log.breaches).allMatch(breach -> breach.cause() == Violation.Cause.INFEASIBLE);
        assertThat(log.blocks.size() + log.breaches.size()).isEqualTo(300 * 20);
      }
    }
  }

  @Test
  void gainsHoldForTheCoherenceTime() {
    List<Log.Sent> strong =
        run(20, "channel.coherence_time=5ms", "users.count=2", "qos.min_rate=0.01").blocks.stream()
            .filter(block -> block.role() != Role.WEAK)
            .toList();
    for (int tti = 1; tti < 20; tti++) {
      assertThat(strong.get(tti).sinr() == strong.get(tti - 1).sinr()).isEqualTo(tti % 5 != 0);
    }
  }
}
