package org.cnoma.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cnoma.scenario.RandomScenarios;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random scenarios in which features are made to meet that chance would seldom bring together. In
 * each, the bits balance, and a run that is stopped and resumed on two threads has the bytes of an
 * unbroken one on a single thread.
 */
class FeatureCombinationTest {
  private static final String NETWORK =
      "layout.sites=1 layout.sectors=3 users.count=9 radio.resource_blocks=9 radio.tti=1ms ";
  private static final String HARQ =
      "link.model=nr harq.retransmissions=2 knowledge.bs.period=6ms knowledge.bs.delay=2ms ";
  private static final String FILES =
      "traffic.model=ftp3 traffic.file_size=4kB traffic.files_per_second=40"
          + " radio.relay_when_idle=true ";
  private static final String FADING = "channel.model=uma fading.model=rayleigh ";
  private static final String CLUSTERED = "channel.model=umi fading.model=clustered ";
  private static final String ARRAYS = "arrays.bs_ports=4 arrays.ue_ports=2 ";
  private static final String MOVING = "mobility.model=random-waypoint mobility.speed=300km/h ";
  private static final String PLUGINS = "traces/samples/release-2/inputs/";

  private static final List<String> COMBINATIONS =
      List.of(
          NETWORK + FADING + HARQ + MOVING + "qos.min_rate=0 traffic.model=full-buffer",
          NETWORK + FADING + HARQ + FILES + "mac.grants_per_user=2",
          NETWORK + CLUSTERED + HARQ + MOVING,
          NETWORK + CLUSTERED + ARRAYS + HARQ + MOVING,
          NETWORK + CLUSTERED + ARRAYS + FILES + "mac.grants_per_user=2",
          "channel.model=rayleigh channel.sectors=2 " + ARRAYS + HARQ + FILES,
          NETWORK
              + FADING
              + HARQ
              + ("path_loss.model=" + PLUGINS + "AerialBaseStation.java")
              + (" traffic.model=" + PLUGINS + "Sawtooth.java"));

  private static final List<String> SCHEDULERS =
      List.of("cnoma-pf", "relay-pf", "noma-pf", "cnoma-qos", "cnoma", "proportional-fair");

  @TempDir Path temp;

  private static Stream<Arguments> cases(long firstSeed, long lastSeed) {
    return LongStream.rangeClosed(firstSeed, lastSeed)
        .mapToObj(seed -> Arguments.of(seed, COMBINATIONS.get((int) (seed % COMBINATIONS.size()))));
  }

  static Stream<Arguments> someCases() {
    return cases(1, 14);
  }

  static Stream<Arguments> furtherCases() {
    return cases(15, Long.getLong("cnoma.seeds", 168));
  }

  @ParameterizedTest
  @MethodSource("someCases")
  void featuresWorkTogether(long seed, String combination) throws IOException {
    Map<String, String> fixed = new HashMap<>(Map.of("duration", "120ms"));
    fixed.put("scheduler.name", SCHEDULERS.get((int) (seed % SCHEDULERS.size())));
    fixed.put("traces.throughput", "true");
    fixed.put("traces.users", "true");
    fixed.put("traces.cells", "true");
    for (String setting : combination.strip().split(" ")) {
      fixed.put(setting.split("=")[0], setting.split("=")[1]);
    }
    Scenario scenario = new RandomScenarios().draw(seed, fixed);
    Run run = new Run().notices(notice -> {});
    Path unbroken = temp.resolve("unbroken");
    Path broken = temp.resolve("broken");
    String stop = "duration=" + new SplittableRandom(seed).nextInt(20, 110) + "ms";

    run.threads(1).start(scenario, unbroken);
    run.threads(2).start(Scenario.read(scenario.settings().with(List.of(stop))), broken);
    run.threads(2).resume(broken, List.of("duration=120ms"));

    assertThat(Folders.results(broken))
        .as(scenario.settings().givenYaml())
        .isEqualTo(Folders.results(unbroken));
    StoredRuns.assertBitsBalance(unbroken);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("furtherCases")
  void featuresWorkTogetherOnFurtherSeeds(long seed, String combination) throws IOException {
    featuresWorkTogether(seed, combination);
  }
}
