package org.cnoma.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads, copies and compares run folders. */
public final class Folders {
  /** A small scenario with packets, HARQ, arrivals and every trace. */
  public static final Path BUSY = Path.of("src/test/resources/org/cnoma/campaign/busy.yaml");

  public static final Path PAPER_CELL = Path.of("examples/paper-cell.yaml");

  private static final CSVFormat CSV = CSVFormat.RFC4180.builder().setHeader().get();

  private Folders() {}

  /** The digest of each file that a scenario fixes, by name. */
  public static Map<String, String> results(Path folder) throws IOException {
    Map<String, String> digests = digests(folder);
    digests.keySet().removeAll(List.of("run.json", "checkpoint-previous.bin", "report.html"));
    return digests;
  }

  /** The digest of each file, by name. */
  public static Map<String, String> digests(Path folder) throws IOException {
    Map<String, String> digests = new TreeMap<>();
    for (Path file : files(folder)) {
      digests.put(file.getFileName().toString(), Fingerprints.of(file));
    }
    return digests;
  }

  /** Copies a folder's files to a new folder, and gives that. */
  public static Path copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (Path file : files(from)) {
      try {
        Files.copy(file, to.resolve(file.getFileName()));
      } catch (NoSuchFileException renamedByRunningRun) {
        Files.deleteIfExists(to.resolve(file.getFileName()));
      }
    }
    return to;
  }

  /** The rows of a trace, plain or compressed. Each must have a field for every column. */
  public static List<CSVRecord> rows(Path folder, String trace) throws IOException {
    Path plain = folder.resolve(trace + ".csv");
    try (InputStream in =
            Files.exists(plain)
                ? Files.newInputStream(plain)
                : new GZIPInputStream(Files.newInputStream(folder.resolve(trace + ".csv.gz")));
        CSVParser parser = CSV.parse(new InputStreamReader(in, UTF_8))) {
      List<CSVRecord> rows = parser.getRecords();
      assertThat(rows.stream().filter(row -> !row.isConsistent())).as(trace).isEmpty();
      return rows;
    }
  }

  /** The sum of a column. */
  public static double sum(List<CSVRecord> rows, String column) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(column))).sum();
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
