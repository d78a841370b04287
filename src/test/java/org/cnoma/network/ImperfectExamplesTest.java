package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** The examples of packets, stale reports and replay show what their comments say. */
class ImperfectExamplesTest {
  private static Log run(String example, long ttis, String... overrides) {
    Path file = Path.of("examples", example + ".yaml");
    return Log.of(Scenario.load(file, List.of(overrides)).newNetwork(), ttis);
  }

  @Test
  void violationsGrowWithTheDelayAndAMarginWinsMostBack() {
    int fresh = run("stale-csi", 300, "knowledge.bs.delay=0ms").breaches.size();
    int stale = run("stale-csi", 300).breaches.size();
    int staler = run("stale-csi", 300, "knowledge.bs.delay=16ms").breaches.size();
    int withMargin = run("stale-csi", 300, "knowledge.margin=3dB").breaches.size();
    assertThat(stale).isGreaterThan(fresh).isLessThan(staler).isGreaterThan(2 * withMargin);
  }

  @Test
  void videoCellServesBothGroupsWithRetransmissionsAndRelays() {
    List<Log.Sent> decoded =
        run("video-cell", 2000).blocks.stream().filter(block -> block.bits() > 0).toList();
    assertThat(decoded)
        .anyMatch(block -> block.ue() < 8)
        .anyMatch(block -> block.ue() >= 8)
        .anyMatch(block -> block.retransmission() > 0)
        .anyMatch(block -> block.relayJoules() > 0);
  }

  @Test
  void relayingCarriesTheReplayedUserThroughItsFade() {
    int without = run("replay", 10_000, "scheduler.mode=noma").breaches.size();
    assertThat(without).isGreaterThan(10 * run("replay", 10_000).breaches.size());
  }
}
