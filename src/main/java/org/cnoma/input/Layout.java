package org.cnoma.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table's delimiter and header, as found from its first lines.
 *
 * @param header the names of the columns, as written
 * @param firstRow the index of the first line that can hold data
 */
record Layout(Delimiter delimiter, List<String> header, int firstRow) {
  /** The number of columns that is assumed for a table whose rows differ in length. */
  static final int RAGGED_WIDTH = 100;

  private static final int MAX_RAGGED_CHARS = 2000;
  private static final Pattern NUMBER = Pattern.compile("[-+]?[.,]?\\d");

  /** Spreadsheet errors such as #DIV/0!. A row that starts with one must not pass for a comment. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("\"?#(N/A|NV|[A-Z/0]+[!?]|#+(?=[,;\t]))");

  /** The first line that names the required columns is the header, even in a comment. */
  static Optional<Layout> byHeader(List<String> lines, List<Column> columns) {
    Optional<Layout> commented = Optional.empty();
    for (int i = 0; i < lines.size(); i++) {
      if (commented.isPresent() && startsWithNumber(lines.get(i))) {
        String row = lines.get(i);
        return commented.filter(header -> header.fits(row));
      }
      Layout layout = asHeader(lines, i, columns);
      if (layout.matches(columns) > 0 && layout.lacks(columns).isEmpty()) {
        if (!isComment(lines.get(i))) {
          return Optional.of(layout);
        }
        commented = Optional.of(layout);
      }
    }
    return commented;
  }

  /**
   * The layout of a table without a header. The columns are in the given order, and the data start
   * at the first line that is mostly numbers. It is empty if the table has a header with other
   * names, since those may mean another order or other units.
   */
  static Optional<Layout> byPosition(List<String> lines, List<Column> columns) {
    List<String> names = columns.stream().map(Column::name).toList();
    Optional<FirstRow> first = firstRow(lines, Layout::delimiterOfNumbers);
    if (first.isEmpty()) {
      return lines.size() < TableLines.LOOK_AHEAD
          ? Optional.of(new Layout(Delimiter.COMMA, names, lines.size()))
          : Optional.empty();
    }
    return first
        .filter(row -> !row.underHeader())
        .map(row -> new Layout(row.delimiter(), names, row.index()));
  }

  /** Numbers the columns from 1, as {@link Table#openNumbered} says. It may find no columns. */
  static Layout numbered(List<String> lines, Pattern raggedRow, boolean underAnyHeader) {
    Predicate<String> isRagged =
        line -> line.length() <= MAX_RAGGED_CHARS && raggedRow.matcher(Words.trim(line)).matches();
    return firstRow(
            lines,
            line -> isRagged.test(line) ? Optional.of(Delimiter.COMMA) : delimiterOfNumbers(line))
        .filter(row -> underAnyHeader || !row.underHeader())
        .map(
            row -> {
              String line = lines.get(row.index());
              int width =
                  isRagged.test(line)
                      ? RAGGED_WIDTH
                      : Objects.requireNonNull(row.delimiter().split(line)).size();
              List<String> names =
                  IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList();
              return new Layout(row.delimiter(), names, row.index());
            })
        .orElse(new Layout(Delimiter.COMMA, List.of(), lines.size()));
  }

  /** The first line of data. The line above counts as a header if it has as many fields. */
  private record FirstRow(int index, Delimiter delimiter, boolean underHeader) {}

  private static Optional<FirstRow> firstRow(
      List<String> lines, Function<String, Optional<Delimiter>> delimiterOfData) {
    String above = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Optional<Delimiter> delimiter =
          isComment(line) ? Optional.empty() : delimiterOfData.apply(line);
      if (delimiter.isPresent()) {
        Delimiter found = delimiter.get();
        return Optional.of(
            new FirstRow(i, found, found.filledFields(above) == found.filledFields(line)));
      } else if (!isComment(line) && !Words.fold(line).isEmpty()) {
        above = line;
      }
    }
    return Optional.empty();
  }

  /**
   * The delimiter that gives the largest share of numeric fields, if that share is at least half.
   */
  private static Optional<Delimiter> delimiterOfNumbers(String line) {
    Optional<Delimiter> best = Optional.empty();
    double bestShare = 0;
    for (Delimiter delimiter : Delimiter.values()) {
      List<String> fields = delimiter.split(line);
      if (fields != null && fields.size() > 1) {
        long numbers = fields.stream().filter(Layout::isNumber).count();
        double share = numbers / (double) Math.max(1, delimiter.filledFields(line));
        if (share >= (delimiter == Delimiter.BLANKS ? 0.51 : 0.5) && share > bestShare) {
          best = Optional.of(delimiter);
          bestShare = share;
        }
      }
    }
    return best.or(() -> Optional.of(Delimiter.TAB).filter(single -> isNumber(Words.trim(line))));
  }

  /**
   * The error for a table without a usable header. It names the columns that the best line lacks.
   */
  static BadInputException noHeader(Path file, List<String> lines, List<Column> columns) {
    Layout best = new Layout(Delimiter.COMMA, List.of(), 0);
    for (int i = 0; i < lines.size(); i++) {
      Layout layout = asHeader(lines, i, columns);
      if (layout.matches(columns) > best.matches(columns)
          || (best.header.size() < 2 && layout.header.size() > 1)) {
        best = layout;
      }
    }
    List<String> lacking = best.lacks(columns);
    String wanted = String.join(", ", lacking.isEmpty() ? List.of(columns.get(0).name()) : lacking);
    if (best.header.isEmpty()) {
      return new BadInputException(file + ": has no header row; it needs the columns " + wanted);
    }
    List<String> found = best.header.stream().limit(40).map(Words::quote).toList();
    return new BadInputException(
        file
            + ":"
            + best.firstRow
            + ": the header has no column "
            + wanted
            + "; found "
            + String.join(", ", found)
            + best.lookalike(columns).map(advice -> "; " + advice).orElse(""));
  }

  /** Advice for the user, if an unused heading looks like a column that the table lacks. */
  Optional<String> lookalike(List<Column> columns) {
    List<Integer> places = columns.stream().map(this::indexOf).toList();
    List<Column> lacking =
        columns.stream()
            .filter(column -> column.need() != Column.Need.ALTERNATIVE && indexOf(column) < 0)
            .toList();
    return IntStream.range(0, header.size())
        .filter(place -> !places.contains(place))
        .mapToObj(header::get)
        .flatMap(heading -> lacking.stream().flatMap(column -> column.adviceOn(heading).stream()))
        .findFirst();
  }

  static boolean isComment(String line) {
    String text = Words.trim(line);
    boolean marked = text.startsWith("#") || text.startsWith("%") || text.startsWith("\"#");
    return marked && !SPREADSHEET_ERROR.matcher(text).lookingAt();
  }

  /** The place of a column, or -1. */
  int indexOf(Column column) {
    return column.indexIn(foldedHeader());
  }

  boolean isRepeated(int index) {
    List<String> folded = foldedHeader();
    return Collections.frequency(folded, folded.get(index)) > 1;
  }

  private List<String> foldedHeader() {
    return header.stream().map(Words::fold).toList();
  }

  private static Layout asHeader(List<String> lines, int index, List<Column> columns) {
    String line = lines.get(index).replaceFirst("^\\s*[#%]+ *", "");
    Layout best = new Layout(Delimiter.COMMA, List.of(), index + 1);
    for (Delimiter delimiter : Delimiter.values()) {
      List<String> fields = delimiter.split(line);
      if (fields != null) {
        Layout layout = new Layout(delimiter, fields, index + 1);
        int more = layout.matches(columns) - best.matches(columns);
        if (more > 0
            || (more == 0
                && best.header.size() < 2
                && fields.size() > 1
                && delimiter != Delimiter.BLANKS)) {
          best = layout;
        }
      }
    }
    return best;
  }

  private int matches(List<Column> columns) {
    List<String> folded = foldedHeader();
    return (int) columns.stream().filter(column -> column.indexIn(folded) >= 0).count();
  }

  /** Whether a data row fits this header. If not, the comment only mentioned the columns' names. */
  private boolean fits(String row) {
    int width = delimiter.filledFields(row);
    return width == header.size() || (width > 1 && delimiter != Delimiter.BLANKS);
  }

  private List<String> lacks(List<Column> columns) {
    List<String> names = new ArrayList<>();
    for (Column column : columns) {
      if (column.need() == Column.Need.REQUIRED && indexOf(column) < 0) {
        names.add(column.name());
      }
    }
    return names;
  }

  static boolean startsWithNumber(String line) {
    return NUMBER.matcher(Words.trim(line).replace("\"", "")).lookingAt();
  }

  static boolean isNumber(String field) {
    return Numbers.parse(field.replace(',', '.')).isPresent();
  }
}
