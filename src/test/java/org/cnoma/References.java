package org.cnoma;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** The project's own files of expected values. */
public final class References {
  private References() {}

  public static Path file(String name) {
    return Path.of("src", "test", "resources", "reference", name);
  }

  public static List<CSVRecord> rows(String name) throws IOException {
    return parse(Files.readString(file(name)));
  }

  /** The rows of a CSV text with a header. */
  public static List<CSVRecord> parse(String csv) throws IOException {
    return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv)).getRecords();
  }

  public static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
