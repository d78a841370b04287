package org.cnoma.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With arrays, no byte depends on the threads, on a resume or on the vector kernels. */
class ArraysRepeatTest {
  private static Scenario city(String precoder, int uePorts, String duration) {
    return Scenario.load(
        Path.of("examples/city.yaml"),
        List.of(
            "duration=" + duration,
            "layout.sites=1",
            "layout.site_distance=200m",
            "users={count: 20, arrivals_per_second: 100, mean_stay: 200ms}",
            "radio.resource_blocks=10",
            "radio.relay_when_idle=true",
            "mac.grants_per_user=2",
            "fading.model=clustered",
            "arrays={bs_ports: 4, ue_ports: " + uePorts + "}",
            "mimo.precoder=" + precoder,
            "knowledge.bs={period: 5ms, delay: 4ms, error: 1dB"
                + (uePorts == 2 ? "}" : ", interference_window: 10ms, cqi_table: 2}"),
            "traffic={model: ftp3, file_size: 4kB, files_per_second: 40}",
            "mobility={model: constant-velocity, speed: 200m/s, update_period: 10ms}",
            "scheduler.mode=hybrid",
            "traces={grants: true, packets: true, sinr: true}",
            "report=false"));
  }

  @ParameterizedTest
  @CsvSource({"zero-forcing, 2", "codebook, 3"})
  void resumedRunOnThreadsAndVectorsHasTheSameBytes(
      String precoder, int uePorts, @TempDir Path folder) throws IOException {
    Path one = folder.resolve("one");
    Path several = folder.resolve("several");
    try {
      System.setProperty("cnoma.vector", "off");
      new Run().threads(1).start(city(precoder, uePorts, "70ms"), one);
      new Run().threads(3).start(city(precoder, uePorts, "35ms"), several);
      new Run().threads(2).resume(several, List.of("duration=57ms"));
      System.setProperty("cnoma.vector", "on");
      new Run().threads(2).resume(several, List.of("duration=70ms"));
    } finally {
      System.clearProperty("cnoma.vector");
    }
    assertThat(Folders.sum(Folders.rows(one, "grants"), "retransmission")).isPositive();
    assertThat(Folders.results(several)).isEqualTo(Folders.results(one));
  }
}
