package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cnoma.network.ArrayCells.CLUSTERED;
import static org.cnoma.network.ArrayCells.scenario;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.campaign.Run;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.phy.Outcome;
import org.cnoma.scenario.Scenario;
import org.cnoma.schedulers.beams.FairScheduler;
import org.cnoma.schedulers.weighted.Cooperation;
import org.cnoma.schedulers.weighted.UserWeight;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the built-in schedulers decide where the channel has arrays. */
class BeamSchedulingTest {
  private static final String PACKETS =
      "traffic={model: poisson, rate: 1Mbit/s, packet_size: 300B}";

  /** A cell whose strong and weak users differ widely, with good links between them. */
  private static final List<String> WIDE =
      List.of(
          "duration=2s",
          "arrays={bs_ports: 2, ue_ports: 1}",
          "qos.min_rate=0",
          "radio.bs_power=1W",
          "radio.relay_budget=1W",
          "channel={mean_strong: 30dB, mean_weak: -3dB, mean_d2d: 15dB, mean_si: -10dB}");

  private static double metric(Scenario scenario, Metric metric) {
    return new Run().inMemory(scenario).summary().get(metric).orElseThrow();
  }

  static Stream<List<String>> perfectCells() {
    List<List<String>> variants =
        List.of(
            List.of(),
            List.of("mimo.precoder=codebook", "qos.min_rate=0", "mac.grants_per_user=3"),
            List.of(
                "mimo.precoder=maximum-ratio",
                "mimo.receiver=maximum-ratio",
                "radio.sic_residual=0.01"),
            List.of("arrays={bs_ports: 1, ue_ports: 4}", PACKETS),
            List.of(
                "arrays.ue_ports=1",
                "mimo.max_layers=2",
                "qos.min_rate=0.3",
                "radio.relay_when_idle=true",
                PACKETS));
    return Stream.of(
            "proportional-fair",
            "noma-pf",
            "relay-pf",
            "cnoma-pf",
            "cnoma",
            "cnoma-qos",
            "round-robin")
        .flatMap(
            name ->
                IntStream.range(0, 2 * variants.size())
                    .mapToObj(
                        i ->
                            Stream.of(
                                    List.of("scheduler.name=" + name),
                                    variants.get(i / 2),
                                    i % 2 == 0 ? List.<String>of() : CLUSTERED)
                                .flatMap(List::stream)
                                .toList()));
  }

  @ParameterizedTest
  @MethodSource("perfectCells")
  void perfectKnowledgeLosesNoBlock(List<String> settings) throws IOException {
    Scenario scenario = scenario(settings);
    Set<List<Long>> inReach = new HashSet<>();
    try (Network network = scenario.with(1, 1, all -> new Watched(all, inReach)).newNetwork()) {
      Log log = Log.of(network, 100);
      assertThat(log.bits()).isPositive();
      assertThat(log.blocks)
          .extracting(Log.Sent::outcome)
          .doesNotContain(Outcome.DECODING_FAILED, Outcome.SIC_FAILED);
      boolean choosesBeams =
          settings.get(0).matches(".*(-pf|-fair)") && !settings.toString().contains("bs_ports: 1");
      if (choosesBeams) {
        assertThat(inReach).isNotEmpty();
        assertThat(log.breaches)
            .filteredOn(breach -> breach.cause() == Violation.Cause.LOW_RATE)
            .noneMatch(breach -> inReach.contains(List.of(breach.tti(), (long) breach.ue())));
      }
    }
  }

  /** Notes each TTI and UE for which one layer on some RB would carry the minimum rate. */
  private record Watched(SchedulerFactory real, Set<List<Long>> inReach)
      implements SchedulerFactory {
    @Override
    public String name() {
      return real.name();
    }

    @Override
    public Scheduler create(int index, UniformRandomProvider random) {
      Scheduler scheduler = real.create(index, random);
      Scheduler watching =
          (cell, grants) -> {
            for (int user = 0; user < cell.users(); user++) {
              for (int rb = 0; rb < cell.resourceBlocks(); rb++) {
                if (Cells.log2(1 + cell.snr(user, rb)) >= cell.minRate(user)) {
                  inReach.add(List.of(cell.tti(), (long) cell.ue(user)));
                }
              }
            }
            scheduler.schedule(cell, grants);
          };
      return scheduler.sharesRbs() ? ArrayCells.sharing(watching) : watching;
    }
  }

  /** The best weighted rate of any layers for four users, each tried at its real rates. */
  private static double exhaustiveBest(CellState cell, Grants grants) {
    double best = 0;
    for (int choice = 1; choice < 81; choice++) {
      int[] layers = {choice % 3, choice / 3 % 3, choice / 9 % 3, choice / 27};
      if (Arrays.stream(layers).sum() <= 4) {
        Map<Integer, Grant> tried = new TreeMap<>();
        IntStream.range(0, 4)
            .filter(user -> layers[user] > 0)
            .forEach(user -> tried.put(user, grants.serve(user).layers(layers[user]).addRbs(0, 2)));
        best =
            Math.max(
                best,
                tried.keySet().stream()
                    .mapToDouble(
                        user -> tried.get(user).strongRate() / Math.max(1, cell.averageBps(user)))
                    .sum());
        tried.values().forEach(Grant::cancel);
      }
    }
    return best;
  }

  @ParameterizedTest
  @ValueSource(strings = {"0dB", "20dB"})
  void orthogonalBaselineComesCloseToAnExhaustiveSearch(String snr) {
    Scheduler fair = new FairScheduler(Cooperation.NONE);
    double[] best = new double[1];
    double[] weights = new double[4];
    double[] reached = new double[1];
    Scheduler both =
        (cell, grants) -> {
          best[0] = exhaustiveBest(cell, grants);
          Arrays.setAll(weights, user -> 1 / Math.max(1, cell.averageBps(user)));
          fair.schedule(cell, grants);
        };
    Network network =
        ArrayCells.unitRayleigh(
            ArrayCells.sharing(both),
            "users.count=4",
            "arrays.bs_ports=4",
            "arrays.ue_ports=2",
            "channel.mean_strong=" + snr);
    network
        .traces()
        .deliveries()
        .subscribe(
            grant ->
                reached[0] +=
                    weights[grant.strong().user().ue()] * grant.strong().rate() / best[0]);
    network.runUntil(400);
    assertThat(reached[0] / 400).isBetween(0.95, 1.0001);
  }

  @ParameterizedTest
  @CsvSource({"noma-pf, NOMA_SHARE", "relay-pf, HELPED_SHARE", "cnoma-pf, RELAYING_SHARE"})
  void partnersRaiseTheFairSumWhereUsersDifferWidely(String name, Metric share) {

    Summary summary = new Run().inMemory(scenario(WIDE, "scheduler.name=" + name)).summary();
    assertThat(summary.get(share).orElseThrow()).isPositive();
    assertThat(summary.get(Metric.GEOMETRIC_MEAN_BPS).orElseThrow())
        .isGreaterThan(
            metric(scenario(WIDE, "scheduler.name=proportional-fair"), Metric.GEOMETRIC_MEAN_BPS));
  }

  @Test
  void layersChangeOnlyWhenReportsArrive() {
    Network network =
        ArrayCells.of(
            new FairScheduler(UserWeight.EQUAL, Cooperation.NONE),
            "channel.model=umi",
            "fading.model=clustered",
            "users.count=6",
            "radio.resource_blocks=50",
            "arrays.bs_ports=4",
            "arrays.ue_ports=2",
            "knowledge.bs.period=5ms");
    Map<List<Long>, Set<Integer>> byPeriod = new HashMap<>();
    Map<Integer, Set<Integer>> byUser = new HashMap<>();
    network
        .traces()
        .deliveries()
        .subscribe(
            grant -> {
              int ue = grant.strong().user().ue();
              byPeriod
                  .computeIfAbsent(List.of(grant.tti() / 5, (long) ue), key -> new HashSet<>())
                  .add(grant.layers());
              byUser.computeIfAbsent(ue, key -> new HashSet<>()).add(grant.layers());
            });
    network.runUntil(300);
    assertThat(byPeriod.values()).allMatch(layers -> layers.size() == 1);
    assertThat(byUser.values()).anyMatch(layers -> layers.size() == 2);
  }

  @Test
  void partnersThatAreKeptBetweenReportsGainAboutAsMuchAsASearchInEachTti() {
    List<String> late =
        Stream.concat(
                WIDE.stream(), Stream.of("knowledge.bs.period=10ms", "channel.coherence_time=10ms"))
            .toList();
    double[] means =
        Stream.of(
                "scheduler.name=proportional-fair",
                "scheduler={name: cnoma-pf, search: each-tti}",
                "scheduler={name: cnoma-pf, search: each-report}")
            .mapToDouble(scheduler -> metric(scenario(late, scheduler), Metric.GEOMETRIC_MEAN_BPS))
            .toArray();
    assertThat(means[1]).isGreaterThan(1.05 * means[0]);
    assertThat(means[2] - means[0]).isGreaterThan(0.9 * (means[1] - means[0]));
  }

  @Test
  void idleUserRelaysForOneThatIsOutOfReach() {
    List<String> pair =
        List.of(
            "users=null",
            "groups={idle: {users: {count: 1}, traffic: {model: none}, radio: {relay_when_idle: true}}, far: {users: {count: 1}}}",
            "radio.bs_power=1W",
            "radio.relay_budget=1W",
            "channel={mean_strong: 30dB, mean_weak: -30dB, mean_d2d: 30dB, mean_si: -10dB}");
    assertThat(metric(scenario(pair, "scheduler.name=proportional-fair"), Metric.QOS_VIOLATIONS))
        .isEqualTo(200);
    assertThat(metric(scenario(pair, "scheduler.name=relay-pf"), Metric.HELPED_SHARE)).isEqualTo(1);
    assertThat(metric(scenario(pair, "scheduler.name=relay-pf"), Metric.QOS_VIOLATIONS))
        .isLessThan(5);
  }

  @Test
  void beamsThatShareRbsCountThemAndTheirEnergyOnce() {
    Scenario busy = scenario(CLUSTERED, "scheduler.name=proportional-fair", "qos.min_rate=0");
    Summary summary = new Run().inMemory(busy).summary();
    assertThat(summary.get(Metric.SERVED_SHARE).orElseThrow()).isGreaterThan(0.4);
    assertThat(summary.get(Metric.RESOURCE_UTILIZATION).orElseThrow()).isCloseTo(1, within(1e-12));
    assertThat(summary.get(Metric.BS_ENERGY_J).orElseThrow())
        .isCloseTo(0.01 * 0.2, withinPercentage(0.01));
  }
}
