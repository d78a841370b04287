package org.cnoma.trace.format;

import java.util.regex.Pattern;

/** Writes a user's text as a CSV field that a spreadsheet will not run as a formula. */
public final class CsvText {
  private static final String GUARDED = "=+-@\t\r'";

  private static final Pattern SIGNED_QUANTITY = Pattern.compile("[+-][\\d.]+[A-Za-z]*");

  private CsvText() {}

  /** As {@link #field}, but a value such as -10dB, which is no formula, stays as it was typed. */
  public static String value(String text) {
    return SIGNED_QUANTITY.matcher(text).matches() ? text : field(text);
  }

  /**
   * The text as one field, in quotes if it needs them. It may get a leading apostrophe, as {@link
   * TraceColumn.Type#TEXT} describes.
   */
  public static String field(String text) {
    boolean guard = !text.isEmpty() && GUARDED.indexOf(text.charAt(0)) >= 0;
    String guarded = guard ? "'" + text : text;
    // Where the list separator is a semicolon, an unquoted one would start a new cell.
    boolean plain = guarded.chars().allMatch(c -> c >= ' ' && c != ',' && c != ';' && c != '"');
    return plain ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
  }
}
