package org.cnoma.channel.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cnoma.input.Table;
import org.cnoma.input.Words;

/**
 * Checks that no unread column changes what the rows mean, for example by naming users or beams. A
 * {@link ColumnWatch} collects the evidence from the column's values. The more its heading suggests
 * such a meaning, the less evidence is needed.
 */
final class UnreadColumns {
  /**
   * Only the first few series are watched, to save memory. A column that splits any series is
   * likely to split these too.
   */
  private static final int WATCHED_SERIES = 16;

  /** A user at the edge of a cell is handed back and forth a few times, but not in every row. */
  private static final int MAX_HANDOVERS = 10;

  /**
   * Downlink, uplink and sidelink. A column of directions with more values holds compass courses.
   */
  private static final int MAX_DIRECTIONS = 3;

  /** Values that mark a row as not from the base station, under any heading. */
  private static final Pattern OTHER_LINK =
      Pattern.compile("(?i)d2d|sidelink|pssch|v2v|pusch|pucch");

  /**
   * Values that only raise a warning. They may name an uplink speed test, during which a phone
   * still measures the downlink.
   */
  private static final Pattern UPLINK = Pattern.compile("(?i)ul|uplink");

  /** What a heading suggests. The first pattern that fits its words decides. */
  private enum Hint {
    MEASUREMENT(
        ".*(rsrp|rsrq|rssi|snr|sinr|cqi|mcs|bler|rate|throughput|loss|power|speed|delay|size|bytes"
            + "|frame|subf|slot|sym|harq|corrupt|pkts|packets|errors).*|(.* )?(level|qual|dbm|ri|rank|rv|pmi)( .*)?"),
    USER(
        "id|(ue|user|node|device|phone|handset|mobile|terminal|vehicle|car|sta|station|client"
            + "|subscriber|receiver|imsi|imei|c? ?rnti) ?(id|idx|index|name|no|nr|num|number)?"),
    DIRECTION("(is |link )?(dir|direction|ul|dl|uplink|downlink|dl ul|ul dl|link|link type)"),
    CELL("(.* )?(raw)?(cell|pci|eci|cgi|site|sector|gnb|enb|bs|node|beam|ssb)(id|hex|name)?( .*)?"),
    LABEL(
        "(.* )?(id|idx|index|name|ue|user|rx|tx|sender|source|peer|from|mac|addr|address|ip"
            + "|antenna|port|layer|stream|band"
            + "|carrier|channel|freq|frequency|e?arfcn|operator|sim|run|seed|trial)(id)?( .*)?"),
    NONE(".*");

    private final Pattern words;

    Hint(String words) {
      this.words = Pattern.compile(words, Pattern.DOTALL);
    }

    static Hint of(String heading) {
      String spaced = heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll}|ID)|[^\\p{L}\\p{N}]+", " ");
      String words = spaced.strip().toLowerCase(Locale.ROOT);
      String joined = Words.fold(heading);
      return Stream.of(values())
          .filter(
              hint -> hint.words.matcher(words).matches() || hint.words.matcher(joined).matches())
          .findFirst()
          .orElseThrow();
    }
  }

  private record Unread(int place, String heading, Hint hint) {}

  private final Table table;
  private final List<Unread> columns;
  private final List<List<ColumnWatch>> watches = new ArrayList<>();
  private final Map<GainRows, List<ColumnWatch>> bySeries = new HashMap<>();

  /** Watches the columns that no other part of the reader has taken. */
  UnreadColumns(Table table, LogColumns all, boolean hasUsers) {
    this.table = table;
    boolean phone = all.origin() == LogColumns.Origin.DRIVE_TEST;
    columns =
        all.unread()
            .mapToObj(place -> describe(place, table.header().get(place), hasUsers, phone))
            .filter(column -> column.hint() != Hint.MEASUREMENT)
            .toList();
  }

  /**
   * Classifies a column by its heading. If another column already names the users, a heading such
   * as node or RNTI is treated like a cell, since it may change at a handover. So is the node in a
   * phone's log.
   */
  private static Unread describe(int place, String heading, boolean hasUsers, boolean phone) {
    Hint hint = Hint.of(heading);
    boolean ofCell =
        hint == Hint.USER && (hasUsers || (phone && Words.fold(heading).equals("node")));
    return new Unread(place, heading, ofCell ? Hint.CELL : hint);
  }

  /** Looks at the table's row, which belongs to a series and has an SNR. */
  void watch(GainRows series, long nanos, double snrDb) {
    List<ColumnWatch> own = bySeries.get(series);
    if (own == null && watches.size() < WATCHED_SERIES) {
      own = Stream.generate(ColumnWatch::new).limit(columns.size()).toList();
      watches.add(own);
      bySeries.put(series, own);
    }
    for (int i = 0; own != null && i < own.size(); i++) {
      own.get(i).add(table.text(columns.get(i).place()), nanos, snrDb);
    }
  }

  /** Why the log must be refused, if a column surely tells rows apart. */
  Optional<String> fault() {
    return advice(" tells apart rows that would be replayed as one user's SNR", true);
  }

  /** A warning, if a column may tell rows apart. */
  Optional<String> doubt() {
    return advice(" changes as if it told several users or links apart", false);
  }

  /**
   * Words the finding for one suspect column. Other columns often change along with the true cause,
   * so the column with the most telling heading is chosen.
   */
  private Optional<String> advice(String finding, boolean sure) {
    for (Hint hint : Hint.values()) {
      for (int i = 0; i < columns.size(); i++) {
        for (List<ColumnWatch> own : watches) {
          ColumnWatch watch = own.get(i);
          if (columns.get(i).hint() == hint
              && (sure ? splits(watch, hint) : maySplit(watch, hint))) {
            String heading = columns.get(i).heading();
            return Optional.of("the column " + Words.quote(heading) + finding + remedies(heading));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean splits(ColumnWatch watch, Hint hint) {
    return watch.sharesMoments()
        || watch.restarts()
        || watch.hasAmongOthers(OTHER_LINK)
        || switch (hint) {
          case USER -> watch.returns() > 0;
          case DIRECTION -> watch.returns() > 0 && watch.values() <= MAX_DIRECTIONS;
          case CELL -> watch.returns() > MAX_HANDOVERS && (watch.cycles() || watch.explainsJumps());
          case LABEL -> watch.cycles() || watch.explainsJumps();
          case MEASUREMENT, NONE -> watch.cycles() && watch.explainsJumps();
        };
  }

  private static boolean maySplit(ColumnWatch watch, Hint hint) {
    boolean restless = watch.returns() > MAX_HANDOVERS && watch.switchesOften();
    return watch.explainsJumps()
        || watch.hasAmongOthers(UPLINK)
        || switch (hint) {
          case USER -> watch.hasFewValues();
          case DIRECTION -> watch.hasFewValues() && watch.values() <= MAX_DIRECTIONS;
          case CELL -> restless;
          case LABEL -> restless || (watch.hasFewValues() && watch.clashes() > 0);
          case MEASUREMENT, NONE -> false;
        };
  }

  private static String remedies(String heading) {
    return (". If it names users or RBs, give it as " + LogFormat.USER_COLUMN.key() + " or .rb; ")
        + (LogFormat.WHERE.key() + ": [" + heading + "=...] replays one of its values; ")
        + (LogFormat.IGNORED.key() + ": [" + heading + "] ignores it");
  }
}
