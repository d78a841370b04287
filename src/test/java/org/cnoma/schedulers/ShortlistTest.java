package org.cnoma.schedulers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.cnoma.campaign.Folders;
import org.cnoma.campaign.Run;
import org.cnoma.scenario.Scenario;
import org.cnoma.trace.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The weighted schedulers between two reports, where they keep the pairs that they have found. */
class ShortlistTest {
  private static final List<String> SMALL_CITY =
      List.of(
          "layout.sites=1",
          "layout.site_distance=1500m",
          "users.count=36",
          "radio.resource_blocks=22",
          "report=false");

  private static Scenario city(String... more) {
    List<String> overrides = Stream.concat(SMALL_CITY.stream(), Stream.of(more)).toList();
    return Scenario.load(Path.of("examples/city.yaml"), overrides);
  }

  /** Reports arrive in TTIs 4, 9 and so on. With 22 RBs, the rows of the search have padding. */
  @ParameterizedTest
  @CsvSource({"cnoma-pf, hybrid, 1", "cnoma-qos, hd, 2"})
  void runStoppedBetweenTwoReportsGoesOnToTheSameBytesOnOtherThreads(
      String name, String mode, int grants, @TempDir Path folder) throws IOException {
    Scenario scenario =
        city(
            "duration=60ms",
            "scheduler={name: " + name + ", mode: " + mode + "}",
            "mac.grants_per_user=" + grants,
            "users={count: 36, arrivals_per_second: 100, mean_stay: 300ms}",
            "mobility={model: constant-velocity, speed: 500m/s, update_period: 7ms}",
            "traces={grants: true, sinr: true}");
    Path whole = folder.resolve("whole");
    Path parts = folder.resolve("parts");
    new Run().threads(1).start(scenario, whole);
    new Run().threads(2).start(Run.scenarioOf(whole, List.of("duration=31ms")), parts);
    new Run().threads(1).resume(parts, List.of("duration=47ms"));
    new Run().threads(2).resume(parts, List.of("duration=60ms"));

    List<CSVRecord> rows = Folders.rows(whole, "grants");
    assertThat(Folders.sum(rows, "retransmission")).isPositive();
    assertThat(rows).anyMatch(row -> row.get("role").equals("weak"));
    assertThat(Folders.results(parts)).isEqualTo(Folders.results(whole));
  }

  @Test
  void relayAtFixedPowerSendsItsWholeBudgetInEveryTti(@TempDir Path folder) throws IOException {
    new Run()
        .start(
            city(
                "duration=100ms",
                "harq.retransmissions=0",
                "radio.relay_budget=200mW",
                "scheduler.relay_control=fixed",
                "traces.grants=true"),
            folder);

    assertThat(
            Folders.rows(folder, "grants").stream()
                .filter(row -> row.get("mode").equals("fd"))
                .map(row -> Double.parseDouble(row.get("relay_power_w"))))
        .hasSizeGreaterThan(50)
        .containsOnly(0.2);
  }

  @Test
  void searchingAtEachReportCostsLessThanTwoPercent() {
    assertThat(geometricMean("each-report"))
        .isCloseTo(geometricMean("each-tti"), withinPercentage(2));
  }

  private static double geometricMean(String search) {
    return new Run()
        .inMemory(city("duration=1500ms", "scheduler.search=" + search))
        .summary()
        .get(Metric.GEOMETRIC_MEAN_BPS)
        .orElseThrow();
  }
}
