package org.cnoma.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnoma.input.BadInputException;
import org.cnoma.settings.Settings;
import org.cnoma.traffic.Ledger.Packet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tests a backslash stands for a line end. */
class PacketFilesTest {
  private static final long MS = 1_000_000;
  private static final List<Packet> THREE_FRAMES =
      List.of(new Packet(0, 160_000), new Packet(40 * MS, 24_000), new Packet(80 * MS, 16_000));
  private static final String CAPTURE =
      """
      "No.","Time","Source","Destination","Protocol","Length","Info"
      "1","0.000000","10.0.0.2","192.0.2.7","TCP","100","GET, size=3"
      "2","0.010000","192.0.2.7","10.0.0.2","TCP","1500","data"
      "3","0.011000","10.0.0.2","192.0.2.7","TCP","60","[ACK]"
      "4","0.030000","192.0.2.7","10.0.0.2","TCP","340","data"
      """;

  @TempDir Path folder;
  private List<String> warnings = List.of();

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          25 [frames/second] Frame Rate\\0 [seconds] Initial Delay\\160000 bits I-Frame\\24000 bits P-Frame\\16000 bits B-Frame !
          1 H 20000 20 0.010\\2 P 3000 3 0.050\\3 P 2000 2 0.090 !
          1;H;20000;20;0,01;\\2;P;3000;3;0,05;\\3;P;2000;2;0,09; !
          time_ms,bits\\500,160000\\540,24000\\580,16000 !
          Size (bytes);Gap (ms)\\20000;40\\3000;40\\2000;40 !
          frame.time_epoch,frame.len\\1000.00,20000\\1000.04,3000\\1000.08,2000 !
          Time,Length\\23:59:59.960,20000\\00:00:00.000,3000\\00:00:00.040,2000 !
          timestamp,bytes\\1700000000000,20000\\1700000000040,3000\\1700000000080,2000 !
          t_usec,bytes\\0,20000\\40000,3000\\80000,2000 ! columns: {time: t_usec}
          {"frames": [{"pkt_size": "20000", "pts_time": "0"},\\{"pkt_size": "3000", "pts_time": "0.04"}, {"pkt_size": "2000", "pts_time": "0.08"}]} !
          [PACKET]\\size=20000\\[PACKET]\\size=3000\\[PACKET]\\size=2000\\[FORMAT]\\size=26000 ! frames_per_second: 25
          pts_time,size\\0,20000\\0.08,2000\\0.04,3000 !
          when,kB\\0,20\\4,3\\8,2 ! columns: {time: when, size: kB}, time_unit: 10ms, size_unit: 1kB
          7 20000 0\\9 3000 40\\8 2000 80 ! columns: {time: 3, size: 2}, time_unit: 1ms
          20000,40\\3000,40\\2000,40 ! columns: {gap: 2}, time_unit: 1ms
          20000,I,\\\\3000,P\\2000,B ! frames_per_second: 25
          packet|pts_time=0.000000|size=20000\\packet|pts_time=0.080000|size=2000\\packet|pts_time=0.040000|size=3000 !
          packet|pts_time=0|dts_time=-0.08|size=20000\\packet|pts_time=0.08|dts_time=-0.04|size=3000\\packet|pts_time=0.04|dts_time=0|size=2000 !
          [FRAME]\\pts_time=0\\pkt_size=20000\\[/FRAME]\\[FRAME]\\pts_time=0.04\\pkt_size=3000\\[/FRAME]\\[FRAME]\\pts_time=0.08\\pkt_size=2000\\[/FRAME]\\[FORMAT]\\filename=a.mp4\\size=26000 !
          {"packets": [{"pts_time": "0.0", "size": "20000"},\\{"pts_time": "0.04", "size": "3000"}, {"pts_time": "0.08", "size": "2000"}]} !
          """)
  void aFileThatSaysWhatItHoldsIsReadWithoutAWarning(String text, String keys) throws IOException {
    assertThat(arrivals(text, keys == null ? "" : keys, 0)).isEqualTo(THREE_FRAMES);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          0.000000,20000\\0.040000,3000\\0.080000,2000 ! bytes in column 2 and times (in s) in column 1
          0.000000,20000\\0.080000,2000\\0.040000,3000 ! times (in s) in column 1
          20,20000\\60,3000\\100,2000 ! bytes in column 2 and times (in ms) in column 1
          0.04 20000\\0.04 3000\\0.04 2000 ! gaps (in s) in column 1
          20000,0\\3000,0.04\\2000,0.08 ! bytes in column 1 and times (in s) in column 2
          1 I 0 20000\\2 P 80 2000\\3 B 40 3000 ! bytes in column 4 and times (in ms) in column 3
          frame,0.000000,20000,I,side_data,\\side_data,SEI\\\\frame,0.040000,3000,B\\frame,0.080000,2000,P ! bytes in column 3
          packet,video,0,0,0.000000,-1024,-0.080000,512,0.040000,20000,48,K_\\packet,video,0,1024,0.080000,-512,-0.040000,512,0.040000,3000,20048,__\\packet,video,0,512,0.040000,0,0.000000,512,0.040000,2000,23048,__ ! bytes in column 10 and times (in s) in column 7
          """)
  void aGuessAtColumnsWithoutNamesIsAnnounced(String text, String guess) throws IOException {
    assertThat(arrivals(text, "", 0)).isEqualTo(THREE_FRAMES);
    assertThat(warnings).singleElement().asString().contains(guess, "traffic.columns.time");
  }

  @Test
  void aCaptureGivesThePacketsToOneAddress() throws IOException {
    assertThat(arrivals(CAPTURE, "", 0))
        .containsExactly(new Packet(0, 12_000), new Packet(20 * MS, 2720));
    assertThat(warnings).singleElement().asString().contains("10.0.0.2", "92%", "traffic.downlink");
    assertThat(arrivals(CAPTURE, "downlink: 192.0.2.7", 0))
        .containsExactly(new Packet(0, 800), new Packet(11 * MS, 480));
    assertThat(arrivals(CAPTURE, "downlink: all", 0)).hasSize(4);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aQuotationMarkAfterABackslashStaysInItsField() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "Time,Info,Length\n0,\"a \\\"b\\\", c\",70\n");
    Ledger ledger =
        new Ledger(Ledger.traffic("model: replay, loop: false, file: '" + file + "'"), 1, 0);
    ledger.flow.start(0);
    ledger.runUntil(MS);
    assertThat(ledger.offeredBits).isEqualTo(560);
  }

  @Test
  void eachUserGetsItsOwnDownlinkRows() throws IOException {
    String rows = "time_s,ue,dir,bytes\\0,9,DL,10\\0.001,9,UL,99\\0.005,9,DL,20\\0.002,4,DL,30";
    assertThat(arrivals(rows, "", 0)).containsExactly(new Packet(2 * MS, 240));
    assertThat(arrivals(rows, "", 1)).containsExactly(new Packet(0, 80), new Packet(5 * MS, 160));
    assertThat(arrivals(rows, "", 2)).isEqualTo(arrivals(rows, "", 0));
  }

  @ParameterizedTest
  @CsvSource({"'cellId,rnti', ''", "'site,ue', 'columns: {user: site+ue}'"})
  void equalNumbersInTwoCellsAreTwoUsers(String headings, String keys) throws IOException {
    String rows = "time," + headings + ",bytes\\0,10,1,100\\0,9,1,30";
    assertThat(arrivals(rows, keys, 0)).containsExactly(new Packet(0, 240));
    assertThat(arrivals(rows, keys, 1)).containsExactly(new Packet(0, 800));
  }

  @Test
  void aDirectionIsKnownByItsValuesUnderAnyHeading() throws IOException {
    assertThat(arrivals("time,type,bytes\\0,UL,99\\0,DL,10", "", 0))
        .containsExactly(new Packet(0, 80));
    assertThat(warnings).singleElement().asString().contains("uplink rows are left out");
  }

  @Test
  void rowsWithoutAUserAreAnnouncedUnlessNoRowHasOne() throws IOException {
    assertThat(arrivals("time,ue,bytes\\0,1,10\\0,,20", "", 1)).containsExactly(new Packet(0, 160));
    assertThat(warnings).singleElement().asString().contains("the user is missing in 1 row");
    assertThat(arrivals("time,ue,bytes\\0,,10\\0,,20", "", 1)).hasSize(2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void kilobytesDoNotPassForBytes() {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> arrivals("time,size_kB\\0,20", "columns: {size: size_kB}", 0))
        .withMessageContaining("traffic.size_unit");
  }

  @Test
  void theLegacyReaderKeepsToBytesAndGapsAndTakesEveryRow() throws IOException {
    assertThat(arrivals("1,50\\2,30", "reader: legacy", 0))
        .containsExactly(new Packet(0, 8), new Packet(50_000 * MS, 16));
    assertThat(arrivals(CAPTURE, "reader: legacy", 0)).hasSize(4);
  }

  @Test
  void anEntryOfFfprobeWithoutASizeIsWarnedOf() throws IOException {
    assertThat(
            arrivals(
                "packet|pts_time=0|size=5\\packet|pts_time=1\\packet|pts_time=2|size=6", "", 0))
        .containsExactly(new Packet(0, 40), new Packet(2000 * MS, 48));
    assertThat(warnings).singleElement().asString().contains("packets.txt:3", "no size");
  }

  @Test
  void aGdfFileWaitsForItsInitialDelay() throws IOException {
    assertThat(arrivals("10 [frames/second]\\2 [seconds]\\8 bits I\\3 bytes P", "", 0))
        .containsExactly(new Packet(2000 * MS, 8), new Packet(2100 * MS, 24));
  }

  @Test
  void timesThatSeemNotToBeSecondsAreWarnedOf() throws IOException {
    arrivals("time,bytes\\0,100\\20,100\\40,100", "", 0);
    assertThat(warnings).singleElement().asString().contains("20 s apart", "traffic.time_unit");
    arrivals("time_s,bytes\\0,100\\20,100\\40,100", "", 0);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aSmallStepBackIsSortedButGapsDoNotPassForTimes() throws IOException {
    assertThat(arrivals("time,bytes\\0,20000\\0.08,2000\\0.04,3000", "", 0))
        .isEqualTo(THREE_FRAMES);
    assertThat(warnings).singleElement().asString().contains("steps back in 1 row");
    String gaps =
        IntStream.range(0, 30)
            .mapToObj(i -> "0.0" + i % 7 + ",100\\")
            .collect(Collectors.joining());
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> arrivals("Time,Length\\" + gaps, "", 0))
        .withMessageContaining("traffic.columns.gap");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          time_s;bytes\\0;2,000\\1;1,000 ! ambiguous
          time,bytes,direction\\0,10,in\\1,20,out ! set traffic.downlink
          5,300,400\\3,100,700\\4,200,100 ! traffic.columns.size
          when,weight\\0,100 ! traffic.columns.size
          2000,I\\300,P ! traffic.frames_per_second
          25 [frames/second]\\0 [seconds]\\many bits I ! packets.txt:3
          """)
  void whatCannotBeToldIsAsked(String text, String message) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> arrivals(text, "", 0))
        .withMessageContaining(message);
  }

  private List<Packet> arrivals(String text, String keys, int ue) throws IOException {
    Path file = Files.writeString(folder.resolve("packets.txt"), text.replace('\\', '\n'));
    Settings settings =
        Settings.parse("traffic: {model: replay, loop: false, file: '" + file + "', " + keys + "}");
    TrafficSettings traffic = TrafficSettings.read(settings, () -> false);
    settings.finish(TrafficSettings.SETTINGS);
    warnings = settings.warnings();
    Ledger ledger = new Ledger(traffic, Long.MAX_VALUE, ue);
    ledger.flow.start(0);
    ledger.runUntil(100_000 * MS);
    return ledger.arrivals;
  }
}
