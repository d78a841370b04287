package org.cnoma.input;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The decimal mark of a table.
 *
 * @param doubtful whether the mark is a guess, because no number shows it and the delimiter allows
 *     both a comma and a point
 */
record DecimalMark(boolean isComma, boolean doubtful) {
  /** In 1,234 and 1.234, the mark may be either a decimal mark or a thousands separator. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /**
   * Takes the mark that most of the unambiguous numbers have. On a tie, it takes a comma in a table
   * with semicolons, and a point otherwise.
   */
  static DecimalMark of(List<String> rows, Delimiter delimiter) {
    int commasOverPoints = 0;
    for (String row : rows) {
      List<String> fields = delimiter.split(row);
      for (String field : fields == null ? List.<String>of() : fields) {
        if (Numbers.parse(field.replace(',', '.')).isPresent() && !isAmbiguous(field)) {
          commasOverPoints += (field.contains(",") ? 1 : 0) - (field.contains(".") ? 1 : 0);
        }
      }
    }
    return commasOverPoints == 0
        ? new DecimalMark(delimiter == Delimiter.SEMICOLON, delimiter != Delimiter.COMMA)
        : new DecimalMark(commasOverPoints > 0, false);
  }

  /** Whether a field such as 1,500 is ambiguous, because no other number shows the decimal mark. */
  boolean mayHaveThousands(String field) {
    return doubtful && isAmbiguous(field);
  }

  /**
   * Whether a field such as 1,500 has a thousands separator, judged by the table's decimal mark.
   */
  boolean hasThousands(String field) {
    return field.indexOf(isComma ? '.' : ',') >= 0 && isAmbiguous(field);
  }

  private static boolean isAmbiguous(String field) {
    return AMBIGUOUS.matcher(field).matches();
  }
}
