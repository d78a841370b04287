package org.cnoma.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/**
 * Distinguishes a comment from a data row whose name starts with {@code #}, as in {@code
 * #1,120,30}.
 */
final class HashNames {
  private static final Pattern NAME = Pattern.compile("#[^\\s#]");

  private final Layout layout;
  private final List<Integer> numberPlaces;
  private final BooleanSupplier takes;
  private final Set<String> otherNames = new HashSet<>();
  private final boolean firstColumnHoldsNames;

  /** {@code rows} are the table's first rows. See {@link Table#takeHashNames} for the rest. */
  HashNames(Layout layout, List<String> rows, List<Integer> numberPlaces, BooleanSupplier takes) {
    this.layout = layout;
    this.numberPlaces = numberPlaces;
    this.takes = takes;
    for (String row : rows) {
      List<String> fields = Layout.isComment(row) ? null : layout.delimiter().split(row);
      if (fields != null && !fields.isEmpty() && !fields.get(0).isEmpty()) {
        otherNames.add(fields.get(0));
      }
    }
    firstColumnHoldsNames =
        !numberPlaces.contains(0)
            && (otherNames.isEmpty() || !otherNames.stream().allMatch(Layout::isNumber));
  }

  /**
   * Whether a line that looks like a comment is data. If other rows have the name {@code a}, then
   * {@code #a} is a row that was commented out.
   */
  boolean isRow(String line) {
    List<String> fields = firstColumnHoldsNames ? layout.delimiter().split(line) : null;
    return fields != null
        && !fields.isEmpty()
        && fields.size() <= layout.header().size()
        && NAME.matcher(fields.get(0)).lookingAt()
        && !otherNames.contains(fields.get(0).substring(1))
        && numberPlaces.stream()
            .anyMatch(at -> at > 0 && at < fields.size() && Layout.startsWithNumber(fields.get(at)))
        && takes.getAsBoolean();
  }
}
