package org.cnoma.channel.physical;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.cnoma.campaign.Folders;
import org.cnoma.campaign.Run;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusteredRunTest {
  private static final String BUSY =
      """
      duration: %s
      radio: {resource_blocks: 6}
      layout: {sites: 1, sectors: 3}
      users: {count: 40, arrivals_per_second: 400, mean_stay: 100ms}
      channel: {model: umi}
      fading: {model: clustered}
      arrays: %s
      mobility: {model: constant-velocity, speed: 150m/s, update_period: 10ms}
      traces: {grants: true, sinr: true}
      report: false
      """;

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{bs_ports: 4, ue_ports: 2}"})
  void usersWhoMoveAndLeaveHaveTheirSpreadsAcrossAResume(String arrays, @TempDir Path folder)
      throws IOException {
    Path whole = folder.resolve("whole");
    Path resumed = folder.resolve("resumed");
    new Run().start(Scenario.parse(BUSY.formatted("90ms", arrays)), whole);
    new Run().threads(2).start(Scenario.parse(BUSY.formatted("47ms", arrays)), resumed);
    new Run().resume(resumed, List.of("duration=90ms"));

    for (String file : List.of("users.csv", "grants.csv", "sinr.csv", "summary.json")) {
      assertThat(resumed.resolve(file)).hasSameBinaryContentAs(whole.resolve(file));
    }
    List<CSVRecord> users = Folders.rows(whole, "users");
    assertThat(users).hasSizeGreaterThan(50);
    for (String column : List.of("delay_spread_ns", "asd_deg", "zsd_deg", "asa_deg", "zsa_deg")) {
      assertThat(users).allMatch(user -> Double.parseDouble(user.get(column)) > 0);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void indoorUsersComeAsNearAsTheMinimumDistanceUnlessItHoldsForTheirWalls(boolean toWall) {
    String yaml =
        "layout: {radius: 60m, min_distance_to_wall: " + toWall + "}\nue: {indoor_share: 1}";
    Rig rig = new Rig("umi", yaml, 5000);
    long near =
        IntStream.range(0, 5000)
            .mapToObj(rig::place)
            .filter(place -> Math.hypot(place.xMetres(), place.yMetres()) < 12)
            .count();

    // The ring from 10 m to 12 m has 1.26% of the area, and 85% of users are over 2 m deep.
    assertThat(near).isBetween(toWall ? 0L : 40L, toWall ? 15L : 90L);
  }
}
