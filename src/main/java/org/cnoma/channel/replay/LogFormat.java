package org.cnoma.channel.replay;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cnoma.input.Column;
import org.cnoma.input.Table;
import org.cnoma.input.Words;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * Which columns of a log hold what, and in which units: as the user says, or as the header does.
 */
final class LogFormat {
  enum Scale {
    DB,
    LINEAR
  }

  static final Column CELL = Column.optional("cellId");
  static final Column CARRIER = Column.optional("ComponentCarrierId");

  static final Setting<String> TIME_COLUMN =
      columnName("time", "times, if it is not time_s, time_ms, time or timestamp");
  static final Setting<String> USER_COLUMN =
      columnName("user", "users, if it is not ue, user, ue_id, user_id or imsi");
  static final Setting<String> SNR_COLUMN =
      columnName("snr", "SNRs, if it is not snr_db, snr or snr_linear, or the same with sinr");
  static final Setting<Long> TIME_UNIT =
      Setting.duration(
              "channel.time_unit",
              "1s",
              "1ns",
              "1d",
              "What 1 means in a log's times. Unless given it is 1s, or what a column name such as"
                  + " time_ms says.")
          .withoutDefault();
  static final Setting<String> TIME_FORMAT =
      Setting.text(
              "channel.time_format",
              "",
              "A Java date pattern such as dd/MM/yyyy HH:mm:ss, for a log whose dates do not start"
                  + " with the year.")
          .withoutDefault();
  private static final Setting<Scale> SNR_UNIT =
      Setting.choice(
              "channel.snr_unit",
              Scale.DB,
              "The unit of a log's SNRs. Unless given it is dB, but linear in ns-3's"
                  + " DlRsrpSinrStats.txt and in a column such as snr_linear.")
          .withoutDefault();
  static final Setting<Integer> COMPONENT_CARRIER =
      Setting.integer(
          "channel.component_carrier",
          0,
          0,
          255,
          "The carrier to replay, from an ns-3 log with a ComponentCarrierId column.");

  static final List<Setting<?>> SETTINGS =
      List.of(
          TIME_COLUMN,
          USER_COLUMN,
          SNR_COLUMN,
          TIME_UNIT,
          TIME_FORMAT,
          SNR_UNIT,
          COMPONENT_CARRIER);

  private static final List<String> NS3_HEADER =
      List.of("time", "cellid", "imsi", "rnti", "rsrp", "sinr");

  final Column time;
  final Column user;
  final Column snr;
  private final Optional<Long> unitNanos;
  private final Optional<DateTimeFormatter> dates;
  private final Optional<Scale> scale;

  LogFormat(Settings settings) {
    time =
        named(settings, TIME_COLUMN)
            .orElse(Column.required("time_s", "time_ms", "time", "timestamp"));
    user =
        named(settings, USER_COLUMN)
            .orElse(Column.optional("ue", "user", "ue_id", "user_id", "imsi"));
    snr =
        named(settings, SNR_COLUMN)
            .orElse(
                Column.required("snr_db", "snr", "snr_linear", "sinr_db", "sinr", "sinr_linear"));
    dates = settings.find(TIME_FORMAT).flatMap(pattern -> formatter(pattern, settings));
    unitNanos = dates.isPresent() ? Optional.empty() : settings.find(TIME_UNIT);
    scale = settings.find(SNR_UNIT);
  }

  private static Setting<String> columnName(String what, String help) {
    return Setting.text("channel.columns." + what, "", "A log's column of " + help + ".")
        .withoutDefault();
  }

  private static Optional<Column> named(Settings settings, Setting<String> setting) {
    return settings.find(setting).map(name -> Column.required(name));
  }

  private static Optional<DateTimeFormatter> formatter(String pattern, Settings settings) {
    try {
      return Optional.of(DateTimeFormatter.ofPattern(pattern, Locale.US));
    } catch (IllegalArgumentException e) {
      settings.reject(
          TIME_FORMAT, "is not a pattern such as dd/MM/yyyy HH:mm:ss: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** The clock of a table that stands on its first row. */
  LogClock clock(Table table) {
    String name = heading(table, time).toLowerCase(Locale.ROOT);
    long byName = 1_000_000_000;
    if (name.matches(".*(time|stamp|[^a-z])ms[^a-z]*")) {
      byName = 1_000_000;
    } else if (name.matches(".*[^a-z]us[^a-z]*")) {
      byName = 1_000;
    } else if (name.matches(".*[^a-z]ns[^a-z]*")) {
      byName = 1;
    }
    return new LogClock(table, time, unitNanos.orElse(byName), dates);
  }

  boolean isLinear(Table table) {
    String name = Words.fold(heading(table, snr));
    boolean ns3 =
        table.header().stream()
            .limit(NS3_HEADER.size())
            .map(Words::fold)
            .toList()
            .equals(NS3_HEADER);
    return scale
        .map(given -> given == Scale.LINEAR)
        .orElse(name.endsWith("linear") || (ns3 && name.equals("sinr")));
  }

  /** A column's name as the file writes it. */
  static String heading(Table table, Column column) {
    return column.names().stream()
        .flatMap(
            name -> table.header().stream().filter(h -> Words.fold(h).equals(Words.fold(name))))
        .findFirst()
        .orElse(column.name());
  }
}
