package org.cnoma.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final Column TIME = Column.required("time_s", "time");
  private static final Column SNR = Column.required("snr_db");
  private static final Column NOTE = Column.optional("note");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_s,snr_db\n0.5,-3.25\n1,1.125\n",
        "Time (s);SNR [dB]\r\n0,5;-3,25\r\n1;1,125\r\n",
        "time_s;snr_db\n0.5;-3.25\n1;1.125\n",
        "time_s\tsnr_db\n0,5\t-3,25\n1\t1,125",
        "time_s,snr_db\n\"0,5\",\"-3,25\"\n1,\"1,125\"\n",
        "% time  snr_db\n  0.5   -3.25 \n1\t1.125\n",
        "Drive test, May\n\nsnr_db, other, TIME\n-3.25, \"a, \"\"b\"\"\nc\", 0.5\n,,\n\n# pause\n1.125,5\" tyre,1,,\n",
        "sep=;\n\"time_s\";\"snr_db\"\n0,5;-3,25\n\"time_s\";\"snr_db\"\n1;1,125\n",
        "# snr_db,time_s\ntime_s,snr_db\n0.5,-3.25\n1,1.125\n"
      })
  void everyFormOfATableGivesTheSameNumbers(String text) throws IOException {
    assertThat(numbers(Table.open(file(text), TIME, SNR))).containsExactly(0.5, -3.25, 1.0, 1.125);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# time, then snr_db\n0.5,-3.25\n1,1.125\n",
        "A title,\n0.5,-3.25\n1,1.125\n",
        "# a trace\n0.5,-3.25\n1,1.125\n",
        "0,5;-3,25\n1;1,125\n",
        "0,5 -3,25\n1 1,125\n",
        "0.5, -3.25\n1, 1.125\n",
        "2024 drive test\n0.5,-3.25\n1,1.125\n",
        "snr_db,time\n-3.25,0.5\n1.125,1\n"
      })
  void aTableNeedsNoHeaderIfItsOrderIsKnown(String text) throws IOException {
    assertThat(numbers(Table.openHeaderless(file(text), TIME, SNR)))
        .containsExactly(0.5, -3.25, 1.0, 1.125);
  }

  @Test
  void aTableWithAnUnknownHeaderIsNotReadByPosition() {
    assertThatThrownBy(() -> Table.openHeaderless(file("sinr,when\n3,1\n"), TIME, SNR))
        .hasMessageContaining("no column time_s");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "z (km)",
        "Height [ft]",
        "z (feet)",
        "height_metres",
        "heigth",
        "weight_stong",
        "Strong weight"
      })
  void anOptionalColumnIsNotPassedOverForItsUnitOrASlip(String heading) {
    Column height = Column.optional("z", "z_m", "height");
    Column weight = Column.optional("weight_strong");
    assertThatThrownBy(() -> Table.open(file("time," + heading + "\n1,2\n"), TIME, height, weight))
        .hasMessageContaining(":1: the column '" + heading + "' is unknown; ");
  }

  @Test
  void otherColumnsMayShareAWordWithAnAbsentOne() throws IOException {
    Path file = file("time,snr_db,note_count,nose\n1,2,3,4\n");
    assertThat(numbers(Table.open(file, TIME, SNR, NOTE))).containsExactly(1.0, 2.0);
  }

  @Test
  void aRequiredColumnInAnotherUnitIsPointedOut() {
    assertThatThrownBy(() -> Table.open(file("time (ms),snr_db\n1,2\n"), TIME, SNR))
        .hasMessageContaining("'time (ms)' is unknown; convert it, and name it one of time_s");
  }

  @Test
  void aRowOfTotalsIsNotReadAsData() {
    String text = "place,time,snr_db\nyard,1,2\nroof,3,4\nTotal,4,6\n";
    assertThatThrownBy(() -> numbers(Table.open(file(text), TIME, SNR)))
        .hasMessageContaining(":4: the row 'Total' looks like a total");
  }

  @Test
  void aRowOfTotalsIsNotReadAsAName() {
    String text = "note,time,snr_db\nyard,1,2\nTotal,1,2\n";
    assertThatThrownBy(() -> numbers(Table.open(file(text), TIME, SNR, NOTE)))
        .hasMessageContaining(":3: the row 'Total' looks like a total");
  }

  @Test
  void aDamagedFirstRowIsNotTakenForATitle() {
    assertThatThrownBy(() -> numbers(Table.openHeaderless(file("x.5,3\n1,4\n"), TIME, SNR)))
        .hasMessageContaining(":1: column time_s");
  }

  @Test
  void aBadValueIsNamedWithFileLineAndColumn() {
    assertFault(
        "title\nTime,snr_db\n\n1,NaN\n",
        "t.csv:4: column snr_db: found 'NaN', expected a finite number");
    assertFault(
        "Time,snr_db\n-1,0\n", "t.csv:2: column Time: found '-1', expected a number from 0 to 10");
    assertFault("Time,snr_db\n#DIV/0!,0\n", "t.csv:2: column Time: found '#DIV/0!'");
    assertFault("Time,snr_db\n1\n", "t.csv:2: column snr_db: found nothing");
  }

  @Test
  void numbersThatCanBeReadInTwoWaysAreRefused() {
    assertFault("time,snr_db\n0.5,\"1,234\"\n", "thousands");
    assertFault("time;snr_db\n0,5;1.234\n", "thousands");
    assertFault("time,snr_db\n0,5,3\n", ":2: the row has 3 fields");
  }

  @Test
  void aWrongHeaderIsNamed() {
    assertFault(
        "Title\ntime,rsrp\n1,2\n", ":2: the header has no column snr_db; found 'time', 'rsrp'");
    assertFault("time,snr_db,SNR dB\n", "column snr_db twice");
    assertFault("", "has no header row");
    assertFault("time,snr_db\n1,\"2\n3,4\n", ":2: a quotation mark is not closed");
  }

  @Test
  void missingValuesAndColumnsShow() throws IOException {
    try (Table table = Table.open(file("time,snr_db\n1,-\n"), TIME, SNR, NOTE)) {
      assertThat(table.next()).isTrue();
      assertThat(table.has(NOTE)).isFalse();
      assertThat(List.of(table.isMissing(TIME), table.isMissing(SNR), table.isMissing(NOTE)))
          .containsExactly(false, true, true);
    }
  }

  @Test
  void rowsPastTheLookAheadKeepTheirLineNumbers() {
    assertFault("time,snr_db\n" + "1,2\n".repeat(500) + "x,2\n", "t.csv:502: column time");
  }

  @Test
  void aDamagedTableIsReadOrRefused() throws IOException {
    String valid = "Title\ntime;snr_db;note\n0,5;-3;\"a;b\"\n# pause\n1;2e1;\n";
    Fuzzer.run(folder.resolve("t.csv"), valid, 500, file -> numbers(Table.open(file, TIME, SNR)));
    Fuzzer.run(
        folder.resolve("t.csv"),
        "0.5,-3\n1,2\n",
        500,
        file -> numbers(Table.openHeaderless(file, TIME, SNR)));
  }

  private void assertFault(String text, String message) {
    assertThatThrownBy(() -> numbers(Table.open(file(text), TIME, SNR)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text);
  }

  private static List<Double> numbers(Table table) {
    List<Double> numbers = new ArrayList<>();
    try (table) {
      while (table.next()) {
        numbers.add(table.number(TIME, 0, 10));
        numbers.add(table.number(SNR));
      }
    }
    return numbers;
  }
}
