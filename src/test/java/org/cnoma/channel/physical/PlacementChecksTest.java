package org.cnoma.channel.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlacementChecksTest {
  private static List<String> warnings(String positions) {
    String yaml = "{channel: {model: uma}, layout: {sites: 7}, users: {positions: %s}}";
    return Scenario.parse(yaml.formatted(positions)).settings().warnings();
  }

  @Test
  void listedUserThatWrapAroundMovesIsWarnedOf() {
    assertThat(warnings("[[100, 0], [0, 700]]")).isEmpty();
    assertThat(warnings("[[100, 0], [0, 800]]"))
        .anyMatch(warning -> warning.contains("user 1 is listed outside the grid"));
  }

  @Test
  void arrivalsBeyondAMovementFilesNodesAreRefusedBeforeTheRun(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("one.ns"), "$node_(0) set X_ 100\n$node_(0) set Y_ 0\n");
    Path file =
        Files.writeString(
            folder.resolve("cell.yaml"),
            "{channel: {model: uma}, mobility: {model: ns2, file: one.ns}}");
    assertThat(Scenario.load(file, List.of()).settings().warnings()).isEmpty();
    assertThatThrownBy(() -> Scenario.load(file, List.of("users.arrivals_per_second=1")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("has 1 nodes");
  }
}
