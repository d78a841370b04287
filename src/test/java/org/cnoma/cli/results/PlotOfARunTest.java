package org.cnoma.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cnoma.cli.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Figures of a run with two users, who are each offered 1,000 bits in every TTI. One is so near
 * that it gets them all, and one so far that all its packets miss their budget.
 */
class PlotOfARunTest {
  @TempDir static Path temp;

  @BeforeAll
  static void run() throws IOException {
    Path scenario =
        Files.writeString(
            temp.resolve("two.yaml"),
            """
            duration: 300ms
            report: false
            channel: {model: log-distance, exponent: 5}
            fading: {model: none}
            users: {positions: [[20, 0], [90000, 0]]}
            traffic: {model: constant, rate: 1Mbit/s, packet_size: 125B}
            qos: {delay_budget: 10ms}
            scheduler: {name: max-rate}
            traces: {grants: true}
            """);
    Cli.succeed("run", scenario, "--out", temp.resolve("run"));
    Cli.succeed("plot", temp.resolve("run"));
  }

  @Test
  void deliveredAndOfferedBitsAreDrawnAgainstTime() throws IOException {
    assertThat(rowsOf("throughput_bps"))
        .startsWith("curve,Time (ms),Throughput (Mbit/s),ci_low,ci_high")
        .contains("Delivered,150,1,,", "Offered,150,2,,")
        .hasSize(7);
    assertThat(rowsOf("delay_violations")).contains(",150,1000,,");
  }

  @Test
  void userThatGetsNothingIsHalfOfTheCdfs() throws IOException {
    assertThat(rowsOf("user_throughput_bps-cdf")).contains(",0,0.5,,").hasSize(3);
    assertThat(rowsOf("upt_bps-cdf")).contains(",0,0.5,,").hasSize(3);
  }

  @Test
  void undeliveredPacketsStandBesideTheDelays() {
    assertThat(temp.resolve("run/figures/delay_s-cdf.svg"))
        .content()
        .contains("Packet delay (ms)")
        .containsPattern("Dropped: 2[89]\\d\\.");
  }

  @Test
  void theMapHasEachUserAtItsPlaceWithItsThroughput() throws IOException {
    assertThat(rowsOf("map"))
        .contains("user,1,90000,0,0,,", "cell,0,0,0,,,")
        .anyMatch(row -> row.startsWith("user,0,20,0,"));
    assertThat(temp.resolve("run/figures/map.svg"))
        .content()
        .contains("x (m)")
        .doesNotContain("NaN");
  }

  @Test
  void theHeatMapShowsWhoLosesPacketsAndWhen() throws IOException {
    assertThat(rowsOf("heat-map-delay")).contains("0,0,100,200,0", "1,1,100,200,1000").hasSize(7);
  }

  @Test
  void onlyTheNearUserIsOnTheGridAndItIsAlone() throws IOException {
    assertThat(rowsOf("modes")).contains("Alone,100", "NOMA,0", "Half duplex,0", "Full duplex,0");
    assertThat(rowsOf("rb-grid").stream().skip(1))
        .hasSize(10)
        .allMatch(row -> row.endsWith(",0,,Alone,false"));
  }

  /** The example's far user reaches its minimum rate only through its idle neighbour, user 1. */
  @Test
  void userWithAHelperIsNotDrawnAsAlone() throws IOException {
    Path figures = gridAndModes("idle-relay");

    assertThat(Files.readAllLines(figures.resolve("modes.csv"))).contains("Alone,0", "Helped,100");
    assertThat(figures.resolve("rb-grid.csv")).content().contains("Helped").doesNotContain("Alone");
    assertThat(figures.resolve("rb-grid.svg")).content().contains(">0 (1)<");
  }

  @Test
  void beamsOnTheSameRbsDoNotHideEachOther() throws IOException {
    Path figures =
        gridAndModes(
            "paper-cell",
            "--set=users.count=8",
            "--set=arrays.bs_ports=4",
            "--set=scheduler.name=cnoma-pf");
    List<String> firstTti =
        Files.readAllLines(figures.resolve("rb-grid.csv")).stream()
            .filter(row -> row.startsWith("0,0,"))
            .toList();
    List<String> corners =
        Pattern.compile("<rect x='[^']*' y='[^']*'(?=[^>]* fill='#)")
            .matcher(Files.readString(figures.resolve("rb-grid.svg")))
            .results()
            .map(MatchResult::group)
            .toList();

    assertThat(firstTti).hasSizeGreaterThan(1);
    assertThat(corners).hasSizeGreaterThan(firstTti.size()).doesNotHaveDuplicates();
  }

  private static Path gridAndModes(String example, String... overrides) {
    Path run = temp.resolve(example);
    List<String> words =
        new ArrayList<>(List.of("run", "examples/" + example + ".yaml", "--out=" + run));
    words.addAll(
        List.of(
            "--set=duration=10ms",
            "--set=warm_up=0s",
            "--set=report=false",
            "--set=traces.grants=true"));
    words.addAll(List.of(overrides));
    Cli.succeed(words.toArray());
    Cli.succeed("plot", run, "--show=rb-grid,modes");
    return run.resolve("figures");
  }

  @Test
  void partOfTheRunCanBeDrawn() {
    Path svg = temp.resolve("late.svg");
    Cli.succeed("plot", temp.resolve("run"), "--y=throughput_bps", "--from=200ms", "--out", svg);

    assertThat(temp.resolve("late.csv")).content().contains("Offered,250,2,,").hasLineCount(3);
  }

  @ParameterizedTest
  @CsvSource({
    "--gain=throughput_bps, needs a comparison",
    "--y=median_bps, y of a single run",
    "--y=guaranteed_rate_violations, have no guaranteed_rate_violations",
    "--show=heat-map-guaranteed-rate, it has no guaranteed rates",
    "--show=mop, did you mean map",
    "--x=users.count, varies no setting",
    "--where=users.count=2, varies no setting"
  })
  void whatARunLacksIsRefused(String option, String cause) {
    Cli result = Cli.run("plot", temp.resolve("run"), option);

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
  }

  private static List<String> rowsOf(String figure) throws IOException {
    return Files.readAllLines(temp.resolve("run/figures/" + figure + ".csv"));
  }
}
