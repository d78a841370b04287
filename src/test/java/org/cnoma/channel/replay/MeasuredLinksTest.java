package org.cnoma.channel.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.cnoma.channel.replay.Replays.channel;
import static org.cnoma.channel.replay.Replays.model;
import static org.cnoma.channel.replay.Replays.warnings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.cnoma.channel.Channel;
import org.cnoma.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs with gains for each RB, between users, and of a relay to itself. */
class MeasuredLinksTest {
  private static final String PAIR =
      "time_s,ue,link,from_ue,rb,gain_db|0,0,bs,,,19|0,1,bs,,,-3|0,2,bs,,,0|0,1,d2d,0.0,,31";

  @TempDir Path folder;

  private String log(String rows) throws IOException {
    return Replays.log(folder, rows);
  }

  private static Channel start(String keys, int rbs, int users) {
    Channel channel = channel(model(keys, rbs), users);
    channel.advance(0);
    return channel;
  }

  private static double db(double ratio) {
    return 10 * Math.log10(ratio);
  }

  private static void assertRbs(Channel channel, int ue, double... expectedDb) {
    double[] snr = new double[channel.bands()];
    channel.snr(ue, snr);
    assertThat(Arrays.stream(snr).map(MeasuredLinksTest::db).toArray())
        .containsExactly(expectedDb, within(1e-9));
  }

  @Test
  void eachRbHasItsOwnSnrInWhateverOrderTheRowsCome() throws IOException {
    String rows = "time_ms,ue,rb,snr_db|0,0,1,-10|1,0,1,-11|0,0,0,20|0,1,,3|0,2,,4|0,2,1,5";
    Channel channel = start(log(rows), 2, 3);
    assertRbs(channel, 0, 20, -10);
    assertRbs(channel, 1, 3, 3);
    assertRbs(channel, 2, 4, 5);
    channel.advance(1);
    assertRbs(channel, 0, 20, -11);
  }

  @ParameterizedTest
  @CsvSource({
    "'subband,snr|0,0,1|0,1,2|0,2,3', ''",
    "'subband,snr|0,1,1|0,2,2|0,3,3', ''",
    "'rb,snr|0,0,1|0,2,2|0,4,3', ''",
    "'rb,snr|0,0,1|0,1,2|0,2,3', ', subband_rbs: 2'",
    "'part,snr|0,0,1|0,1,2|0,2,3|0,3,4', ', columns: {rb: part}, subband_rbs: 2'"
  })
  void subBandsCoverTheirRbs(String rows, String keys) throws IOException {
    assertRbs(start(log("time," + rows) + keys, 5, 1), 0, 1, 1, 2, 2, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "'time,rb,snr|0,0,1|0,1,2', radio.resource_blocks",
    "'time,rb,snr|0,0,1|0,1,2|0,7,2', even steps",
    "'time,ue,rb,snr|0,a,0,1|0,a,1,2|0,b,0,2', has no value for rb 1",
    "'time,ue,link,snr|0,0,bs,1|0,0,d2d,2', from_ue",
    "'time,ue,link,snr|0,0,bs,1|0,0,relay,2', 'bs, d2d or si'",
    "'time,ue,link,from_ue,snr|0,0,bs,,1|0,0,d2d,7,2', from the base station"
  })
  void logThatLacksAGainIsRefused(String rows, String cause) throws IOException {
    String log = log(rows);
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> model(log, 3))
        .withMessageContaining(cause);
  }

  @Test
  void d2dRowHoldsBothWaysUnlessTheOtherWayIsGiven() throws IOException {
    Channel channel = start(log(PAIR + "|0,0,d2d,2,,7|0,2,d2d,0,,8") + ", snr_offset: 2dB", 2, 3);
    assertRbs(channel, 0, 21);
    assertThat(db(channel.d2dGain(0, 1))).isCloseTo(31, within(1e-9));
    assertThat(db(channel.d2dGain(1, 0))).isCloseTo(31, within(1e-9));
    assertThat(db(channel.d2dGain(2, 0))).isCloseTo(7, within(1e-9));
    assertThat(db(channel.d2dGain(0, 2))).isCloseTo(8, within(1e-9));
  }

  @Test
  void pairWithoutRowsHasNoLinkUnlessTheUserAsksForOne() throws IOException {
    assertThat(start(log(PAIR), 2, 3).d2dGain(1, 2)).isZero();
    assertThat(warnings(log(PAIR))).contains("no d2d rows for 2 of 3 pairs");
    Channel filled = start(log(PAIR) + ", mean_d2d: 6dB", 2, 3);
    assertThat(filled.d2dGain(1, 2)).isPositive();
    assertThat(db(filled.d2dGain(0, 1))).isCloseTo(31, within(1e-9));
  }

  @Test
  void selfInterferenceOutlastsAGapThatEndsTheOtherLinks() throws IOException {
    Channel channel = start(log(PAIR + "|0,0,si,,,-7|1,0,bs,,,19") + ", max_gap: 1ms", 2, 3);
    channel.advance(5);
    assertThat(channel.d2dGain(0, 1)).isZero();
    assertThat(db(channel.selfInterference(0))).isCloseTo(-7, within(1e-9));
  }

  @Test
  void d2dRowsOfRbsGiveTheirMeanToPairOn() throws IOException {
    String log = log(PAIR + "|0,2,d2d,0,0,10|0,2,d2d,0,1,20");
    Channel channel = start(log, 2, 3);
    double[] gains = new double[2];
    channel.d2dGainOnBands(0, 2, new int[] {1, 0}, 2, gains);
    assertThat(gains).containsExactly(new double[] {100, 10}, within(1e-9));
    assertThat(channel.d2dGain(0, 2)).isCloseTo(55, within(1e-9));
    assertThat(channel.spreadsRelayPower()).isTrue();
    assertThat(start(log + ", spread_relay_power: false", 2, 3).spreadsRelayPower()).isFalse();
  }

  @Test
  void furtherUsersReplayTheWholeSceneAtOneMoment() throws IOException {
    StringBuilder rows = new StringBuilder("time_ms,ue,from_ue,snr");
    for (int ms = 0; ms < 50; ms++) {
      rows.append("|" + ms + ",0,," + ms + "|" + ms + ",1,," + ms + "|" + ms + ",0,1," + ms);
    }
    Channel channel = start(log(rows.toString()), 2, 6);
    for (int ue = 0; ue < 6; ue++) {
      assertRbs(channel, ue, db(channel.d2dGain(ue, ue ^ 1)));
      assertThat(channel.d2dGain(ue, (ue + 2) % 6)).isZero();
    }
  }
}
