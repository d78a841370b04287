package org.cnoma.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.cnoma.campaign.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayPluginTest {
  @TempDir Path folder;

  /** With one port at the UE, a beam that is matched to the reported channel is maximum ratio. */
  @Test
  void examplesOwnPrecodersAreMaximumRatio() throws IOException {
    Plugins plugins = new Plugins(folder);
    Path example = Plugins.EXAMPLES.resolve("MatchedBeams.java");
    Path without =
        Files.writeString(
            folder.resolve("MatchedBeams.java"),
            Files.readString(example).replace("grant.precoder(0, subband, real, imaginary);", ""));
    List<CSVRecord> own = Folders.rows(plugins.run(example, "own", "arrays.bs_ports=4"), "grants");
    List<CSVRecord> builtIn =
        Folders.rows(
            plugins.run(without, "built-in", "arrays.bs_ports=4", "mimo.precoder=maximum-ratio"),
            "grants");
    assertThat(own).hasSize(200).hasSameSizeAs(builtIn);
    for (int row = 0; row < own.size(); row++) {
      assertThat(own.get(row).toMap())
          .containsEntry("beam", "" + row % 2)
          .containsEntry("layers", "1")
          .containsEntry("outcome", "decoded");
      assertThat(Double.parseDouble(own.get(row).get("sinr_db")))
          .isCloseTo(Double.parseDouble(builtIn.get(row).get("sinr_db")), within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Rotation", "AlphaFair", "ShiftingPairs", "SteppedPower"})
  void pluginOfReleaseOneGetsOneBeamForEachGrant(String name) throws IOException {
    Path source = Path.of("traces/samples/release-1/inputs", name + ".java");
    Path run = new Plugins(folder).run(source, "run", "arrays={bs_ports: 4, ue_ports: 2}");
    assertThat(Folders.rows(run, "grants"))
        .allSatisfy(row -> assertThat(row.toMap()).containsEntry("layers", "1"));
  }
}
