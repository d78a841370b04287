package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cnoma.mac.Scheduler;
import org.cnoma.network.Violation.Cause;
import org.cnoma.network.Violation.Kind;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.Test;

class QosTest {
  private static final ScriptedChannel ONE_BIT = ScriptedChannel.pair(1, 1, 0, 0);

  @Test
  void waitingIsNoViolationButBeingLeftOutOrGivenTooLittleIs() {
    Scheduler scheduler =
        (cell, grants) -> {
          if (cell.tti() == 1) {
            grants.infeasible(1);
            grants.serve(0).addRb(0).rates(0.75, 0);
          }
        };
    assertThat(Log.of(Cells.of(ONE_BIT, scheduler), 3).breaches)
        .containsExactly(
            new Log.Breach(1, 0, Kind.MIN_RATE, Cause.LOW_RATE, 0.75),
            new Log.Breach(1, 1, Kind.MIN_RATE, Cause.INFEASIBLE, 0));
  }

  @Test
  void guaranteedRateIsCheckedOnceAWindow() {
    Scheduler unequal =
        (cell, grants) -> {
          grants.serve(0).addRbs(0, 3);
          grants.serve(1).addRb(3);
        };
    Network cell = Cells.of(ONE_BIT, unequal, "qos.guaranteed_rate=360kbps", "qos.window=10ms");
    assertThat(Log.of(cell, 25).breaches)
        .containsExactly(
            new Log.Breach(9, 1, Kind.GUARANTEED_RATE, Cause.NOT_SCHEDULED, 180e3),
            new Log.Breach(19, 1, Kind.GUARANTEED_RATE, Cause.NOT_SCHEDULED, 180e3));
  }

  @Test
  void userThatAsksForLessThanItsGuaranteeHasNoClaim() {
    Network cell =
        Cells.of(
            ONE_BIT,
            (state, grants) -> grants.serve(0).addRbs(0, 4),
            "traffic.model=none",
            "qos.guaranteed_rate=360kbps",
            "qos.window=10ms");
    cell.send(0, 1000);
    Log log = Log.of(cell, 20);
    assertThat(log.bits()).isEqualTo(1000);
    assertThat(log.breaches).isEmpty();
  }

  @Test
  void smallPacketsThatWaitForTheirTurnBreakNoGuarantee() {
    Scheduler everyFifthTti =
        (cell, grants) -> {
          if (cell.tti() % 5 == 4) {
            grants.serve(0).addRbs(0, 4);
          }
        };
    Network cell =
        Cells.of(
            ONE_BIT,
            everyFifthTti,
            "users.count=1",
            "traffic.model=none",
            "qos.guaranteed_rate=1Mbps",
            "qos.window=10ms");
    cell.send(0, 320);
    assertThat(Log.of(cell, 20).breaches).isEmpty();
  }

  @Test
  void blockOfUnderOneBitStillCountsAsATurnAndAddsUp() {
    Scheduler toTheFarUser =
        (cell, grants) -> {
          assertThat(cell.lastServedTti(1)).isEqualTo(cell.tti() - 1);
          assertThat(cell.averageBps(1) > 0).isEqualTo(cell.tti() > 0);
          grants.serve(1).addRbs(0, 4);
        };
    Network cell = Cells.of(ScriptedChannel.pair(1, 1e-4, 0, 0), toTheFarUser);
    assertThat(Log.of(cell, 1000).bits()).isEqualTo((long) (1000 * 720 * Cells.log2(1 + 1e-4)));
  }

  @Test
  void withoutADelayBudgetThereIsNoChoiceOnLatePackets() {
    assertThatThrownBy(() -> Scenario.parse("traffic: {model: poisson, drop_late: false}"))
        .hasMessageContaining("traffic.drop_late: has no effect");
  }

  @Test
  void packetsBreakTheDelayBudgetAtTheDeadlineOrAFullQueue() {
    Network cell =
        Cells.of(
            ONE_BIT,
            (state, grants) -> {},
            "traffic.model=none",
            "traffic.queue_limit=100B",
            "qos.delay_budget=5ms");
    cell.send(1, 500);
    cell.send(1, 500);
    assertThat(Log.of(cell, 10).breaches)
        .containsExactly(
            new Log.Breach(0, 1, Kind.DELAY, Cause.QUEUE_FULL, 0),
            new Log.Breach(5, 1, Kind.DELAY, Cause.DEADLINE, 0.005));
  }
}
