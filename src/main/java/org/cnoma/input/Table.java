package org.cnoma.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Streams the rows of a user's table. It finds the delimiter, the header and the decimal mark, and
 * passes over titles, comments and empty rows.
 *
 * <pre>{@code
 * try (Table table = Table.open(file, TIME, SNR)) {
 *   while (table.next()) {
 *     add(table.number(TIME, 0, 1e9), table.number(SNR));
 *   }
 * }
 * }</pre>
 */
@Internal
public final class Table implements AutoCloseable {
  private static final Set<String> MISSING =
      Set.of("", "-", "--", "na", "n/a", "#n/a", "nan", "-nan", "null", "none");

  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand |sub-?)?totals?|sum|summe|gesamt|totale|totaal) ?:?");

  private final TextInput input;
  private final TableLines lines;
  private final Layout layout;
  private final Map<Column, Integer> places = new HashMap<>();
  private final DecimalMark mark;
  private @Nullable HashNames hashNames;
  private boolean extraFields;
  private long lineNumber;
  private List<String> row = List.of();

  private Table(TextInput input, List<Column> columns, Function<List<String>, Layout> findLayout) {
    this.input = input;
    lines = new TableLines(input);
    layout = findLayout.apply(lines.first());
    lines.skipTo(layout.firstRow());
    lineNumber = lines.number();
    for (Column column : columns) {
      int place = layout.indexOf(column);
      if (place >= 0 && layout.isRepeated(place)) {
        throw fault("the header has the column " + column.name() + " twice");
      }
      places.put(column, place);
    }
    Optional<String> lookalike = layout.lookalike(columns);
    if (lookalike.isPresent()) {
      throw fault("the column " + lookalike.get());
    }
    mark = DecimalMark.of(firstRows(), layout.delimiter());
  }

  /** Opens a table whose header names the columns, in any order and among any others. */
  public static Table open(Path file, Column... columns) {
    return open(file, List.of(columns), true);
  }

  /**
   * Opens a table with or without a header. Without one, it must have these columns in this order.
   */
  public static Table openHeaderless(Path file, Column... columns) {
    return open(file, List.of(columns), false);
  }

  /**
   * Opens a table without a header, and names its columns 1, 2 and so on. The result is empty if no
   * row of numbers is found, or if a header stands above the first such row.
   *
   * @param raggedRow matches the comma-separated rows of a known log format, which count as data
   *     even if they are mostly words or differ in length
   * @param underAnyHeader whether to skip a header instead of giving an empty result
   */
  public static Optional<Table> openNumbered(Path file, Pattern raggedRow, boolean underAnyHeader) {
    Table table = open(file, List.of(), lines -> Layout.numbered(lines, raggedRow, underAnyHeader));
    if (table.header().isEmpty()) {
      table.close();
      return Optional.empty();
    }
    return Optional.of(table);
  }

  private static Table open(Path file, List<Column> columns, boolean needsHeader) {
    return open(
        file,
        columns,
        lines ->
            Layout.byHeader(lines, columns)
                .or(() -> needsHeader ? Optional.empty() : Layout.byPosition(lines, columns))
                .orElseThrow(() -> Layout.noHeader(file, lines, columns)));
  }

  private static Table open(
      Path file, List<Column> columns, Function<List<String>, Layout> findLayout) {
    TextInput input = TextInput.open(file);
    try {
      return new Table(input, columns, findLayout);
    } catch (BadInputException e) {
      input.close();
      throw e;
    }
  }

  /**
   * Reads a row such as {@code #1,120,30} as data instead of as a comment, if the first column
   * holds names.
   *
   * @param takes is asked at each such row whether to accept it
   * @param numbers columns of numbers or times, of which such a row must fill one
   */
  public void takeHashNames(BooleanSupplier takes, Column... numbers) {
    hashNames =
        new HashNames(layout, firstRows(), Stream.of(numbers).map(this::place).toList(), takes);
  }

  /**
   * From now on, ignores fields after the last heading, for a format that is known to have them.
   */
  public void allowExtraFields() {
    extraFields = true;
  }

  /** Moves to the next row that holds data. False at the end of the file. */
  public boolean next() {
    for (String line = lines.take(); line != null; line = lines.take()) {
      if (Layout.isComment(line) && (hashNames == null || !hashNames.isRow(line))) {
        continue;
      }
      lineNumber = lines.number();
      row = lines.finishRow(line, layout.delimiter());
      int width = row.size();
      while (width > 0 && row.get(width - 1).isEmpty()) {
        width--;
      }
      if (width > layout.header().size() && !extraFields) {
        throw fault(
            "the row has "
                + width
                + " fields, but the table has "
                + layout.header().size()
                + " columns");
      }
      if (width > 0 && !row.equals(layout.header())) {
        refuseTotal();
        return true;
      }
    }
    return false;
  }

  /**
   * Refuses a spreadsheet's row of totals. It would pass for data if the first column is not read
   * or holds names.
   */
  private void refuseTotal() {
    if (TOTAL.matcher(row.get(0)).matches()) {
      throw fault("the row " + Words.quote(row.get(0)) + " looks like a total; remove it");
    }
  }

  /** The names of the columns, as the file writes them. */
  public List<String> header() {
    return layout.header();
  }

  /** A column's name as the file writes it, or its usual name if the table lacks it. */
  public String heading(Column column) {
    return has(column) ? layout.header().get(place(column)) : column.name();
  }

  /**
   * Whether {@link #openNumbered} found rows that match its pattern, and so may differ in length.
   */
  public boolean allowsRaggedRows() {
    return layout.header().size() == Layout.RAGGED_WIDTH;
  }

  /** The file being read. */
  public Path file() {
    return input.file();
  }

  /** The place of a column in the {@link #header}, or -1. */
  public int place(Column column) {
    return places.computeIfAbsent(column, layout::indexOf);
  }

  /** Whether the table has this column. */
  public boolean has(Column column) {
    return place(column) >= 0;
  }

  /** Whether this row has no value here: no field, an empty one, or a mark such as NA or a dash. */
  public boolean isMissing(Column column) {
    String text = text(column);
    boolean number = !text.isEmpty() && Character.isDigit(text.charAt(0));
    return !number && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** The trimmed field, which is empty if the row has none. */
  public String text(Column column) {
    return text(place(column));
  }

  /** The trimmed field at an index of the {@link #header}, counted from 0. */
  public String text(int place) {
    return place >= 0 && place < row.size() ? row.get(place) : "";
  }

  /** Whether a field such as 1,500 is ambiguous, because no other number shows the decimal mark. */
  public boolean mayHaveThousands(Column column) {
    return mark.mayHaveThousands(text(column));
  }

  /** A finite number. */
  public double number(Column column) {
    OptionalDouble value = Numbers.parse(withDecimalPoint(column));
    if (value.isEmpty()) {
      throw fault(column, "a finite number");
    }
    return value.getAsDouble();
  }

  /** A number from {@code min} to {@code max}. */
  public double number(Column column, double min, double max) {
    double value = number(column);
    if (value < min || value > max) {
      String upper = max >= Double.MAX_VALUE ? " up" : " to " + Numbers.format(max);
      throw fault(column, "a number from " + Numbers.format(min) + upper);
    }
    return value;
  }

  /** A whole number from {@code min} to {@code max}. */
  public long whole(Column column, long min, long max) {
    OptionalLong value = Numbers.parseWhole(withDecimalPoint(column));
    if (value.isEmpty() || value.getAsLong() < min || value.getAsLong() > max) {
      throw fault(column, "a whole number from " + min + " to " + max);
    }
    return value.getAsLong();
  }

  /** A constant of an enum, in any letter case. */
  public <E extends Enum<E>> E choice(Column column, Class<E> type) {
    return Choices.parse(text(column), type)
        .orElseThrow(() -> fault(column, Choices.allowed(type)));
  }

  /** The line on which this row starts, from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /** A fault in this row, for the caller to throw. */
  public BadInputException fault(String what) {
    return input.fault(lineNumber, what);
  }

  /** A fault in one field of this row, for the caller to throw. */
  public BadInputException fault(Column column, String expected) {
    String found = text(column).isEmpty() ? "nothing" : Words.quote(text(column));
    return fault("column " + heading(column) + ": found " + found + ", expected " + expected);
  }

  @Override
  public void close() {
    input.close();
  }

  private String withDecimalPoint(Column column) {
    String text = text(column);
    if (mark.hasThousands(text)) {
      throw fault(column, "one kind of decimal mark in the file, and no thousands separators");
    }
    return text.replace(',', '.');
  }

  private List<String> firstRows() {
    return lines.first().subList(layout.firstRow(), lines.first().size());
  }
}
