package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cnoma.network.ArrayCells.CLUSTERED;
import static org.cnoma.network.ArrayCells.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.cnoma.engine.Mode;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.SchedulerException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of grants and settings where the channel has arrays. */
class BeamRulesTest {
  static Stream<Arguments> brokenRules() {
    double[] ones = {1, 1};
    return Stream.of(
        Arguments.of(
            ArrayCells.everyUser(1),
            "RB 0 has 3 layers, retransmissions included; mimo.max_layers allows 2"),
        Arguments.of((Scheduler) ArrayCells.everyUser(1)::schedule, "RB 0 is granted twice"),
        Arguments.of(ArrayCells.everyUser(3), "mimo.max_user_layers allows 1 to 2"),
        broken((cell, grants) -> grants.serve(0).addRb(1).addRb(1), "has an RB twice"),
        broken(
            (cell, grants) -> grants.pair(0, 1, Mode.NOMA, 0.5, 0).layers(2),
            "a pair or a user with a relay has 1"),
        broken(
            (cell, grants) -> grants.serve(0).layers(2).relayBy(1, Mode.FD, 0), "takes no relay"),
        broken(
            (cell, grants) -> grants.serve(0).precoder(1, 0, ones, ones),
            "no precoder for layer 1"),
        broken(
            (cell, grants) -> grants.serve(0).precoder(0, 0, ones, new double[3]),
            "the base station has 2 ports"),
        broken(
            (cell, grants) -> grants.serve(0).precoder(0, 0, ones, new double[] {0, Double.NaN}),
            "must be finite and above 0"),
        broken(
            (cell, grants) -> cell.antennas().orElseThrow().real(0, 0, 2, 0),
            "UE port 2 is not one of 0 to 1"));
  }

  private static Arguments broken(Scheduler scheduler, String message) {
    return Arguments.of(ArrayCells.sharing(scheduler), message);
  }

  @ParameterizedTest
  @MethodSource("brokenRules")
  void brokenRuleIsNamed(Scheduler scheduler, String message) {
    Network network =
        ArrayCells.unitRayleigh(
            scheduler, "users.count=3", "arrays.bs_ports=2", "arrays.ue_ports=2");
    assertThatThrownBy(() -> network.runUntil(1))
        .isInstanceOf(SchedulerException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mimo.max_layers=5 | mimo.max_layers",
        "mimo.max_user_layers=3 | mimo.max_user_layers",
        "mimo={precoder: codebook, regularization: 2} | mimo.regularization"
      })
  void settingThatCannotApplyIsRefused(String setting, String key) {
    assertThatThrownBy(() -> scenario(List.of(), setting)).hasMessageContaining(key);
  }

  @Test
  void wrongShapeIsTheOnlyFaultThatIsNamed() {
    assertThatThrownBy(
            () ->
                scenario(
                    CLUSTERED,
                    "arrays={bs_shape: \"(4,2,3)\", bs_ports: null, ue_ports: null}",
                    "antenna.spacing=0.7",
                    "mimo.precoder=codebook"))
        .hasMessageContaining("polarisations, is 1 or 2")
        .hasMessageNotContainingAny("antenna.spacing", "mimo.precoder");
  }
}
