package org.cnoma.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVRecord;
import org.cnoma.cli.Cli;

/** The folders that the releases stored, and what must hold once one has been resumed. */
public final class StoredRuns {
  public static final Path FOLDER = Path.of("traces/samples/release-1");

  /** Release 1's results for the runs with a plug-in, had they not been stopped. */
  public static final Path UNBROKEN = FOLDER.resolve("unbroken");

  private static final Pattern TOP_LEVEL_NUMBER =
      Pattern.compile("^  \"(\\w+)\" ?: (-?\\d[^,\\s]*)", Pattern.MULTILINE);

  private StoredRuns() {}

  /** Copies a run or sweep of release 1 into a folder, with the input files beside it. */
  public static Path copy(String name, Path into) throws IOException {
    return copy(FOLDER.resolve(name), into);
  }

  /** The same for one of any release. */
  public static Path copy(Path stored, Path into) throws IOException {
    copyTree(stored.resolveSibling("inputs"), into.resolve("inputs"));
    return copyTree(stored, into.resolve(stored.getFileName()));
  }

  /** Finishes a run, and gives its notices. None may blame a file, since all are sound. */
  static List<String> resume(Path run) {
    List<String> notices = new ArrayList<>();
    assertThat(new Run().notices(notices::add).resume(run).finished()).isTrue();
    assertThat(notices).noneMatch(notice -> notice.contains(".bin") || notice.contains(".csv"));
    return notices;
  }

  /** A resumed run has the traces and the numbers that its release gave when nothing stopped it. */
  static void assertAsUnbroken(Path stored, Path run) throws IOException {
    assertTracesAsUnbroken(stored, run);
    assertThat(summary(run))
        .containsAllEntriesOf(numbers(Files.readString(unbroken(stored, ".json"))));
    assertBalancedAndAnalysed(run);
  }

  static void assertBalancedAndAnalysed(Path run) throws IOException {
    assertBitsBalance(run);
    Map<String, String> summary = summary(run);
    summary.keySet().retainAll(List.of("ttis", "delivered_bits", "qos_violations", "median_bps"));
    assertThat(numbers(Cli.succeed("analyze", run, "--json"))).containsAllEntriesOf(summary);
  }

  /** What the release gave for a stored folder, had it not been stopped. */
  public static Path unbroken(Path stored, String ending) {
    return stored.resolveSibling("unbroken").resolve(stored.getFileName() + ending);
  }

  /** A sweep's table has the expected rows and values. It may have more columns. */
  public static void assertResults(Path sweep, Path expected) throws IOException {
    List<CSVRecord> found = Folders.rows(sweep, "results");
    List<CSVRecord> wanted =
        Folders.rows(expected.getParent(), expected.getFileName().toString().replace(".csv", ""));
    assertThat(found).hasSameSizeAs(wanted);
    for (int i = 0; i < wanted.size(); i++) {
      assertThat(found.get(i).toMap()).containsAllEntriesOf(wanted.get(i).toMap());
    }
  }

  /** Copies a folder with all that is in it, and gives the copy. */
  public static Path copyTree(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
    return to;
  }

  /** The numbers at the top level of a summary or an analysis, as they are written. */
  public static Map<String, String> numbers(String json) {
    Map<String, String> numbers = new TreeMap<>();
    TOP_LEVEL_NUMBER.matcher(json).results().forEach(n -> numbers.put(n.group(1), n.group(2)));
    assertThat(numbers).containsKey("ttis");
    return numbers;
  }

  /** The numbers of a run's summary.json. */
  public static Map<String, String> summary(Path run) throws IOException {
    return numbers(Files.readString(run.resolve("summary.json")));
  }

  /** Each trace that {@code unbroken/NAME.sha256} lists has the bytes that its release gave it. */
  public static void assertTracesAsUnbroken(Path stored, Path folder) throws IOException {
    List<String> digests = Files.readAllLines(unbroken(stored, ".sha256"));
    assertThat(digests).isNotEmpty();
    for (String line : digests) {
      String[] digestAndFile = line.split("  ", 2);
      assertThat(Fingerprints.of(text(folder.resolve(digestAndFile[1]))))
          .as("the SHA-256 of %s in %s", digestAndFile[1], stored)
          .isEqualTo(digestAndFile[0]);
    }
  }

  /**
   * Each trace keeps its columns, and its rows from before the checkpoint. Later rows either closed
   * the stopped run, or depend on decisions that a better scheduler may now make otherwise.
   */
  public static void assertNothingLost(Path stored, Path resumed, double checkpointSeconds)
      throws IOException {
    int kept = 0;
    for (String file : Folders.digests(stored).keySet()) {
      if (file.contains(".csv")) {
        String trace = file.substring(0, file.indexOf('.'));
        long early =
            Folders.rows(stored, trace).stream()
                .takeWhile(row -> writtenAtSeconds(row) < checkpointSeconds)
                .count();
        List<String> lines = text(stored.resolve(file)).lines().limit(1 + early).toList();
        assertThat(text(resumed.resolve(file)).lines().limit(1 + early))
            .as(file)
            .containsExactlyElementsOf(lines);
        kept += (int) early;
      }
    }
    assertThat(kept).as("rows from before the checkpoint").isPositive();
  }

  /** The summary and the traces count the same bits, and each offered bit is accounted for. */
  public static void assertBitsBalance(Path run) throws IOException {
    Map<String, String> summary = summary(run);
    long delivered = Long.parseLong(summary.get("delivered_bits"));
    assertThat(Folders.sum(Folders.rows(run, "throughput"), "bits")).isEqualTo(delivered);
    assertThat(Folders.sum(Folders.rows(run, "users"), "delivered_bits")).isEqualTo(delivered);
    assertThat(Folders.sum(Folders.rows(run, "cells"), "delivered_bits")).isEqualTo(delivered);
    if (summary.containsKey("offered_bits")) {
      long dropped = Long.parseLong(summary.get("dropped_bits"));
      long queued = Long.parseLong(summary.get("queued_bits"));
      assertThat(summary).containsEntry("offered_bits", "" + (delivered + dropped + queued));
    }
  }

  /** A row of users.csv is written when its user leaves, and one of cells.csv at the very end. */
  private static double writtenAtSeconds(CSVRecord row) {
    return Stream.of("time_s", "end_s")
        .filter(row::isMapped)
        .map(column -> Double.parseDouble(row.get(column)))
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Compressed bytes depend on the machine's zlib, so traces are compared as text. */
  private static String text(Path trace) throws IOException {
    try (InputStream file = Files.newInputStream(trace);
        InputStream in = trace.toString().endsWith(".gz") ? new GZIPInputStream(file) : file) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
