package org.cnoma.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/**
 * The character between the fields of a row. Delimiters are tried in this order, so those that
 * cannot occur in a number come first.
 */
enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  BLANKS(' ');

  private final char mark;

  Delimiter(char mark) {
    this.mark = mark;
  }

  /** The trimmed fields of a row, or null if its quotes are not closed. */
  @Nullable List<String> split(String row) {
    if (row.indexOf('"') >= 0) {
      List<String> fields = splitQuoted(row);
      // Some programs write a quotation mark inside a field as \" where CSV doubles it.
      return fields == null && row.contains("\\\"")
          ? splitQuoted(row.replace("\\\"", "\"\""))
          : fields;
    }
    String text = this == BLANKS ? row.replace('\t', ' ') : row;
    List<String> fields = new ArrayList<>();
    for (int start = 0; start <= text.length(); ) {
      int next = text.indexOf(mark, start);
      int end = next < 0 ? text.length() : next;
      add(fields, text.substring(start, end));
      start = end + 1;
    }
    return fields;
  }

  /** How many fields of a row are not empty. */
  int filledFields(String row) {
    List<String> fields = split(row);
    return fields == null ? 0 : (int) fields.stream().filter(field -> !field.isEmpty()).count();
  }

  private @Nullable List<String> splitQuoted(String row) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(mark).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(row, format)) {
      List<String> fields = new ArrayList<>();
      parser.forEach(record -> record.forEach(field -> add(fields, field)));
      return fields;
    } catch (IOException | UncheckedIOException openQuote) {
      return null;
    }
  }

  private void add(List<String> fields, String field) {
    String trimmed = Words.trim(field);
    if (this != BLANKS || !trimmed.isEmpty()) {
      fields.add(trimmed);
    }
  }
}
