package org.cnoma.channel.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cnoma.channel.replay.GainKey.Link;
import org.cnoma.input.Column;
import org.cnoma.input.Table;
import org.cnoma.input.Words;

/** The columns of a log that say which gain a row gives: its user, link, sender and band. */
final class KeyColumns {
  private static final int MAX_BAND = 99_999;
  private static final List<String> CELL = List.of("cell_id", "cell", "pci", "gnb_id", "enb_id");
  private static final Map<String, Link> LINKS =
      Map.of(
          "bs", Link.BS,
          "dl", Link.BS,
          "downlink", Link.BS,
          "d2d", Link.D2D,
          "sl", Link.D2D,
          "sidelink", Link.D2D,
          "si", Link.SI);

  /** pandas writes 1 as 1.0 in a column that has empty fields, as from_ue has. */
  private static final Pattern ZERO_FRACTION = Pattern.compile("(?<=\\d)[.,]0$");

  private final Table table;
  private final List<Column> user = new ArrayList<>();
  private final Optional<Column> cell;
  private final Optional<Column> link;
  private final Optional<Column> sender;
  private final Optional<Column> band;
  private final boolean guessedUser;
  private final boolean subBands;

  /** The table must be positioned on the first row that is replayed. */
  KeyColumns(Table table, LogFormat format, LogColumns columns) {
    this.table = table;
    for (Column named : LogColumns.namedUser(format)) {
      user.add(columns.takeNamed(named.name(), LogFormat.USER_COLUMN.key()));
    }
    if (user.isEmpty()) {
      columns.take(LogColumns.USER.names()).ifPresent(user::add);
    }
    Optional<Column> guess = user.isEmpty() ? guessUser(columns) : Optional.empty();
    guess.ifPresent(user::add);
    guessedUser = guess.isPresent();
    cell = columns.find(CELL);
    if (isRnti() && user.size() == 1) {
      // An RNTI is unique only within its cell.
      columns.takeOther(CELL.toArray(String[]::new)).ifPresent(column -> user.add(0, column));
    }
    sender = columns.takeOther("from_ue");
    link =
        columns
            .find(List.of("link", "link_type"))
            .filter(column -> sender.isPresent() || holdsLinks(column))
            .flatMap(column -> columns.takeOther(column.name()));
    Optional<Column> rb =
        format
            .rb()
            .map(name -> columns.takeNamed(name, LogFormat.RB_COLUMN.key()))
            .or(() -> columns.takeOther(numbered("rb", "resource_block")))
            .or(() -> columns.takeOther("prb_id", "prb_idx", "prb_index"));
    band = rb.or(() -> columns.takeOther(numbered("subband", "rbg")));
    subBands =
        band.map(column -> Words.fold(column.name()).matches("sub(band|c).*|sb.*|rbg.*|.*band"))
            .orElse(false);
  }

  private static Optional<Column> guessUser(LogColumns columns) {
    boolean phone = columns.origin() == LogColumns.Origin.DRIVE_TEST;
    return columns
        .takeOther(numbered("ue", "user"))
        .or(() -> phone ? Optional.empty() : columns.takeOther(numbered("node", "receiver")))
        .or(() -> columns.takeOther("rx_id", "device_id", "imei", "rnti", "c_rnti"));
  }

  /**
   * Whether a column named link holds kinds of link. In some logs it holds the name of a network or
   * a connection instead.
   */
  private boolean holdsLinks(Column column) {
    return table.isMissing(column) || LINKS.containsKey(word(column));
  }

  /** Each of the names, alone and with the endings _id, _idx and _index. */
  private static String[] numbered(String... names) {
    return Stream.of(names)
        .flatMap(name -> Stream.of("", "_id", "_idx", "_index").map(ending -> name + ending))
        .toArray(String[]::new);
  }

  /** Whether the row names its user, where the log has users. */
  boolean hasUser() {
    for (Column column : user) {
      if (table.isMissing(column)) {
        return false;
      }
    }
    return true;
  }

  /** The gain of the table's row. */
  GainKey read() {
    List<String> receiver = new ArrayList<>(user.size());
    for (Column column : user) {
      if (table.isMissing(column)) {
        throw table.fault(column, "a user's number or name");
      }
      receiver.add(name(column));
    }
    Link kind = link();
    return new GainKey(
        receiver,
        kind,
        kind == Link.D2D ? sender(receiver) : List.of(),
        isGiven(band) ? (int) table.whole(band.orElseThrow(), 0, MAX_BAND) : GainKey.WIDEBAND);
  }

  /**
   * The row's kind of link. If the row does not state one, it is D2D if it names a sender other
   * than bs or -1.
   */
  private Link link() {
    if (!isGiven(link)) {
      boolean fromUser =
          isGiven(sender) && !List.of("bs", "-1").contains(word(sender.orElseThrow()));
      return fromUser ? Link.D2D : Link.BS;
    }
    Link kind = LINKS.get(word(link.orElseThrow()));
    if (kind == null) {
      throw table.fault(link.orElseThrow(), "bs, d2d or si");
    }
    return kind;
  }

  /**
   * The sender's name. A sender is in the receiver's cell, so only the last part of the name
   * differs.
   */
  private List<String> sender(List<String> receiver) {
    if (receiver.isEmpty() || !isGiven(sender)) {
      throw table.fault("a d2d row needs its receiver under ue, and its sender under from_ue");
    }
    List<String> from = new ArrayList<>(receiver);
    from.set(from.size() - 1, name(sender.orElseThrow()));
    return from;
  }

  private boolean isGiven(Optional<Column> column) {
    return column.isPresent() && !table.isMissing(column.get());
  }

  private String word(Column column) {
    return name(column).toLowerCase(Locale.ROOT);
  }

  private String name(Column column) {
    String text = table.text(column);
    boolean fraction = text.endsWith(".0") || text.endsWith(",0");
    return fraction ? ZERO_FRACTION.matcher(text).replaceFirst("") : text;
  }

  /** The row's cell; empty if the log names none. */
  String cell() {
    return cell.isPresent() ? table.text(cell.get()) : "";
  }

  /** The headings of the columns that tell users apart; none in a log of one user. */
  List<String> userHeadings() {
    return user.stream().map(table::heading).toList();
  }

  /** Whether the column of users was guessed from a heading that might mean something else. */
  boolean guessedUser() {
    return guessedUser;
  }

  /** Whether users are known by their RNTI, which changes at a handover. */
  boolean isRnti() {
    return user.stream().anyMatch(column -> Words.fold(column.name()).endsWith("rnti"));
  }

  /** The heading of the bands' column; empty if the log has none. */
  String bandHeading() {
    return band.map(table::heading).orElse("");
  }

  /** Whether the heading names sub-bands, and not single RBs. */
  boolean hasSubBands() {
    return subBands;
  }
}
