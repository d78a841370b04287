package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.cnoma.scenario.Scenario;
import org.cnoma.traffic.PacketFate;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One user at an SNR of 3 gets 2 bit/s/Hz, which is 18,000 bits in each TTI. If a packet takes
 * exactly D TTIs at load r, its mean delay is 1/2 + r D / (2 (1 - r)) + D: the wait for a TTI to
 * start, the Pollaczek-Khinchine wait, and its own service.
 */
class QueueingDelayTest {
  private static final int TTI_BITS = 18_000;
  private static final int BATCHES = 20;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"cnoma, 0.3, 1", "cnoma, 0.7, 1", "round-robin, 0.5, 3", "cnoma-pf, 0.5, 1"})
  void meanDelayIsThatOfTheSlottedMd1Queue(String scheduler, double load, int serviceTtis)
      throws IOException {
    Path log = Files.writeString(folder.resolve("snr.csv"), "time_s,snr_linear\n0,3\n");
    Network network =
        Scenario.parse(
                String.join(
                    "\n",
                    "channel: {model: replay, file: '" + log + "'}",
                    "scheduler: {name: " + scheduler + "}",
                    "traffic:",
                    "  model: poisson",
                    "  packet_size: " + serviceTtis * TTI_BITS + "bit",
                    "  rate: " + Math.round(load * TTI_BITS) + "kbit/s"))
            .newNetwork();
    double[] means = new double[BATCHES];
    DoubleSummaryStatistics[] delays = new DoubleSummaryStatistics[1];
    network
        .traces()
        .packets()
        .subscribe(
            packet -> {
              assertThat(packet.fate() == PacketFate.DELIVERED).isTrue();
              delays[0].accept((packet.endNanos() - packet.arrivalNanos()) / 1e6);
            });
    for (int batch = 0; batch < BATCHES; batch++) {
      delays[0] = new DoubleSummaryStatistics();
      network.runUntil((batch + 1) * 15_000L);
      means[batch] = delays[0].getAverage();
    }

    double expected = 0.5 + load * serviceTtis / (2 * (1 - load)) + serviceTtis;
    double mean = Arrays.stream(means).average().orElseThrow();
    double squares = Arrays.stream(means).map(x -> (x - mean) * (x - mean)).sum();
    double standardError = Math.sqrt(squares / (BATCHES - 1) / BATCHES);
    assertThat(standardError).isLessThan(0.01 * expected);
    assertThat(mean).isCloseTo(expected, within(4 * standardError));
  }
}
