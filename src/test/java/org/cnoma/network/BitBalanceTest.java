package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.cnoma.phy.Outcome;
import org.cnoma.scenario.Scenario;
import org.cnoma.state.SavedState;
import org.cnoma.traffic.PacketFate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Offered = delivered + dropped + queued, for every user after every TTI, also across a checkpoint.
 * Under acknowledged RLC, no packet is lost and none overtakes another.
 */
class BitBalanceTest {
  private static final int SCENARIOS = 30;
  private static final int USERS = 12;
  private static final int TTIS = 500;
  private static final double LOAD = 1.5;

  /** By UE, offered less delivered less dropped bits, from the trace sources alone. */
  private final Map<Integer, Long> owed = new HashMap<>();

  /** By UE, offered bits less the sizes of the packets that have ended. */
  private final Map<Integer, Long> open = new HashMap<>();

  /** By UE, when the latest packet that it was handed had arrived. */
  private final Map<Integer, Long> latestArrival = new HashMap<>();

  private final Set<PacketFate> fates = EnumSet.noneOf(PacketFate.class);
  private long retransmissions;
  private long handoversWithData;
  private long blocksGivenUp;
  private long overtakings;
  private int harqRetries;
  private String scenario = "";

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void holdsOverRandomOverloadedNetworksWithHarqHandoverAndDepartures(boolean acknowledged)
      throws IOException {
    for (int seed = 0; seed < SCENARIOS; seed++) {
      Random random = new Random(seed);
      harqRetries = random.nextInt(4);
      String radio = "seed: " + seed + "\n" + radio(random);
      double fullBufferBits = (double) Log.of(Scenario.parse(radio).newNetwork(), 100).bits();
      scenario =
          radio
              + traffic(random, Math.max(1e5, LOAD * fullBufferBits / 0.1 / USERS))
              + (acknowledged
                  ? "\nrlc: {mode: acknowledged, retransmission_delay: %s}"
                      .formatted(pick(random, "0s", "2500us", "30ms"))
                  : "\nrlc: {mode: unacknowledged}");
      owed.clear();
      open.clear();
      latestArrival.clear();
      runWithABreakAt(1 + random.nextInt(TTIS - 1));
    }
    Set<PacketFate> expected = EnumSet.allOf(PacketFate.class);
    if (acknowledged) {
      expected.remove(PacketFate.LOST);
    }
    assertThat(fates).isEqualTo(expected);
    assertThat(overtakings == 0).as("all packets came in order").isEqualTo(acknowledged);
    assertThat(blocksGivenUp).isGreaterThan(1000);
    assertThat(retransmissions).isGreaterThan(1000);
    assertThat(handoversWithData).isGreaterThan(100);
  }

  /** Goes on from a checkpoint in a new network, which must end as the unbroken one does. */
  private void runWithABreakAt(int tti) throws IOException {
    Network unbroken = Scenario.parse(scenario).newNetwork();
    unbroken.runUntil(TTIS);
    Network first = Scenario.parse(scenario).newNetwork();
    watch(first);
    first.runUntil(tti);
    Network resumed = Scenario.parse(scenario).newNetwork();
    SavedState.of(first::save).restoreInto(resumed);
    watch(resumed);
    resumed.runUntil(TTIS);
    assertThat(SavedState.of(resumed::save).firstDifference(SavedState.of(unbroken::save)))
        .as(scenario)
        .isEmpty();
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Three small sectors with fast users, who come and go. */
  private String radio(Random random) {
    return String.join(
        "\n",
        List.of(
            "users: {count: " + USERS + ", arrivals_per_second: 30, mean_stay: 400ms}",
            "radio: {resource_blocks: " + pick(random, "3", "10", "17") + ", bs_power: 30dBm}",
            "channel: {model: umi}",
            "layout: {sites: 1, sectors: 3, site_distance: 100m, wrap_around: true}",
            "fading: {model: " + pick(random, "none", "rayleigh") + "}",
            "mobility: {model: constant-velocity, speed: 60m/s, update_period: 10ms}",
            "handover: {hysteresis: 0dB}",
            "link: {model: "
                + pick(random, "nr", "nr, mcs_table: 2", "shannon", "shannon-gap")
                + "}",
            harqRetries == 0
                ? ""
                : "harq: {retransmissions: %s, feedback_delay: %sms}"
                    .formatted(harqRetries, 1 + random.nextInt(8)),
            "knowledge: {bs: {delay: " + random.nextInt(6) + "ms, error: 1dB},",
            "  d2d: {period: " + (1 + random.nextInt(5)) + "ms}}",
            "scheduler: {name: "
                + pick(
                    random,
                    "cnoma",
                    "cnoma, mode: hd",
                    "cnoma, mode: hybrid, pairing: free",
                    "noma",
                    "cnoma-pf",
                    "cnoma-qos",
                    "round-robin",
                    "proportional-fair")
                + "}",
            ""));
  }

  private static String traffic(Random random, double bps) {
    String rate = "rate: " + Math.round(bps) + "bit/s";
    return "traffic: {model: "
        + pick(
            random,
            "constant, " + rate,
            "poisson, packet_size: 200B, " + rate,
            "video, frames_per_second: 100, " + rate,
            "on-off, on_time: 20ms, off_time: 20ms, rate: " + Math.round(2 * bps) + "bit/s",
            "ftp3, file_size: 10kB, files_per_second: " + bps / 80_000)
        + (", queue_limit: " + pick(random, "25kB", "1MB"))
        + (", drop_late: " + random.nextBoolean())
        + ("}\nqos: {min_rate: " + pick(random, "0", "0.3", "1"))
        + (", delay_budget: " + pick(random, "10ms", "50ms", "1s") + "}");
  }

  private void watch(Network network) {
    Traces traces = network.traces();
    traces
        .queues()
        .subscribe(
            change -> {
              owed.merge(
                  change.user().ue(), change.offeredBits() - change.droppedBits(), Long::sum);
              open.merge(change.user().ue(), change.offeredBits(), Long::sum);
            });
    traces
        .deliveries()
        .subscribe(
            grant -> {
              count(grant.strong());
              if (grant.paired()) {
                count(grant.weak());
              }
            });
    traces
        .packets()
        .subscribe(
            packet -> {
              fates.add(packet.fate());
              open.merge(packet.user().ue(), -packet.bits(), Long::sum);
              if (packet.fate() == PacketFate.DELIVERED || packet.fate() == PacketFate.LATE) {
                long latest =
                    latestArrival.merge(packet.user().ue(), packet.arrivalNanos(), Math::max);
                overtakings += packet.arrivalNanos() < latest ? 1 : 0;
              }
            });
    traces.handedOver().subscribe(user -> handoversWithData += Long.signum(user.queuedBits()));
    traces.ttiEnded().subscribe(tti -> network.users().forEach(this::check));
    traces
        .left()
        .subscribe(
            user -> {
              assertThat(user.queuedBits()).as(scenario).isZero();
              check(user);
            });
  }

  private void count(Delivery.Block block) {
    owed.merge(block.user().ue(), -block.deliveredBits(), Long::sum);
    retransmissions += Integer.signum(block.retransmission());
    boolean lost =
        block.outcome() == Outcome.DECODING_FAILED || block.outcome() == Outcome.SIC_FAILED;
    blocksGivenUp += lost && block.retransmission() == harqRetries ? 1 : 0;
  }

  /**
   * With an empty queue, every packet must also have ended. This runs for each user and TTI, so it
   * builds its assertions only on a fault.
   */
  private void check(User user) {
    long queued = user.queuedBits();
    long owedBits = owed.getOrDefault(user.ue(), 0L);
    long openBits = queued == 0 ? open.getOrDefault(user.ue(), 0L) : 0;
    if (owedBits != queued || openBits != 0) {
      assertThat(owedBits).as(scenario).isEqualTo(queued);
      assertThat(openBits).as(scenario).isZero();
    }
  }
}
