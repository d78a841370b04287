package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.engine.Mode;
import org.cnoma.mac.Scheduler;
import org.cnoma.phy.Outcome;
import org.junit.jupiter.api.Test;

class HarqTest {
  private static final String[] HARQ = {
    "harq.retransmissions=2", "harq.feedback_delay=3ms", "qos.min_rate=0.5"
  };

  /** One grant in TTI 0, on gains that carry 2.94 for the strong user and 1.86 for the weak. */
  private static Log pairOnce(double strongRate, double weakRate) {
    Scheduler once =
        (cell, grants) -> {
          if (cell.tti() == 0) {
            grants.pair(0, 1, Mode.FD, 0.8, 0.5).addRbs(0, 3).rates(strongRate, weakRate);
          }
        };
    return Log.of(Cells.of(ScriptedChannel.pair(100, 2, 3, 4), once, HARQ), 12);
  }

  private static Log aloneOnce(double rate) {
    Scheduler once =
        (cell, grants) -> {
          if (cell.tti() == 0) {
            grants.serve(0).addRbs(0, 4).rates(rate, 0);
          }
        };
    return Log.of(Cells.of(ScriptedChannel.pair(1, 1, 0, 0), once, HARQ), 20);
  }

  @Test
  void chaseCombiningAddsTheSinrs() {
    assertThat(aloneOnce(2).blocks)
        .extracting(Log.Sent::tti, Log.Sent::sinr, Log.Sent::bits)
        .containsExactly(tuple(0L, 1.0, 0L), tuple(3L, 2.0, 0L), tuple(6L, 3.0, 1440L));
  }

  @Test
  void blockIsGivenUpAtTheRetryLimit() {
    Log log = aloneOnce(2.1);
    assertThat(log.blocks).extracting(Log.Sent::retransmission).containsExactly(0, 1, 2);
    assertThat(log.bits()).isZero();
  }

  @Test
  void lostWeakBlockIsRelayedAgainUnderNewDataForTheStrongUser() {
    Log log = pairOnce(2, 2);
    Log.Sent again = log.to(1).get(1);
    assertThat(again.sinr()).isCloseTo(2 * (1.5 + 1.6 / 1.4), within(1e-12));
    assertThat(again.bits()).isEqualTo(1080);
    assertThat(again.relayJoules()).isPositive();
    assertThat(log.to(0))
        .extracting(Log.Sent::tti, Log.Sent::retransmission, Log.Sent::outcome)
        .containsExactly(tuple(0L, 0, Outcome.DECODED), tuple(3L, 0, Outcome.DECODED));
  }

  @Test
  void lostStrongBlockIsRepeatedUnderNewDataForTheWeakUser() {
    Log log = pairOnce(3.5, 1);
    assertThat(log.to(0).get(1).sinr()).isCloseTo(40 / 3.0, within(1e-12));
    assertThat(log.to(0).get(1).bits()).isEqualTo(1890);
    assertThat(log.to(1)).extracting(Log.Sent::retransmission).containsExactly(0, 0);
  }

  @Test
  void failedSicRepeatsBothBlocksAndTheRelayCombinesToo() {
    // The relay has 80 / 23 from each try, and needs 2^2.2 - 1 = 3.59.
    Log log = pairOnce(1, 2.2);
    assertThat(log.blocks)
        .extracting(Log.Sent::retransmission, Log.Sent::outcome)
        .containsExactly(
            tuple(0, Outcome.SIC_FAILED),
            tuple(0, Outcome.SIC_FAILED),
            tuple(1, Outcome.DECODED),
            tuple(1, Outcome.DECODED));
    assertThat(log.to(1).get(1).sinr()).isCloseTo(1.5 + 2 * 1.6 / 1.4, within(1e-12));
  }

  @Test
  void schedulerSeesOnlyWhatRetransmissionsLeave() {
    List<String> seen = new ArrayList<>();
    Scheduler once =
        (cell, grants) -> {
          seen.add(cell.users() + " users, " + cell.resourceBlocks() + " RBs");
          if (cell.tti() == 0) {
            grants.serve(0).addRbs(1, 3).rates(1.5, 0);
          }
        };
    Cells.of(ScriptedChannel.pair(1, 1, 0, 0), once, HARQ).runUntil(5);
    assertThat(seen.subList(2, 5))
        .containsExactly("2 users, 4 RBs", "1 users, 1 RBs", "2 users, 4 RBs");
  }
}
