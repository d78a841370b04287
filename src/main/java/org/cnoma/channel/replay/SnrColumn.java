package org.cnoma.channel.replay;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.cnoma.input.Column;
import org.cnoma.input.Numbers;
import org.cnoma.input.Table;
import org.cnoma.input.Words;
import org.cnoma.settings.Levels;

/**
 * Reads the SNRs of a log, and recognises marks: values such as 2147483647 that programs write for
 * "no value".
 */
final class SnrColumn {
  private static final double LIMIT_DB = 200;

  /**
   * A log uses only a few different marks. If more different values are out of range, the SNRs must
   * be in another unit.
   */
  private static final int MAX_MARKS = 3;

  /** Receivers report from about -23 to 40 dB. Simulators go somewhat further. */
  private static final double LOWEST_LIKELY_DB = -50;

  private static final double HIGHEST_LIKELY_DB = 60;
  private static final double LOWEST_LIKELY_MEAN_DB = -30;

  /**
   * The gains in channel.csv have a wider range than reported SINRs, because they include deep
   * fades and no interference.
   */
  private static final double TRUE_GAIN_MARGIN_DB = 50;

  private static final Set<String> INFINITY = Set.of("inf", "infinity", "\u221E", "1.#inf");

  private final Table table;
  private final Column column;
  private final Optional<Column> attached;
  private final boolean linear;
  private final boolean trueGains;
  private final Set<Double> marks = new HashSet<>();
  private final DoubleSummaryStatistics downlinkDb = new DoubleSummaryStatistics();
  private long unlikelyRows;
  private double decibels;

  SnrColumn(Table table, LogFormat format, LogColumns columns) {
    this.table = table;
    column = LogColumns.snr(format);
    attached = columns.takeOther("is_attached");
    String name = Words.fold(table.heading(column));
    boolean ns3 = columns.origin() == LogColumns.Origin.NS3_DOWNLINK && name.equals("sinr");
    linear =
        format
            .scale()
            .map(given -> given == LogFormat.Scale.LINEAR)
            .orElse(
                ns3
                    || name.endsWith("linear")
                    || (format.checksOthers() && name.endsWith("nrlin")));
    trueGains = name.equals("gaindb");
  }

  boolean isMissing() {
    return table.isMissing(column);
  }

  /** The linear gain in the table's row, or NaN if it has none. */
  double read(GainKey.Link link, OddRows odd) {
    decibels = Double.NaN;
    if (isMissing() || isDetached()) {
      return oddValue(Double.NaN, OddRows.Kind.MISSING, odd);
    }
    double value = value();
    if (!linear && value == Double.NEGATIVE_INFINITY) {
      return oddValue(0, OddRows.Kind.NO_SIGNAL, odd);
    }
    double db = linear ? 10 * StrictMath.log10(value) : value;
    boolean mayBeFaint = linear || trueGains || link != GainKey.Link.BS;
    if (!(db <= LIMIT_DB) || (db < -LIMIT_DB && !mayBeFaint)) {
      rememberMark(value);
      return oddValue(Double.NaN, OddRows.Kind.MARKER, odd);
    }
    decibels = db;
    if (link == GainKey.Link.BS && Double.isFinite(db)) {
      double margin = trueGains ? TRUE_GAIN_MARGIN_DB : 0;
      downlinkDb.accept(db);
      unlikelyRows += db < LOWEST_LIKELY_DB - margin || db > HIGHEST_LIKELY_DB + margin ? 1 : 0;
    }
    return linear ? value : Levels.ratio(value);
  }

  /** The value last read in dB, or NaN. */
  double decibels() {
    return decibels;
  }

  /** Until srsUE is attached, it writes a zero where it has measured nothing. */
  private boolean isDetached() {
    return attached.isPresent() && isZero(attached.get()) && isZero(column);
  }

  private boolean isZero(Column field) {
    return Numbers.parse(table.text(field).replace(',', '.')).orElse(1) == 0;
  }

  private double value() {
    String text = table.text(column);
    if (!Character.isDigit(text.charAt(text.length() - 1))) {
      boolean negative = "-\u2212\u2013".indexOf(text.charAt(0)) >= 0;
      String size = negative || text.startsWith("+") ? text.substring(1) : text;
      if (INFINITY.contains(size.toLowerCase(Locale.ROOT))) {
        return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      }
    }
    return table.number(column);
  }

  private double oddValue(double value, OddRows.Kind kind, OddRows odd) {
    odd.add(kind, table.lineNumber());
    return value;
  }

  private void rememberMark(double value) {
    marks.add(value);
    // A negative ratio is far more likely a level in dB than a mark.
    if (marks.size() > MAX_MARKS || (linear && value < 0)) {
      throw table.fault(
          column,
          (linear ? "a ratio from 0 to 1e20" : "a level from -200 to 200 dB")
              + ("; if the SNRs are in another unit, set " + LogFormat.SNR_UNIT.key()));
    }
  }

  String heading() {
    return table.heading(column);
  }

  /** The column, its unit and the range of the base station's SNRs, for the user. */
  String description() {
    String source = heading() + (linear ? " is linear" : " is in dB");
    return downlinkDb.getCount() == 0 ? source : source + ", " + range();
  }

  /** A warning if the SNRs are not ones that a radio reports. */
  Optional<String> doubt() {
    double meanDb = downlinkDb.getAverage();
    boolean likelyMean =
        meanDb >= LOWEST_LIKELY_MEAN_DB && meanDb <= HIGHEST_LIKELY_DB + TRUE_GAIN_MARGIN_DB / 2;
    if (unlikelyRows == 0 && likelyMean) {
      return Optional.empty();
    }
    String which = likelyMean ? unlikelyRows + " of its SNRs are" : "its SNRs are";
    return Optional.of(
        (which + " outside what a radio reports: " + heading() + " runs " + range() + ". Check ")
            + (LogFormat.SNR_COLUMN.key() + " and " + LogFormat.SNR_UNIT.key() + "; ")
            + (Playback.SNR_OFFSET.key() + " turns a power or a path gain into an SNR"));
  }

  private String range() {
    return "from " + tenths(downlinkDb.getMin()) + " to " + tenths(downlinkDb.getMax()) + " dB";
  }

  private static String tenths(double value) {
    return Numbers.format(Math.round(value * 10) / 10.0);
  }
}
