package org.cnoma.channel.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Column;
import org.cnoma.input.Table;
import org.cnoma.input.Words;

/**
 * Tracks which columns of a log are in use. Each part of the reader takes the columns that it
 * needs, and the rest are left for {@link UnreadColumns} to check.
 */
final class LogColumns {
  static final Column USER = Column.optional("ue", "user", "ue_id", "user_id", "imsi");

  private static final Column SNR =
      Column.required(
          "snr_db",
          "snr",
          "snr_linear",
          "sinr_db",
          "sinr",
          "sinr_linear",
          "snr_lin",
          "sinr_lin",
          "gain_db",
          "dl_snr",
          "dl_sinr",
          "ss_sinr",
          "nr_ss_sinr",
          "rssnr",
          "lte_rssnr");

  /** The programs whose files need special treatment. Each is recognised by its header. */
  enum Origin {
    /** DlRsrpSinrStats.txt has linear SINRs. */
    NS3_DOWNLINK,
    /** UlSinrStats.txt looks much the same, but is not a downlink. */
    NS3_UPLINK,
    /** RxPacketTrace.txt, of 5G-LENA or ns3-mmwave, may have more fields than headings. */
    PACKET_TRACE,
    /**
     * srsUE's metrics have times in milliseconds, in the versions that have a column for the
     * carrier or the cell.
     */
    SRS_UE,
    /** In a phone's log, a node is a base station and a direction is a compass course. */
    DRIVE_TEST,
    OTHER
  }

  private final Table table;
  private final LogFormat format;
  private final Origin origin;
  private final Set<Integer> taken = new HashSet<>();

  LogColumns(Table table, LogFormat format) {
    this.table = table;
    this.format = format;
    origin = originOf(table.header().stream().map(Words::fold).toList());
    taken.add(table.place(format.time().column()));
    taken.add(table.place(snr(format)));
    format.ignored().forEach(name -> takeNamed(name, LogFormat.IGNORED.key()));
  }

  /** Opens a log, whose header must have a time and an SNR. */
  static Table open(Path file, LogFormat format) {
    List<Column> wanted = new ArrayList<>(List.of(format.time().column(), snr(format)));
    wanted.addAll(format.user().isEmpty() ? List.of(USER) : namedUser(format));
    try {
      return Table.open(file, wanted.toArray(Column[]::new));
    } catch (BadInputException fault) {
      String message = String.valueOf(fault.getMessage());
      if (file.toString().endsWith(".fad")) {
        throw new BadInputException("a .fad file belongs under " + FadingFile.FILE.key(), fault);
      }
      String hint = "; name other columns with channel.columns.time, .user and .snr";
      throw message.contains("no column") ? new BadInputException(message + hint, fault) : fault;
    }
  }

  static Column snr(LogFormat format) {
    return format.snr().map(name -> Column.required(name)).orElse(SNR);
  }

  /** The columns that the user has named for the users, if any. */
  static List<Column> namedUser(LogFormat format) {
    return format.user().stream()
        .flatMap(names -> format.checksOthers() ? Stream.of(names.split("\\+")) : Stream.of(names))
        .map(name -> Column.required(name))
        .toList();
  }

  private static Origin originOf(List<String> header) {
    String names = String.join(" ", header) + " ";
    if (names.startsWith("time cellid imsi rnti rsrp sinr ")) {
      return Origin.NS3_DOWNLINK;
    } else if (names.startsWith("time cellid imsi rnti sinrlinear ")) {
      return Origin.NS3_UPLINK;
    } else if (header.containsAll(List.of("rnti", "tbsize", "tbler"))) {
      return Origin.PACKET_TRACE;
    } else if (header.containsAll(List.of("time", "dlsnr"))
        && Stream.of("cc", "pci", "earfcn").anyMatch(header::contains)
        && Stream.of("cfo", "isattached").anyMatch(header::contains)) {
      return Origin.SRS_UE;
    }
    return Stream.of("operatorname", "networkmode", "networktech", "cgi", "lac")
            .anyMatch(header::contains)
        ? Origin.DRIVE_TEST
        : Origin.OTHER;
  }

  /** A copy in which the same columns are taken, for a reader that may have to start again. */
  LogColumns copy() {
    LogColumns copy = new LogColumns(table, format);
    copy.taken.addAll(taken);
    return copy;
  }

  Origin origin() {
    return origin;
  }

  /** Takes a column that a setting names, which the log must have. */
  Column takeNamed(String name, String key) {
    Column column = Column.required(name);
    if (!table.has(column)) {
      List<String> found = table.header().stream().limit(40).map(Words::quote).toList();
      throw new BadInputException(
          (table.file() + ": has no column " + Words.quote(name) + ", which " + key + " names;")
              + (" found " + String.join(", ", found)));
    }
    taken.add(table.place(column));
    return column;
  }

  /** Takes the first column of these names that the log has, and that is still free. */
  Optional<Column> take(List<String> names) {
    Optional<Column> found = find(names);
    found.ifPresent(column -> taken.add(table.place(column)));
    return found;
  }

  /** As {@link #take}, but it finds nothing under {@code channel.columns.others: ignore}. */
  Optional<Column> takeOther(String... names) {
    return format.checksOthers() ? take(List.of(names)) : Optional.empty();
  }

  /** Finds what {@link #take} would, and leaves it free. */
  Optional<Column> find(List<String> names) {
    return names.stream()
        .map(name -> Column.required(name))
        .filter(column -> table.has(column) && !taken.contains(table.place(column)))
        .findFirst();
  }

  /**
   * The indexes of the columns that nothing has taken. There are none if other columns are to be
   * ignored.
   */
  IntStream unread() {
    return IntStream.range(0, format.checksOthers() ? table.header().size() : 0)
        .filter(place -> !taken.contains(place));
  }
}
