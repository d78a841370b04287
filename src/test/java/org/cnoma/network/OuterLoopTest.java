package org.cnoma.network;

import static java.util.stream.Collectors.averagingInt;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cnoma.network.Log.Sent;
import org.cnoma.phy.Outcome;
import org.cnoma.phy.Role;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OuterLoopTest {
  /** The first transmissions of eight users, once their loops have had time to settle. */
  private static List<Sent> firstAttempts(String link, String more) {
    Network network =
        Scenario.parse("{users: {count: 8}, link: {model: nr, " + link + "}, " + more + "}")
            .newNetwork();
    network.runUntil(3000);
    return Log.of(network, 18_000).blocks.stream()
        .filter(block -> block.retransmission() == 0 && block.outcome() != Outcome.EMPTY)
        .toList();
  }

  private static <K> Map<K, Double> errorRates(List<Sent> blocks, Function<Sent, K> key) {
    return blocks.stream()
        .collect(groupingBy(key, averagingInt(sent -> sent.outcome() == Outcome.DECODED ? 0 : 1)));
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, ''",
    "0.1, 'scheduler: {mode: hd}, qos: {min_rate: 0.5}'",
    "0.1, 'harq: {retransmissions: 3}, knowledge: {bs: {error: 2dB}, d2d: {error: 2dB}}'",
    "0.1, 'channel: {coherence_time: 50ms}, knowledge: {bs: {delay: 2ms}}'",
    "0.03, 'radio: {sic_residual: 0.01}'"
  })
  void bothRolesAndEveryUserMeetTheTargetWithinOnePoint(double target, String more) {
    List<Sent> blocks = firstAttempts("target_error_rate: " + target, more);
    Map<Role, Double> byRole = errorRates(blocks, Sent::role);
    assertThat(byRole.get(Role.STRONG)).isCloseTo(target, within(0.01));
    assertThat(byRole.get(Role.WEAK)).isCloseTo(target, within(0.01));
    assertThat(errorRates(blocks, Sent::ue).values())
        .hasSize(8)
        .allSatisfy(rate -> assertThat(rate).isCloseTo(target, within(0.01)));
  }

  @Test
  void withoutTheLoopEstimationErrorsMissTheTargetByFar() {
    List<Sent> blocks = firstAttempts("outer_loop: false", "knowledge: {bs: {error: 2dB}}");
    assertThat(errorRates(blocks, Sent::ue).values()).hasSize(8).allMatch(x -> x > 0.2);
  }
}
