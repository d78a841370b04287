package org.cnoma.channel.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cnoma.input.Column;
import org.cnoma.input.TimeColumn;
import org.cnoma.input.Words;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.TimeSettings;

/**
 * The settings that describe the columns and rows of a log. Equal formats read a file in the same
 * way, so a format serves as a cache key.
 *
 * @param user the name of the column of users, or several names joined by a plus sign
 * @param ignored the columns that are neither read nor checked
 * @param conditions what a row must hold to be replayed
 */
record LogFormat(
    TimeColumn time,
    Optional<String> user,
    Optional<String> snr,
    Optional<String> rb,
    Optional<Scale> scale,
    Optional<Integer> carrier,
    List<String> ignored,
    List<Condition> conditions,
    Others others) {
  enum Scale {
    DB,
    LINEAR
  }

  /** Whether the columns other than time, user and SNR are read and checked, or ignored. */
  enum Others {
    CHECK,
    IGNORE
  }

  /** A column must hold this value. */
  record Condition(String column, String value) {}

  static final TimeSettings TIME =
      TimeSettings.of("channel", "log", Column.of(TimeColumn.USUAL_NAMES, Column.Need.REQUIRED));
  static final Setting<String> USER_COLUMN =
      columnName(
          "user",
          "users, if it has no usual name such as ue, imsi or rnti. If two columns together name a user, join them as in cell+ue");
  static final Setting<String> SNR_COLUMN =
      columnName("snr", "SNRs, if it has no usual name such as snr_db, sinr or gain_db");
  static final Setting<String> RB_COLUMN =
      columnName("rb", "RB or sub-band numbers, if it has no usual name such as rb or subband");
  static final Setting<List<String>> IGNORED =
      Setting.texts(
          "channel.columns.ignore", "The columns of a log that are neither read nor checked.");
  private static final Setting<Others> OTHERS =
      Setting.choice(
              "channel.columns.others",
              Others.CHECK,
              "Under check, a log's columns for bands, links and the like are read, and unknown columns are checked for signs of several series. Under ignore, only time, user and SNR are read, as in release 1.")
          .withEarlierDefault(Others.IGNORE);
  static final Setting<List<String>> WHERE =
      Setting.texts(
          "channel.where",
          "Replays only those rows of a log that meet conditions such as [beam=2, run=1].");
  static final Setting<Scale> SNR_UNIT =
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
              "The carrier or bandwidth part to replay, from a log that has several. Unless given,"
                  + " the lowest.")
          .withoutDefault();

  static final List<Setting<?>> SETTINGS =
      List.of(
          TIME.column(),
          USER_COLUMN,
          SNR_COLUMN,
          RB_COLUMN,
          IGNORED,
          OTHERS,
          WHERE,
          TIME.unit(),
          TIME.format(),
          SNR_UNIT,
          COMPONENT_CARRIER);

  static LogFormat read(Settings settings) {
    return new LogFormat(
        TIME.read(settings),
        settings.find(USER_COLUMN),
        settings.find(SNR_COLUMN),
        settings.find(RB_COLUMN),
        settings.find(SNR_UNIT),
        settings.find(COMPONENT_CARRIER),
        settings.find(IGNORED).orElse(List.of()),
        conditions(settings),
        settings.get(OTHERS));
  }

  boolean checksOthers() {
    return others == Others.CHECK;
  }

  private static List<Condition> conditions(Settings settings) {
    List<Condition> conditions = new ArrayList<>();
    for (String text : settings.find(WHERE).orElse(List.of())) {
      String[] sides = text.split("=+", 2);
      if (sides.length == 2) {
        conditions.add(new Condition(Words.trim(sides[0]), Words.trim(sides[1])));
      } else {
        settings.reject(WHERE, "found " + Words.quote(text) + ", expected column=value");
      }
    }
    return conditions;
  }

  private static Setting<String> columnName(String what, String help) {
    return Setting.text("channel.columns." + what, "", "A log's column of " + help + ".")
        .withoutDefault();
  }
}
