package org.cnoma.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.Scenario;
import org.cnoma.trace.Manifest;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds this release to the folders of format 1. With {@code -Dcnoma.update=true} it makes the
 * checked-in one anew, which gives up on those that users have.
 */
class FormatOneTest {
  private static final Path SAMPLE = Path.of("traces/samples/format-1");
  private static final Path SCENARIO = Folders.BUSY.resolveSibling("sample.yaml");

  @TempDir Path temp;

  @BeforeAll
  static void updateOnRequest() throws IOException {
    if (Boolean.getBoolean("cnoma.update")) {
      for (String file : Folders.digests(Files.createDirectories(SAMPLE)).keySet()) {
        Files.delete(SAMPLE.resolve(file));
      }
      new Run().start(Scenario.load(SCENARIO, List.of()), SAMPLE);
      Files.delete(SAMPLE.resolve("run.json"));
      Files.delete(SAMPLE.resolve(FolderLock.FILE));
    }
  }

  @Test
  void sampleFolderOpens() throws IOException {
    Summary summary = Summary.read(SAMPLE.resolve(Summary.FILE));

    assertThat(Manifest.read(SAMPLE).warmUpTtis()).isEqualTo(20);
    assertThat(summary.get(Metric.TTIS)).hasValue(230);
    assertThat(summary.get(Metric.DELIVERED_BITS))
        .hasValue(Folders.sum(Folders.rows(SAMPLE, "throughput"), "bits"));
  }

  @Test
  void sampleCheckpointGoesOnAsAnUnbrokenRun() throws IOException {
    List<String> longer = List.of("duration=500ms");
    List<String> notices = new ArrayList<>();
    Path resumed = Folders.copy(SAMPLE, temp.resolve("resumed"));
    new Run().notices(notices::add).resume(resumed, longer);
    new Run().start(Scenario.load(SCENARIO, longer), temp.resolve("unbroken"));

    assertThat(notices).containsExactly("Resuming at TTI 230.");
    assertThat(tracesAndSummary(resumed))
        .hasSize(11)
        .isEqualTo(tracesAndSummary(temp.resolve("unbroken")));
  }

  @Test
  void laterFormatIsRefusedByName() throws IOException {
    Path manifest = Folders.copy(SAMPLE, temp).resolve(Manifest.FILE);
    Files.writeString(
        manifest, Files.readString(manifest).replace("\"format\": 1", "\"format\": 2"));

    assertThatThrownBy(() -> new Run().resume(temp))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("has format 2");
  }

  private static Map<String, String> tracesAndSummary(Path folder) throws IOException {
    Map<String, String> digests = Folders.digests(folder);
    digests.keySet().removeIf(name -> !name.endsWith(".csv") && !name.equals(Summary.FILE));
    return digests;
  }
}
