package org.cnoma.schedulers;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cnoma.campaign.Folders;
import org.cnoma.campaign.Run;
import org.cnoma.network.Network;
import org.cnoma.scenario.Scenario;
import org.cnoma.schedulers.builtin.BuiltIn;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EverySchedulerTest {
  private static final int RBS = 17;
  private static final String PACKETS = " traffic.model=poisson traffic.packet_size=200B";

  static Stream<String> schedulers() {
    return Stream.concat(
            BuiltIn.ALL.stream().map(BuiltIn::name),
            Stream.of(
                "noma scheduler.power_split=must",
                "cnoma scheduler.mode=hybrid scheduler.pairing=random",
                "cnoma-pf scheduler.mode=hd"))
        .map(name -> "scheduler.name=" + name);
  }

  /** All but fixed-split, which heeds neither the channel nor the length of a queue. */
  static Stream<String> adaptive() {
    return schedulers().filter(scheduler -> !scheduler.endsWith("fixed-split"));
  }

  private static TestChannel channel(int bands) {
    return new TestChannel(300, 1, 30, 0.3, 10, 3, 100).fading(bands);
  }

  @ParameterizedTest
  @MethodSource("adaptive")
  void withPerfectKnowledgeNoBlockIsLost(String scheduler) {
    for (int bands : new int[] {1, RBS}) {
      for (String extra :
          List.of("", PACKETS, " radio.sic_residual=0.01", " link.model=shannon-gap link.cap=3")) {
        Tally tally = new Tally(channel(bands).d2d(20, true), RBS, scheduler + extra).run(150);
        assertThat(Arrays.stream(tally.bits).sum()).isPositive();
        assertThat(tally.lostBlocks).as(extra + " on " + bands + " bands").isZero();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("schedulers")
  void noRbStaysIdleWhileAQueueIsLeftUnemptied(String scheduler) {
    for (String load : List.of(" traffic.rate=200kbps", " traffic.rate=700kbps")) {
      Tally flat = new Tally(channel(1), RBS, scheduler + PACKETS + load).run(500);
      assertThat(flat.wastefulTtis).as(load).isZero();
      // With a minimum rate, a pair may rightly refuse the poor RBs that are left.
      String free = scheduler + PACKETS + load + " qos.min_rate=0";
      assertThat(new Tally(channel(RBS), RBS, free).run(500).wastefulTtis).as(load).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("adaptive")
  void aShortQueueTakesOnlyTheRbsThatItNeeds(String scheduler) {
    // 1600 bits at 2 bit/s/Hz fill 4.4 RBs.
    String traffic = " traffic.model=constant traffic.packet_size=200B traffic.rate=100kbps";
    Tally tally = new Tally(new TestChannel(3), RBS, scheduler + traffic).run(100);
    assertThat(tally.bits[0]).isPositive();
    assertThat(tally.rbs[0]).isEqualTo(tally.bits[0] / 1600 * 5);
  }

  @ParameterizedTest
  @MethodSource("schedulers")
  void aSteadyTtiAllocatesNothing(String scheduler) throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Network network = scenario("paper-cell.yaml", scheduler).newNetwork()) {
      network.runUntil(500);
      long before = threads.getCurrentThreadAllocatedBytes();
      network.runUntil(1500);
      // The smallest object, once a TTI, would make 16,000 bytes.
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8000);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"equal-throughput", "cnoma-pf", "cnoma scheduler.pairing=random"})
  void anExtendedRunEqualsAnUnbrokenOne(String scheduler, @TempDir Path folder) throws IOException {
    String common = "scheduler.name=" + scheduler + " report=false traces.grants=true duration=";
    new Run().start(scenario("paper-cell.yaml", common + "200ms"), folder.resolve("whole"));
    new Run().start(scenario("paper-cell.yaml", common + "100ms"), folder.resolve("parts"));
    new Run().resume(folder.resolve("parts"), List.of("duration=200ms"));
    assertThat(folder.resolve("parts/grants.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/grants.csv"));
  }

  @Test
  void theChannelTraceIsTheSameUnderEveryScheduler(@TempDir Path folder) throws IOException {
    for (String example : List.of("paper-cell.yaml", "edge-relay.yaml")) {
      String fading = example.startsWith("edge") ? " fading.model=rayleigh" : "";
      Set<String> channels = new HashSet<>();
      for (String scheduler : schedulers().toList()) {
        Path out = Files.createTempDirectory(folder, "run").resolve("out");
        String traced = scheduler + fading + " report=false duration=20ms traces.channel=true";
        new Run().start(scenario(example, traced), out);
        assertThat(Folders.rows(out, "channel")).hasSizeGreaterThanOrEqualTo(40);
        channels.add(Files.readString(out.resolve("channel.csv")));
      }
      assertThat(channels).hasSize(1);
    }
  }

  static Stream<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".yaml"))
          .sorted()
          .toList()
          .stream();
    }
  }

  /** Placing the users of a clustered network takes most of a second. */
  private static boolean isClustered(String example) throws IOException {
    return Files.readString(Path.of("examples", example)).contains("model: clustered");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everySchedulerRunsOnEveryExample(String example) throws IOException {
    assertGrants(example, isClustered(example) ? BuiltIn.ALL.subList(0, 1) : BuiltIn.ALL);
  }

  @Tag("slow")
  @Test
  void everySchedulerRunsOnTheClusteredExamplesToo() throws IOException {
    for (String example : examples().toList()) {
      if (isClustered(example)) {
        assertGrants(example, BuiltIn.ALL);
      }
    }
  }

  private static void assertGrants(String example, List<BuiltIn> schedulers) throws IOException {
    for (BuiltIn scheduler : schedulers) {
      // The calibration drops have no need of their ten thousand users here.
      String smaller = example.startsWith("calibration") ? " users.count=200" : "";
      try (Network network =
          scenario(example, "scheduler.name=" + scheduler.name() + smaller).newNetwork()) {
        long[] grants = {0};
        network.traces().deliveries().subscribe(grant -> grants[0]++);
        network.runUntil(network.cells() > 3 ? 3 : 100);
        assertThat(grants[0]).as(scheduler.name()).isPositive();
      }
    }
  }

  private static Scenario scenario(String example, String settings) {
    return Scenario.load(Path.of("examples", example), List.of(settings.split(" ")));
  }
}
