package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.engine.Mode;
import org.cnoma.mac.Scheduler;
import org.cnoma.phy.Outcome;
import org.junit.jupiter.api.Test;

class KnowledgeTest {
  /** Each gain is 1 more than its TTI's number, so a scheduler's gains tell their age. */
  private static ScriptedChannel counting() {
    return new ScriptedChannel(1, (tti, ue, band) -> tti + 1, 0, 0) {
      @Override
      public double d2dGain(int from, int to) {
        return tti + 1;
      }
    };
  }

  @Test
  void downlinkAndD2dReportsHaveTheirOwnPeriodsAndDelays() {
    List<Integer> downlink = new ArrayList<>();
    List<Integer> d2d = new ArrayList<>();
    Scheduler watches =
        (cell, grants) -> {
          downlink.add((int) cell.snr(0) - 1);
          d2d.add((int) cell.d2dGain(0, 1, 1) - 1);
        };
    Cells.of(
            counting(),
            watches,
            "knowledge.bs.period=3ms",
            "knowledge.bs.delay=4ms",
            "knowledge.d2d.delay=2ms")
        .runUntil(12);
    assertThat(downlink).containsExactly(0, 0, 0, 0, 0, 0, 0, 3, 3, 3, 6, 6);
    assertThat(d2d).containsExactly(0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
  }

  @Test
  void marginComesOffTheWantedSignalsAlone() {
    List<Double> seen = new ArrayList<>();
    Scheduler watches =
        (cell, grants) ->
            seen.addAll(List.of(cell.snr(0), cell.d2dGain(0, 1, 1), cell.selfInterference(0, 1)));
    Cells.of(ScriptedChannel.pair(100, 2, 30, 40), watches, "knowledge.margin=10dB").runUntil(1);
    assertThat(seen).containsExactly(10.0, 3.0, 40.0);
  }

  private static double lostShare(String... settings) {
    Scheduler first = (cell, grants) -> grants.serve(0).addRbs(0, 4);
    Log log = Log.of(Cells.of(ScriptedChannel.pair(100, 2, 0, 0), first, settings), 20_000);
    return log.blocks.stream().filter(block -> block.bits() == 0).count() / 20_000.0;
  }

  @Test
  void marginOfOneDeviationLosesTheNormalTail() {
    assertThat(lostShare("knowledge.bs.error=3dB", "knowledge.margin=3dB"))
        .isCloseTo(0.1587, within(0.01));
  }

  @Test
  void outerLoopDoesNotGiveUpRateForSicFailuresThatItCannotCure() {
    // In every third TTI the strong user has no signal at all, which its report does not show.
    ScriptedChannel channel =
        new ScriptedChannel(1, (tti, ue, band) -> ue == 1 ? 20 : tti % 3 == 2 ? 0 : 100, 0, 0);
    Scheduler pairs = (cell, grants) -> grants.pair(0, 1, Mode.NOMA, 0.8, 0).addRbs(0, 4);
    Network cell = Cells.of(channel, pairs, "link.outer_loop=true", "knowledge.bs.period=3ms");
    List<Log.Sent> strong = Log.of(cell, 3000).to(0);
    assertThat(strong.get(2999).outcome()).isEqualTo(Outcome.SIC_FAILED);
    // Within two steps of 0.5 dB of its true SINR of 20.
    assertThat(strong.get(2999).rate()).isGreaterThan(Cells.log2(1 + 20 / 1.26));
  }

  @Test
  void adaptingMarginReachesItsTarget() {
    assertThat(lostShare("knowledge.bs.error=3dB", "knowledge.margin_target=0.02"))
        .isCloseTo(0.02, within(0.002));
  }
}
