package org.cnoma.channel.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cnoma.channel.Ports;
import org.cnoma.channel.physical.Rig;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArraySettingsTest {
  private static final String CLUSTERED = "fading: {model: clustered}\nlayout: {sectors: 3}\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bs_ports: 8, ue_ports: 2                                | 1 | 4 | 2 | 2
          bs_ports: 32, ue_ports: 4                               | 2 | 8 | 2 | 4
          bs_ports: 3                                             | 1 | 3 | 1 | 1
          ue_ports: 3                                             | 1 | 1 | 1 | 3
          bs_shape: "(8,8,2,1,1;2,8)", ue_shape: "(1,2,2)"        | 2 | 8 | 2 | 4
          bs_shape: "(4, 4, 2, 1, 2; 1, 1)", bs_ports: 4          | 1 | 2 | 2 | 1
          bs_shape: "2,2,1,1,1", ue_shape: "(1,2,2,1,1;1,2)"      | 2 | 2 | 1 | 4
          """)
  void portsFollowFromACountOrFromAShape(
      String arrays, int rows, int columns, int polarisations, int atUe) {
    Rig rig = new Rig("uma", CLUSTERED + "arrays: {" + arrays + "}", 0);
    assertThat(rig.channel.spatial().orElseThrow().ports())
        .isEqualTo(new Ports(rows, columns, polarisations, atUe));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          arrays: {bs_shape: 8x4}                                        | expected (M,N,P)
          arrays: {bs_shape: "(8,4,2,1)"}                                | expected (M,N,P)
          arrays: {bs_shape: "(0,4,2)"}                                  | expected (M,N,P)
          arrays: {bs_shape: "(2,2,3)"}                                  | is 1 or 2
          arrays: {bs_shape: "(8,4,2,1,1;3,4)"}                          | Mp must divide M
          arrays: {bs_shape: "(8,8,2)"}                                  | has 128 ports; the limit is 32
          arrays: {bs_shape: "(999,999,2,999,999)"}                      | the limit is 32
          arrays: {bs_shape: "(1,4,2)", bs_ports: 4}                     | arrays.bs_shape has 8
          arrays: {bs_shape: "(1,4,1,1,2)", bs_panel_column_spacing: 1}  | would overlap
          arrays: {ue_shape: "(2,2,2)"}                                  | the limit is 4
          arrays: {ue_shape: "(2,1,1,1,1;1,1)"}                          | each of whose elements is a port
          arrays: {bs_ports: 2, bs_column_spacing: 1}                    | no effect
          """)
  void arrayThatCannotBeBuiltIsRefusedWithItsCause(String arrays, String cause) {
    assertThatThrownBy(() -> Scenario.parse(CLUSTERED + "channel: {model: uma}\n" + arrays))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {channel: {model: uma}, fading: {model: rayleigh}, arrays: {bs_ports: 2}} | need fading.model clustered
          {channel: {model: free-space}, fading: {model: clustered}}                | needs channel.model uma
          {arrays: {bs_shape: "(1,4,2)"}}                                           | no effect
          """)
  void arraysNeedAChannelThatHasThem(String yaml, String cause) {
    assertThatThrownBy(() -> Scenario.parse(yaml)).hasMessageContaining(cause);
  }
}
