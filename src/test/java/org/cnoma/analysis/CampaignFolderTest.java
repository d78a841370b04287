package org.cnoma.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnoma.cli.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sweep of three points: one with full buffers, one with packets, and one that never ran. */
class CampaignFolderTest {
  @TempDir static Path folder;

  @BeforeAll
  static void writeSweep() throws IOException {
    Files.writeString(
        folder.resolve("campaign.json"),
        """
        {"format": 1, "kind": "sweep", "varied": ["users.count", "name", "warm_up"], "points": [
          {"folder": "runs/point-0001", "values": ["2", "=1+1", "0s"]},
          {"folder": "runs/point-0002", "values": ["4", "a'b", "0s"]},
          {"folder": "runs/point-0003", "values": ["6", "c", "0s"]}], "runs": 2}
        """);
    Files.writeString(
        folder.resolve("means.csv"),
        """
        users.count,name,warm_up,metric,runs,mean,ci_low,ci_high
        2,'=1+1,0s,throughput_bps,2,50,40,60
        4,a'b,0s,throughput_bps,1,70,,
        """);
    Tiny.simulate(folder.resolve("runs/point-0001/run-0001"), "duration=100ms", "users.count=2");
    Tiny.simulate(
        folder.resolve("runs/point-0001/run-0002"), "duration=100ms", "users.count=2", "run=2");
    Tiny.simulate(
        folder.resolve("runs/point-0002/run-0001"),
        "duration=100ms",
        "users.count=4",
        "traffic.model=poisson");
  }

  @Test
  void variedSettingsAreColumnsOfEveryTable() {
    String sql =
        "SELECT \"users.count\" + 1 AS n, name, \"setting.warm_up\" AS w, run, count(*) AS users,"
            + " count(offered_bits) AS packets FROM throughput GROUP BY ALL ORDER BY ALL";

    assertThat(Cli.succeed("query", folder, sql))
        .isEqualTo(
            "n,name,w,run,users,packets\n3,'=1+1,0s,1,2,0\n3,'=1+1,0s,2,2,0\n5,a'b,0s,1,4,4\n");
    assertThat(
            Cli.succeed(
                "query", folder, "SELECT ci_high - mean AS h FROM means WHERE name = '=1+1'"))
        .isEqualTo("h\n10\n");
  }

  @Test
  void reportHasEachPointsMeansAndPoolsItsUsers() throws IOException {
    JsonNode data = ReportTest.dataOf(Report.write(folder));

    assertThat(data.findValues("means"))
        .hasToString("[{\"throughput_bps\":[50,40,60]}, {\"throughput_bps\":[70,null,null]}, {}]");
    assertThat(Tiny.each(data.get("points"), "runs")).isEqualTo("2 1 0");
    assertThat(Tiny.each(data.get("cdfs"), "count")).isEqualTo("4 4 0");
  }

  @Test
  void analyzePointsToTheRuns() {
    assertThat(Cli.run("analyze", folder).err()).contains("holds many runs");
  }
}
