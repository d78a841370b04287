package org.cnoma.channel.replay;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.cnoma.channel.replay.Replays.channel;
import static org.cnoma.channel.replay.Replays.model;
import static org.cnoma.channel.replay.Replays.snrDb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.cnoma.Shared;
import org.cnoma.channel.ChannelModel;
import org.cnoma.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FadingFileTest {
  private static final String SHAPE =
      ", fading_file_rbs: 3, fading_file_samples: 10, fading_file_window: 4ms";

  @TempDir Path folder;

  private String fad(String lines) throws IOException {
    Path file = Files.writeString(folder.resolve("test.fad"), lines.replace('|', '\n'));
    return "fading_file: '" + file + "'";
  }

  /** The gain in dB is ten times the RB plus the sample. */
  private String ramps() throws IOException {
    return fad(
            IntStream.range(0, 30).mapToObj(i -> i + (i % 10 == 9 ? " |" : " ")).collect(joining()))
        + SHAPE;
  }

  @Test
  void linkPlaysWindowsOfItsOwnFromAnywhereInTheFile() throws IOException {
    ChannelModel model = model(ramps() + ", mean_snr: -10dB");
    double[] samples = snrDb(channel(model, 2), 0, 400);
    Set<Long> starts = new HashSet<>();
    for (int tti = 0; tti < samples.length; tti++) {
      long start = Math.round(samples[tti - tti % 4]);
      starts.add(start);
      assertThat(samples[tti]).isCloseTo(start + tti % 4, within(1e-5));
    }
    assertThat(starts).containsExactlyInAnyOrder(0L, 1L, 2L, 3L, 4L, 5L, 6L);
    assertThat(snrDb(channel(model, 2), 1, 400)).isNotEqualTo(samples);
  }

  @Test
  void fadingMultipliesAReplayedSnr() throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), "time_ms,snr\n0,7\n1,-2\n");
    double[] alone = snrDb(channel(model(ramps() + ", mean_snr: 0dB"), 1), 0, 2);
    assertThat(snrDb(channel(model(ramps() + ", file: '" + log + "'"), 1), 0, 2))
        .containsExactly(new double[] {alone[0] + 7, alone[1] - 2}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "'1 2 3|4 5', 2, 'wrong size: 5 values on 2 lines'",
    "'1 2|3 4|5 6', 2, 'wrong size: 6 values on 3 lines'",
    "'1 2 3|4 x 6', 2, test.fad:2",
    "'1 2 3', 1, do not cover"
  })
  void badFileGetsItsCause(String lines, int rbs, String message) throws IOException {
    String keys = fad(lines) + ", fading_file_samples: 3, fading_file_rbs: " + rbs;
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> model(keys))
        .withMessageContaining(message);
  }

  @Test
  void headOfARealFileHasTheWrongSize() {
    String keys = "fading_file: '" + Shared.file("samples/epa-3kmph-head.fad") + "'";
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> model(keys))
        .withMessageContaining("200 values on 1 line, where 100 RBs of 10000 samples need 1000000");
  }
}
