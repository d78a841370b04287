package org.cnoma.traffic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnoma.input.Column;
import org.cnoma.input.TimeColumn;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.TimeSettings;
import org.cnoma.settings.Unit;

/**
 * The settings that describe the columns of a table of packets. A column that a setting names must
 * exist, and the others are looked for under their usual names.
 *
 * @param legacy whether the file is read as in release 1: every user replays every row, and nothing
 *     is guessed
 * @param user the columns that together name a user, if they are given
 * @param unitBits the unit of the column of sizes, in bits
 * @param downlink the value that marks the rows to replay
 */
record PacketFormat(
    boolean legacy,
    TimeColumn time,
    Column gap,
    Column size,
    List<Column> user,
    Optional<Double> unitBits,
    Optional<String> downlink) {
  private enum Reader {
    AUTO,
    LEGACY
  }

  private static final Column USUAL_SIZE =
      Column.required(
          "bytes",
          "size_bytes",
          "size",
          "length",
          "frame.len",
          "pkt_size",
          "packet_size",
          "frame_size",
          "length_bytes",
          "len",
          "bits",
          "size_bits");
  private static final Column USUAL_GAP = Column.alternative("gap_s", "gap", "gap_ms", "gap_us");

  static final TimeSettings TIME =
      TimeSettings.of(
          "traffic",
          "packet file",
          Column.of(
              Stream.of(
                      List.of("time_s", "time"),
                      TimeColumn.USUAL_NAMES,
                      List.of("frame.time_relative", "frame.time_epoch", "dts_time", "pts_time"))
                  .flatMap(List::stream)
                  .distinct()
                  .toList(),
              Column.Need.ALTERNATIVE));
  static final Setting<String> GAP =
      columnName("gap", "times to the next row, if it is not gap_s, gap, gap_ms or gap_us");
  static final Setting<String> SIZE =
      columnName("size", "sizes, if it is not bytes, size, length, frame.len, bits or the like");
  private static final Setting<String> USER =
      columnName(
          "user",
          "users, if it is not ue, user, imsi, rnti, node or the like. If two columns together name a user, join them as in cell+ue");
  static final Setting<Double> SIZE_UNIT =
      Setting.quantity(
              "traffic.size_unit",
              Unit.SIZE,
              "1B",
              "1bit",
              "1MB",
              "The unit of a packet file's sizes. By default 1B, but 1bit in a column such as size_bits.")
          .withoutDefault();
  static final Setting<String> DOWNLINK =
      Setting.text(
              "traffic.downlink",
              "",
              "Which rows of a packet file are replayed: those with this value in the column direction, or else in the column Destination. all replays every row. By default DL, or the address that gets the most bytes.")
          .withoutDefault();
  private static final Setting<Reader> READER =
      Setting.choice(
              "traffic.reader",
              Reader.AUTO,
              "How a packet file is read. Under legacy, as in release 1, every user replays every row, and a file without a header holds bytes and gaps in seconds.")
          .withEarlierDefault(Reader.LEGACY);

  static final List<Setting<?>> SETTINGS =
      List.of(
          TIME.column(), GAP, SIZE, USER, TIME.unit(), TIME.format(), SIZE_UNIT, DOWNLINK, READER);

  static PacketFormat read(Settings settings) {
    if (settings.get(READER) == Reader.LEGACY) {
      return new PacketFormat(
          true,
          new TimeColumn(
              Column.alternative("time_s", "time"),
              Optional.of(TimeColumn.SECOND_NANOS),
              Optional.empty(),
              TIME.unit().key(),
              TIME.format().key()),
          Column.alternative("gap_s", "gap"),
          Column.required("bytes", "size_bytes", "size", "length"),
          List.of(),
          Optional.empty(),
          Optional.empty());
    }
    if (settings.find(GAP).isPresent() && settings.find(TIME.column()).isPresent()) {
      settings.reject(GAP, "cannot be given together with " + TIME.column().key());
    }
    return new PacketFormat(
        false,
        TIME.read(settings),
        column(settings, GAP, USUAL_GAP),
        column(settings, SIZE, USUAL_SIZE),
        settings.find(USER).stream()
            .flatMap(names -> Stream.of(names.split("\\+")))
            .map(name -> Column.required(name))
            .toList(),
        settings.find(SIZE_UNIT),
        settings.find(DOWNLINK));
  }

  boolean namesTime() {
    return !time.column().equals(TIME.usual()) && !legacy;
  }

  boolean namesGap() {
    return !gap.equals(USUAL_GAP) && !legacy;
  }

  boolean namesSize() {
    return !size.equals(USUAL_SIZE) && !legacy;
  }

  /** The columns that the user names. */
  List<Column> named() {
    return Stream.concat(Stream.of(time.column(), gap, size), user.stream())
        .filter(column -> !List.of(TIME.usual(), USUAL_GAP, USUAL_SIZE).contains(column))
        .toList();
  }

  /** Whether the user has given any of these settings. */
  boolean hasGivenSettings() {
    return !named().isEmpty()
        || Stream.of(time.unitNanos(), time.datePattern(), unitBits, downlink)
            .anyMatch(Optional::isPresent);
  }

  private static Setting<String> columnName(String what, String help) {
    return Setting.text(
            "traffic.columns." + what,
            "",
            "A packet file's column of "
                + help
                + ". Without a header, columns are numbered from 1.")
        .withoutDefault();
  }

  private static Column column(Settings settings, Setting<String> setting, Column usual) {
    return settings.find(setting).map(name -> Column.required(name)).orElse(usual);
  }
}
