package org.cnoma.trace;

import org.cnoma.input.Internal;

/** A user's text in a CSV file. */
@Internal
public final class CsvText {
  private static final String GUARDED = "=+-@\t\r'";

  private CsvText() {}

  /** The text as one field, quoted where need be, and guarded as {@link Column.Type#TEXT} says. */
  public static String field(String text) {
    boolean guard = !text.isEmpty() && GUARDED.indexOf(text.charAt(0)) >= 0;
    String guarded = guard ? "'" + text : text;
    // Where the list separator is a semicolon, an unquoted one would start a new cell.
    boolean plain = guarded.chars().allMatch(c -> c >= ' ' && c != ',' && c != ';' && c != '"');
    return plain ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
  }
}
