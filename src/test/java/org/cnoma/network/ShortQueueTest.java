package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A short NR block needs more SINR than a long one, so a small packet may need spare RBs. */
class ShortQueueTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "'name: cnoma, infeasible: idle', 1, '0,0,4'",
    "name: cnoma, 1, '0,0,4'",
    "name: round-robin, 1, '0,0,4'",
    "name: cnoma-pf, 1, '0,0,4'",
    "name: cnoma, 0, '0,0,-5.5'",
    "'name: noma, infeasible: idle', 1, '0,0,30 0,1,4'"
  })
  void smallPacketGoesAtOnceWhereAFullBufferWouldMeetTheMinimum(
      String scheduler, double minRate, String snrs) throws IOException {
    assertThat(firstBlocks(scheduler, minRate, snrs, 50))
        .hasSize(snrs.split(" ").length)
        .allSatisfy(block -> assertThat(block.rate()).isPositive().isGreaterThanOrEqualTo(minRate));
  }

  @ParameterizedTest
  @ValueSource(strings = {"round-robin", "max-rate", "cnoma-pf", "cnoma"})
  void noBlockIsLengthenedWithRbsThatAnotherQueueNeeds(String scheduler) throws IOException {
    String snrs = "0,0,4 0,1,4 0,2,4 0,3,4 0,4,4 0,5,4 0,6,4 0,7,4";
    // One RB at 4 dB holds a packet, so there is room for all, but not for long blocks.
    assertThat(firstBlocks("name: " + scheduler, 1, snrs, 12)).hasSize(8);
  }

  /** The blocks of the first TTI, where each user has one packet of 64 bits. */
  private List<Log.Sent> firstBlocks(String scheduler, double minRate, String snrs, int rbs)
      throws IOException {
    Path log = folder.resolve("snr.csv");
    Files.writeString(log, "time_s,ue,snr_db\n" + snrs.replace(' ', '\n'));
    String yaml =
        "{channel: {model: replay, file: '%s'}, link: {model: nr, outer_loop: false},"
            + " radio: {resource_blocks: %s}, traffic: {model: none}, qos: {min_rate: %s},"
            + " scheduler: {%s}}";
    Network cell = Scenario.parse(yaml.formatted(log, rbs, minRate, scheduler)).newNetwork();
    for (int ue = 0; ue < snrs.split(" ").length; ue++) {
      cell.send(ue, 64);
    }
    return Log.of(cell, 1).blocks;
  }
}
