package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    Path log = folder.resolve("snr.csv");
    Files.writeString(log, "time_s,ue,snr_db\n" + snrs.replace(' ', '\n'));
    String yaml =
        "{channel: {model: replay, file: '%s'}, link: {model: nr, outer_loop: false},"
            + " traffic: {model: none}, qos: {min_rate: %s}, scheduler: {%s}}";
    Network cell = Scenario.parse(yaml.formatted(log, minRate, scheduler)).newNetwork();
    int users = snrs.split(" ").length;
    for (int ue = 0; ue < users; ue++) {
      cell.send(ue, 64);
    }

    assertThat(Log.of(cell, 1).blocks)
        .hasSize(users)
        .allSatisfy(block -> assertThat(block.rate()).isPositive().isGreaterThanOrEqualTo(minRate));
  }
}
