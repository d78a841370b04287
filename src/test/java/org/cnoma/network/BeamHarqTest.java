package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cnoma.network.ArrayCells.CLUSTERED;
import static org.cnoma.network.ArrayCells.scenario;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** Retransmissions where beams share RBs. */
class BeamHarqTest {
  @Test
  void lostBlocksReturnToTheirRbsAndLayersBesideNewBeams() throws IOException {
    record Block(long tti, int ue, List<Integer> rbs, int layers, long bits, int retransmission) {}
    List<Block> blocks = new ArrayList<>();
    Scenario late =
        scenario(
            CLUSTERED,
            "scheduler.name=proportional-fair",
            "users.count=3",
            "qos.min_rate=0",
            "link.model=nr",
            "harq.retransmissions=3",
            "knowledge.bs.delay=4ms",
            "fading.min_speed=10km/h");
    try (Network network = late.newNetwork()) {
      network
          .traces()
          .deliveries()
          .subscribe(
              grant ->
                  blocks.add(
                      new Block(
                          grant.tti(),
                          grant.strong().user().ue(),
                          IntStream.range(0, grant.rbCount()).mapToObj(grant::rb).toList(),
                          grant.layers(),
                          grant.strong().sizeBits(),
                          grant.strong().retransmission())));
      network.runUntil(400);
    }
    List<Block> repeats = blocks.stream().filter(block -> block.retransmission > 0).toList();
    assertThat(repeats).anyMatch(block -> block.layers == 2);
    for (Block again : repeats) {
      assertThat(blocks)
          .contains(
              new Block(
                  again.tti - 4,
                  again.ue,
                  again.rbs,
                  again.layers,
                  again.bits,
                  again.retransmission - 1));
    }
    assertThat(repeats)
        .anyMatch(
            again ->
                blocks.stream()
                    .anyMatch(
                        other ->
                            other.tti == again.tti
                                && other.retransmission == 0
                                && other.rbs.contains(again.rbs.get(0))));
  }
}
