package org.cnoma.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.cnoma.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private static final String DATA = "type=\"application/json\">";

  @TempDir Path folder;

  /** The page's data, cut where a browser would end its element. */
  static JsonNode dataOf(Path report) throws IOException {
    String page = Files.readString(report);
    int start = page.indexOf(DATA) + DATA.length();
    return new ObjectMapper().readTree(page.substring(start, page.indexOf("</script", start)));
  }

  @Test
  void pageHoldsTheRunsSeriesAndItsNameAsText() throws IOException {
    Path report = Report.write(Tiny.ofThreeUsers(folder).folder);

    JsonNode data = dataOf(report);

    assertThat(report).isEqualTo(folder.resolve("report.html"));
    assertThat(Files.readString(report)).doesNotContain(Tiny.MARKUP).doesNotContain("<script src");
    assertThat(data.get("title").asText()).isEqualTo(Tiny.MARKUP);
    assertThat(data.get("throughput").toString())
        .isEqualTo("[[0,0.01,1000000,0],[0.01,0.02,1400000,0]]");
    assertThat(data.at("/violations/min_rate").toString()).isEqualTo("[[0,1,5,10],[1,1,2,10]]");
    assertThat(data.at("/group_cdfs/1/points").toString()).isEqualTo("[[100000,0.5],[700000,1]]");
  }

  @ParameterizedTest
  @CsvSource({"100000, 1", "1, 100001", "199, 481"})
  void largeRunIsMergedIntoASmallPageWithoutLosingAViolation(int users, int intervals)
      throws IOException {
    new Tiny(folder, "", Set.of()).writeSteady(users, intervals, "all");

    Path report = Report.write(folder);

    JsonNode data = dataOf(report);
    long violations = 0;
    for (JsonNode patch : data.at("/violations/min_rate")) {
      violations += patch.get(2).asLong();
      assertThat(patch.get(3).asLong()).isEqualTo(10 * patch.get(2).asLong());
    }
    assertThat(violations).isEqualTo((long) users * intervals);
    assertThat(data.get("throughput"))
        .allSatisfy(
            step ->
                assertThat(Math.round(step.get(2).asDouble()))
                    .isEqualTo(500L * users * (users - 1)));
    assertThat(Files.size(report)).isLessThan(2_000_000);
  }

  @Test
  void reportReplacesOnlyAnEarlierReport() throws IOException {
    Report.write(Tiny.ofThreeUsers(folder).folder);
    Path other = Files.writeString(folder.resolve("mine.html"), "mine");

    assertThat(Cli.succeed("report", folder).strip())
        .isEqualTo(folder.resolve("report.html").toString());
    assertThat(Cli.run("report", folder, "--out", other).exitCode()).isEqualTo(2);
    assertThat(other).hasContent("mine");
  }

  @Test
  void ns3FileStandsBesideARunAndSparesItsReport() throws IOException {
    Cli.succeed("export", Tiny.ofThreeUsers(folder).folder, "--format", "ns3-rlc");
    Path file = folder.resolve("DlRlcStats.txt");

    Cli.succeed("report", folder, "--with", file);
    Cli.succeed("report", file);

    assertThat(
            dataOf(folder.resolve("report.html")).at("/beside/0/summary/throughput_bps").asLong())
        .isEqualTo(1_200_000);
    assertThat(dataOf(folder.resolve("DlRlcStats.txt.html")).at("/cdf/count").asInt()).isEqualTo(3);
  }
}
