package org.cnoma.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cnoma.analysis.Tiny.analyze;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.cnoma.analysis.stats.Analysis;
import org.cnoma.analysis.stats.Analyzer;
import org.cnoma.analysis.stats.Filter;
import org.cnoma.campaign.Folders;
import org.cnoma.cli.Cli;
import org.cnoma.scenario.TraceKind;
import org.cnoma.trace.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamagedTraceTest {
  @TempDir Path folder;

  @Test
  void cutOffLastLineIsReportedAndSkippedWithItsInterval() throws IOException {
    Path file = Tiny.ofThreeUsers(folder).file(TraceKind.THROUGHPUT);
    Files.writeString(file, Files.readString(file).stripTrailing());

    Cli result = Cli.run("analyze", folder, "--json");

    assertThat(result.exitCode()).isZero();
    assertThat(result.err()).contains("throughput.csv:7: the last line is cut off");
    assertThat(result.out()).contains("\"ttis\": 10,", "\"delivered_bits\": 10000,");
  }

  @Test
  void cutOffFirstLineOfAnIntervalCostsNoWholeOne() throws IOException {
    Path file = Tiny.ofThreeUsers(folder).file(TraceKind.THROUGHPUT);
    Files.writeString(file, Files.readString(file) + "0.03,0,0,12");

    assertThat(analyze(folder).get("delivered_bits").asLong()).isEqualTo(24_000);
  }

  @Test
  void compressedTraceCutAnywhereGivesTheTrueRateOfWhatIsLeft() throws IOException {
    Path plain = new Tiny(folder, "", Set.of()).writeSteady(3, 4, "all");
    byte[] whole = compress(plain, 1, 7, 13);
    long longest = 0;
    for (int length = 0; length <= whole.length; length++) {
      Files.write(folder.resolve("throughput.csv.gz"), Arrays.copyOf(whole, length));

      Analysis analysis = Analyzer.analyze(folder, Filter.none());

      long ttis = (long) analysis.summary().get(Metric.TTIS).orElseThrow();
      assertThat(analysis.summary().get(Metric.DELIVERED_BITS)).hasValue(3.0 * ttis);
      longest = Math.max(longest, ttis);
    }
    assertThat(longest).isEqualTo(40);
  }

  @Test
  void damagedHeaderOfALaterMemberIsNoEndOfFile() throws IOException {
    Tiny tiny = new Tiny(folder, "", Set.of());
    int second = compress(tiny.writeSteady(3, 4, "all"), 7).length;
    byte[] bytes = compress(tiny.writeSteady(3, 4, "all"), 7, 13);
    bytes[second] = 0;
    Files.write(folder.resolve("throughput.csv.gz"), bytes);

    assertRefused("throughput.csv.gz:8: the compressed data is damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",5000, | ,5x00,         | column bits: found '5x00', expected a whole number",
        ",5000, | ,-5000,        | column bits: expected a number from 0 up",
        ",5000, | ,,             | column bits: expected a number from 0 up",
        ",5000, | ,99999999999999999999, | column bits: found",
        ",5000, | ,              | ",
        ",5000, | ,\"5000,       | a quotation mark is not closed",
        "0.02,0,0,5000 | 0.02,0,7,5000 | column cell: found 7",
        "0.02,0,0,5000 | 0.92,0,0,5000 | the time from 0.01 s to 0.92 s"
      })
  void otherDamageNamesTheFileAndLine(String good, String bad, String message) throws IOException {
    Path file = Tiny.ofThreeUsers(folder).file(TraceKind.THROUGHPUT);
    Files.writeString(file, Files.readString(file).replace(good, bad));

    assertRefused("throughput.csv:5: " + (message == null ? "" : message));
  }

  @Test
  void linesAreCountedAcrossBlocksAndQuotedLineEnds() throws IOException {
    Path file = new Tiny(folder, "", Set.of()).writeSteady(10, 2000, "\"a,\n\"\"b\"");

    JsonNode json = analyze(folder);

    assertThat(Files.size(file)).isGreaterThan(1 << 20);
    assertThat(json.get("delivered_bits").asLong()).isEqualTo(450 * 2000);
    assertThat(json.at("/per_group/0/group").asText()).isEqualTo("a,\n\"b");
    Files.writeString(file, Files.readString(file).replace("\n20.00,9,", "\n20.00,8,"));
    assertRefused("throughput.csv:40000: user 8 is out of order");
  }

  @Test
  void byteOrderMarkAndWindowsLineEndsChangeNothing() throws IOException {
    Path file = Tiny.ofThreeUsers(folder).file(TraceKind.THROUGHPUT);
    JsonNode clean = analyze(folder);
    Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n") + "\r\n");

    assertThat(analyze(folder)).isEqualTo(clean);
  }

  private void assertRefused(String message) {
    Cli result = Cli.run("analyze", folder);
    assertThat(result.err()).contains(message);
    assertThat(result.exitCode()).isEqualTo(2);
  }

  /** Takes a file away, and gives gzip members that end after these lines. */
  private static byte[] compress(Path file, int... ends) throws IOException {
    List<String> lines = Files.readAllLines(file);
    Files.delete(file);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < ends.length; i++) {
      try (OutputStream member = new GZIPOutputStream(bytes)) {
        member.write(
            (String.join("\n", lines.subList(i == 0 ? 0 : ends[i - 1], ends[i])) + "\n")
                .getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({"delays, delay percentiles", "relays, relay links"})
  void finishedRunsTraceCutAtALineEndIsReported(String trace, String what) throws IOException {
    Path file = Folders.copy(Path.of("traces/samples/format-1"), folder).resolve(trace + ".csv");
    assertThat(Cli.run("analyze", folder).err()).doesNotContain("goes no further");
    List<String> lines = Files.readAllLines(file);
    Files.write(file, lines.subList(0, lines.size() / 2));

    assertThat(Cli.run("analyze", folder).err()).contains(what, trace + ".csv goes no further");
    assertThat(Cli.run("analyze", folder, "--cell", 0).err()).contains("goes no further");
  }
}
