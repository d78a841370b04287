package org.cnoma.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cnoma.input.BadInputException;
import org.cnoma.mac.CellState;
import org.cnoma.mac.SchedulerException;
import org.cnoma.scenario.Scenario;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EpisodeTest {
  private static Scenario scenario(String example, String... overrides) {
    return Scenario.load(Path.of("examples", example + ".yaml"), List.of(overrides));
  }

  private static void stepFairly(Episode episode) {
    stepFairly(episode, 1);
  }

  private static void stepFairly(Episode episode, double scale) {
    CellState cell = episode.state();
    double[] weights = new double[cell.users()];
    Arrays.setAll(weights, user -> scale / Math.max(cell.averageBps(user), 1));
    episode.stepWithWeights(weights);
  }

  @ParameterizedTest
  @CsvSource({
    "paper-cell, channel.sectors=1, 0",
    "paper-cell, channel.sectors=3, 2",
    "video-cell, mac.grants_per_user=2, 0",
    "fading-cell, users.arrivals_per_second=50, 0"
  })
  void proportionalFairnessOwnWeightsGiveTheRunOfCnomaPf(String example, String change, int cell) {
    List<String> common =
        new ArrayList<>(
            List.of("duration=150ms", "warm_up=10ms", "scheduler.name=cnoma-pf", change));
    Scenario scenario = scenario(example, common.toArray(String[]::new));
    common.addAll(List.of("seed=7", "run=3"));
    Summary expected =
        new Run().inMemory(scenario(example, common.toArray(String[]::new))).summary();
    try (Episode episode = Episode.start(scenario, 7, 3, cell)) {
      while (!episode.done()) {
        stepFairly(episode);
      }
      assertThat((double) episode.state().tti()).isEqualTo(expected.get(Metric.TTIS).orElseThrow());
      assertThat(episode.summary()).isEqualTo(expected);
    }
  }

  @Test
  void withAnArrayFairWeightsAtAnyScaleGiveCnomaPfAndPairsNeedTheirOwnStart() {
    String cell =
        """
        duration: 40ms
        users: {count: 8}
        arrays: {bs_ports: 4, ue_ports: 2}
        link: {model: nr}
        harq: {retransmissions: 2}
        knowledge: {bs: {error: 3dB}}
        """;
    Scenario scenario = Scenario.parse(cell);
    Summary expected =
        new Run().inMemory(Scenario.parse(cell + "scheduler: {name: cnoma-pf}")).summary();
    for (double scale : new double[] {1, 0x1p20}) {
      try (Episode episode = Episode.start(scenario)) {
        assertThatThrownBy(() -> episode.stepWithPairs((state, pairs) -> {}))
            .hasMessageContaining("sharesRbs false");
        while (!episode.done()) {
          stepFairly(episode, scale);
        }
        assertThat(episode.summary()).isEqualTo(expected);
      }
    }
  }

  @Test
  void aRefusedDecisionLeavesNoTrace() {
    Scenario scenario = scenario("paper-cell", "duration=20ms", "scheduler.name=cnoma-pf");
    try (Episode episode = Episode.start(scenario)) {
      while (!episode.done()) {
        assertThatThrownBy(
                () ->
                    episode.step(
                        (cell, grants) -> {
                          grants.infeasible(5);
                          grants.serve(0).addRb(3);
                          grants.serve(1).addRb(3);
                        }))
            .isInstanceOf(SchedulerException.class)
            .hasMessageContaining("RB 3 is granted twice");
        assertThatThrownBy(() -> episode.stepWithWeights(new double[] {1}))
            .hasMessageContaining("1 weights for 20 users");
        stepFairly(episode);
      }
      assertThat(episode.summary()).isEqualTo(new Run().inMemory(scenario).summary());
    }
  }

  @Test
  void theGivenPairIsTheOnlyOneOnTheAir() {
    Set<List<Integer>> pairs = new HashSet<>();
    try (Episode episode = Episode.start(scenario("paper-cell", "duration=10ms"))) {
      episode
          .traces()
          .deliveries()
          .subscribe(
              grant -> {
                if (grant.paired()) {
                  pairs.add(List.of(grant.strong().user().ue(), grant.weak().user().ue()));
                }
              });
      while (!episode.done()) {
        episode.stepWithPairs((cell, out) -> out.add(4, 7));
      }
    }
    assertThat(pairs).containsExactly(List.of(4, 7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_VALUE, 1e-200, 1, Double.MAX_VALUE})
  void theOnlyUserWithAWeightGetsItsWholeRateAtAnyScale(double weight) {
    try (Episode episode = Episode.start(scenario("paper-cell", "qos.min_rate=0"))) {
      double[] weights = new double[20];
      weights[3] = weight;
      // 50 RBs of 180 kHz for 1 ms. A relay can only add to the rate alone.
      double bitsAlone = 9000 * Math.log1p(episode.state().snr(3)) / Math.log(2);
      episode.stepWithWeights(weights);
      assertThat((double) episode.state().lastDeliveredBits(3)).isGreaterThan(bitsAlone - 2);
    }
  }

  @Test
  void misuseIsNamed() {
    Scenario scenario = scenario("paper-cell", "duration=1ms");
    assertThatThrownBy(() -> Episode.start(scenario, 1, 1, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no cell 1");
    Episode episode = Episode.start(scenario);
    assertThatThrownBy(episode::summary).hasMessageContaining("not done");
    stepFairly(episode);
    assertThatThrownBy(() -> stepFairly(episode)).hasMessageContaining("is done");
    episode.close();
    assertThatThrownBy(episode::state).hasMessageContaining("closed");
  }
}
