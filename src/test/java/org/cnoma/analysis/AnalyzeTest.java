package org.cnoma.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cnoma.analysis.Tiny.analyze;
import static org.cnoma.analysis.Tiny.each;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnoma.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyzeTest {
  @TempDir Path folder;

  @Test
  void throughputAndFairnessOfATinyTraceAreThoseOfTheFormulas() throws IOException {
    JsonNode json = analyze(Tiny.ofThreeUsers(folder).folder);

    assertThat(json.get("delivered_bits").asLong()).isEqualTo(24_000);
    assertThat(json.get("throughput_bps").asDouble()).isEqualTo(24_000 / 0.02);
    assertThat(json.get("spectral_efficiency").asDouble()).isEqualTo(1.2e6 / 2e6);
    assertThat(json.get("jain_fairness").asDouble())
        .isCloseTo(144.0 / (3 * (16 + 1 + 49)), within(1e-14));
    assertThat(each(json.get("per_user"), "throughput_bps")).isEqualTo("400000 100000 700000");
    assertThat(json.at("/user_percentiles_bps/p5").asDouble()).isCloseTo(130e3, within(1e-6));
    assertThat(json.at("/user_percentiles_bps/p75").asDouble()).isEqualTo(550e3);
    assertThat(each(json.get("per_cell"), "throughput_bps")).isEqualTo("500000 700000");
    assertThat(each(json.get("per_cell"), "median_bps")).isEqualTo("250000 700000");
    assertThat(json.at("/cell_percentiles_bps/p50").asDouble()).isEqualTo(600e3);
    assertThat(each(json.get("per_group"), "group")).isEqualTo("=1+1 a'b");
    assertThat(json.get("finished").asBoolean()).isFalse();
  }

  @Test
  void violationsModesDelaysAndRelaysOfATinyTraceAreItsCounts() throws IOException {
    JsonNode json = analyze(Tiny.ofThreeUsers(folder).folder);

    assertThat(each(json.get("per_user"), "qos_violations")).isEqualTo("0 7 0");
    assertThat(each(json.get("per_user"), "min_rate_sic_failed")).isEqualTo("0 2 0");
    // TTIs 7 to 10, of which the last three are infeasible. The late packet of TTI 11 is no part.
    assertThat(each(json.get("per_user"), "longest_burst_ttis")).isEqualTo("0 4 0");
    assertThat(each(json.get("violations_by_cause"), "count")).startsWith("5 0 2 0 ");
    assertThat(each(json.get("violations_by_cause"), "longest_burst_ttis"))
        .startsWith("3 0 1 0 null");
    assertThat(json.get("fd_share").asDouble()).isEqualTo(0.5);
    assertThat(json.get("relaying_share").asDouble()).isEqualTo(0.8);
    assertThat(json.get("delay_mean_s").asDouble()).isEqualTo(0.00275);
    assertThat(json.get("delay_p50_s").asDouble()).isEqualTo(0.001);
    assertThat(json.get("delay_p95_s").asDouble()).isEqualTo(0.009);
    assertThat(json.get("delay_p99_s").asDouble()).isEqualTo(0.02);
    assertThat(json.get("relay_links").toString())
        .isEqualTo(
            "[{\"ue\":0,\"weak_ue\":1,\"relay_ttis\":8,\"weak_bits\":1500,\"relay_energy_j\":0.004}]");
  }

  @Test
  void filtersKeepTheirCellsAndGroups() throws IOException {
    Tiny.ofThreeUsers(folder);

    JsonNode cell = analyze(folder, "--cell", "1");
    JsonNode group = analyze(folder, "--group", "a'b");

    assertThat(cell.get("spectral_efficiency").asDouble()).isEqualTo(0.7);
    assertThat(cell.get("delay_p99_s").asDouble()).isEqualTo(0.001);
    assertThat(cell.get("relay_links")).isEmpty();
    assertThat(each(group.get("per_user"), "ue")).isEqualTo("1 2");
    assertThat(group.get("throughput_bps").asDouble()).isEqualTo(800e3);
    assertThat(analyze(folder, "--group", "=1+1").get("relay_links")).hasSize(1);
  }

  @Test
  void timeFilterShrinksToWholeIntervalsAndSaysSo() throws IOException {
    JsonNode json = analyze(Tiny.ofThreeUsers(folder).folder, "--from", "4ms");

    assertThat(json.get("from_s").asDouble()).isEqualTo(0.01);
    assertThat(json.get("throughput_bps").asDouble()).isEqualTo(1.4e6);
    assertThat(each(json.get("per_user"), "longest_burst_ttis")).isEqualTo("0 1 0");
    assertThat(json.has("delay_p50_s")).isFalse();
    assertThat(json.get("notes").toString())
        .contains("used 0.01 s to 0.02 s", "delay percentiles are unavailable");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--cell=2", "--group=ab", "--to=9ms", "--from=1h", "--from=soon", "--top=0"})
  void filterThatKeepsNothingIsRefused(String option) throws IOException {
    Cli result = Cli.run("analyze", Tiny.ofThreeUsers(folder).folder, option);

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "qos.min_rate=3 warm_up=35ms traces.interval=10ms",
        "traffic.model=poisson traffic.rate=4Mbit/s qos.delay_budget=9ms qos.guaranteed_rate=3Mbit/s"
            + " warm_up=55ms traces.interval=7ms traces.compress=true",
        "users.count=2 users.arrivals_per_second=20 users.mean_stay=15ms traces.interval=5ms",
        "traces.throughput=false warm_up=100ms"
      })
  void wholeRunHasTheValuesOfItsSummary(String settings) throws IOException {
    Tiny.simulate(folder, ("duration=503ms " + settings).split(" "));

    JsonNode json = analyze(folder);

    JsonNode summary = new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    assertThat(summary.properties())
        .hasSizeGreaterThan(25)
        .allSatisfy(
            field ->
                assertThat(json.get(field.getKey()))
                    .as(field.getKey())
                    .isEqualTo(field.getValue()));
    assertThat(json.get("per_user")).hasSize(summary.get("users").asInt());
    assertThat(json.get("notes")).hasSize(settings.contains("throughput=false") ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"traces.throughput=true", "traces.throughput=false"})
  void usersWithoutDataAreNoPartOfThePercentiles(String traced) throws IOException {
    Tiny.simulate(
        folder, "duration=300ms", "traffic.model=poisson", "traffic.rate=30kbit/s", traced);

    JsonNode json = analyze(folder);

    JsonNode summary = new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    assertThat(json.get("idle_users")).isEqualTo(summary.get("idle_users"));
    assertThat(json.get("idle_users").asInt()).isBetween(1, 19);
    assertThat(json.at("/user_percentiles_bps/p50").asDouble())
        .isCloseTo(summary.get("median_bps").asDouble(), within(1e-6));
    assertThat(json.at("/user_percentiles_bps/p5").asDouble()).isPositive();
  }

  @Test
  void whatWasNotTracedIsUnavailableAndNamesItsSetting() throws IOException {
    Tiny.simulate(
        folder,
        "duration=50ms",
        "qos.min_rate=3",
        "users.count=2",
        "traces.relays=false",
        "traces.qos_violations_every=2");

    JsonNode json = analyze(folder);

    assertThat(json.get("qos_violations").asLong()).isPositive();
    assertThat(each(json.get("per_user"), "longest_burst_ttis")).isEqualTo("null null");
    assertThat(json.get("relay_links").isNull()).isTrue();
    assertThat(json.get("notes").toString())
        .contains("traces.relays=true", "traces.qos_violations_every=1");
  }

  @Test
  void rowsLostFromAFinishedRunAreNoticed() throws IOException {
    Path file = Tiny.simulate(folder, "duration=300ms").resolve("throughput.csv");
    Files.write(file, Files.readAllLines(file).subList(0, 41));

    JsonNode json = analyze(folder);

    assertThat(json.get("ttis").asLong()).isEqualTo(200);
    assertThat(json.get("notes").toString()).contains("do not add up");
  }

  @Test
  void textShowsTheTables() throws IOException {
    assertThat(Cli.succeed("analyze", Tiny.ofThreeUsers(folder).folder))
        .contains("0 s to 0.02 s, 3 users in 2 cells", "1.2 Mbit/s")
        .containsPattern("min_rate +infeasible +5 TTIs +3 TTIs")
        .containsPattern("0 +1 +8 +1.5 kbit +4 mJ");
  }
}
