package org.cnoma.channel.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.cnoma.input.Column;
import org.cnoma.input.Numbers;
import org.cnoma.input.Table;
import org.cnoma.input.Words;

/**
 * Selects the rows of the downlink to replay. It leaves out rows of the uplink, of neighbour cells,
 * of other carriers and streams, and rows that fail {@code channel.where}.
 */
final class RowFilter {
  /** What to do with a row. */
  enum Verdict {
    KEEP,
    DROP,
    /**
     * The row belongs to a lower carrier or stream than the rows kept so far. Those are discarded,
     * and this one is kept.
     */
    KEEP_INSTEAD
  }

  private static final Set<String> DIRECTION_HEADINGS =
      Set.of("direction", "dir", "dlul", "uldl", "link", "linktype");
  private static final Set<String> DIRECTIONS =
      Set.of("dl", "downlink", "pdsch", "pdcch", "ul", "uplink", "pusch", "pucch");
  private static final Set<String> UPLINK = Set.of("ul", "uplink", "up", "u", "pusch", "pucch");
  private static final Set<String> YES = Set.of("1", "1.0", "true", "yes");
  private static final Set<String> NO = Set.of("0", "0.0", "false", "no");
  private static final long STREAMS = 1L << 31;

  /**
   * One reason to leave rows out, and the count of such rows. It is announced in a warning unless
   * the user asked for it.
   */
  private static final class Rule {
    private final BooleanSupplier drops;
    private final String rowsAre;
    private final boolean announced;
    private long rows;

    Rule(BooleanSupplier drops, String rowsAre, boolean announced) {
      this.drops = drops;
      this.rowsAre = rowsAre;
      this.announced = announced;
    }
  }

  private final Table table;
  private final LogFormat format;
  private final List<Rule> rules = new ArrayList<>();
  private final Optional<Column> carrier;
  private final Optional<Column> stream;

  /** The lowest carrier so far and its lowest stream, as carrier × STREAMS + stream. */
  private long lowest = Long.MAX_VALUE;

  private long keptRows;
  private long otherCarrierRows;
  private long otherStreamRows;

  /** The table must be positioned on its first row. */
  RowFilter(Table table, LogFormat format, LogColumns columns) {
    this.table = table;
    this.format = format;
    format.conditions().forEach(condition -> addCondition(condition, columns));
    addDirections(columns);
    columns
        .takeOther("is_serving_cell", "is_serving", "serving", "is_registered", "registered")
        .ifPresent(column -> addGuess(table.place(column), NO::contains, "of neighbour cells"));
    columns
        .takeOther("neighboring", "is_neighbor", "is_neighbour")
        .ifPresent(column -> addGuess(table.place(column), YES::contains, "of neighbour cells"));
    boolean srs = columns.origin() == LogColumns.Origin.SRS_UE;
    carrier =
        columns
            .take(List.of("ComponentCarrierId"))
            .or(() -> srs ? columns.takeOther("cc") : columns.takeOther("bwp_id", "bwp", "cc_id"));
    stream = columns.takeOther("stream_id");
    if (carrier.isPresent() && format.carrier().isPresent()) {
      int chosen = format.carrier().get();
      String words = "not of " + LogFormat.COMPONENT_CARRIER.key() + " " + chosen;
      rules.add(new Rule(() -> number(carrier) != chosen, words, false));
    }
  }

  private void addCondition(LogFormat.Condition condition, LogColumns columns) {
    Column column = columns.takeNamed(condition.column(), LogFormat.WHERE.key());
    rules.add(
        new Rule(
            () -> !matches(table.text(column), condition.value()),
            "not " + condition.column() + "=" + condition.value() + " of " + LogFormat.WHERE.key(),
            false));
  }

  private static boolean matches(String field, String value) {
    return field.equalsIgnoreCase(value)
        || (Numbers.parse(value).isPresent()
            && Numbers.parse(value).equals(Numbers.parse(field.replace(',', '.'))));
  }

  /**
   * Adds a rule for each column of directions. Such a column is recognised by its heading or by its
   * first value, since ns3-mmwave writes it without a heading.
   */
  private void addDirections(LogColumns columns) {
    for (int place : columns.unread().toArray()) {
      if (DIRECTION_HEADINGS.contains(Words.fold(table.header().get(place)))
          || DIRECTIONS.contains(lowerCase(place))) {
        addGuess(place, UPLINK::contains, "of the uplink");
      }
    }
  }

  private void addGuess(int place, Predicate<String> drops, String what) {
    String heading = table.header().get(place);
    String words =
        Words.fold(heading).isEmpty()
            ? what
            : what
                + " (by the column "
                + heading
                + ", unless "
                + LogFormat.IGNORED.key()
                + " has it)";
    rules.add(new Rule(() -> drops.test(lowerCase(place)), words, true));
  }

  private String lowerCase(int place) {
    return table.text(place).toLowerCase(Locale.ROOT);
  }

  private long number(Optional<Column> column) {
    return column.isEmpty() || table.isMissing(column.get())
        ? 0
        : table.whole(column.get(), 0, Integer.MAX_VALUE);
  }

  /** Judges the table's row, and counts it. */
  Verdict next() {
    for (Rule rule : rules) {
      if (rule.drops.getAsBoolean()) {
        rule.rows++;
        return Verdict.DROP;
      }
    }
    long own = number(carrier) * STREAMS + number(stream);
    if (own == lowest) {
      keptRows++;
      return Verdict.KEEP;
    }
    long dropped = own > lowest ? 1 : keptRows;
    if (own / STREAMS == lowest / STREAMS) {
      otherStreamRows += dropped;
    } else {
      otherCarrierRows += dropped;
    }
    if (own > lowest) {
      return Verdict.DROP;
    }
    lowest = own;
    keptRows = 1;
    return Verdict.KEEP_INSTEAD;
  }

  boolean hasCarriers() {
    return carrier.isPresent();
  }

  /** The error message for a log whose rows were all left out. */
  String whyEmpty() {
    List<String> reasons =
        rules.stream().filter(rule -> rule.rows > 0).map(rule -> rule.rowsAre).toList();
    return "has no row to replay: all are " + String.join(", or ", reasons);
  }

  /** Says which rows were left out without the user asking for it. */
  List<String> warnings(long allRows) {
    List<String> warnings = new ArrayList<>();
    String ofAll = " of " + allRows + " rows are left out, as they are ";
    for (Rule rule : rules) {
      if (rule.announced && rule.rows > 0) {
        warnings.add(rule.rows + ofAll + rule.rowsAre);
      }
    }
    if (otherCarrierRows > 0 && format.carrier().isEmpty()) {
      warnings.add(
          (otherCarrierRows + ofAll + "not of " + table.heading(carrier.orElseThrow()))
              + (" " + lowest / STREAMS + ", and a user with only such rows is left out too; ")
              + (LogFormat.COMPONENT_CARRIER.key() + " chooses another carrier"));
    }
    if (otherStreamRows > 0) {
      String heading = table.heading(stream.orElseThrow());
      warnings.add(
          (otherStreamRows + ofAll + "not of " + heading + " " + lowest % STREAMS + "; ")
              + (LogFormat.WHERE.key() + ": [" + heading + "=...] chooses another stream"));
    }
    return warnings;
  }
}
