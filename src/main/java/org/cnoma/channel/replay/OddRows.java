package org.cnoma.channel.replay;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts the rows of a log that are corrected or left out, and words the warnings about them. */
final class OddRows {
  /** What is odd about a row, in the words that follow "3 of 100 rows". */
  enum Kind {
    MISSING("have no SNR, and count as gaps"),
    MARKER("have a mark such as 2147483647 in place of an SNR, and count as gaps"),
    NO_SIGNAL("have an SNR of -inf dB, and count as no signal"),
    REPEATED("repeat their user's time; the last value counts"),
    LATE("are out of order, and are sorted by time"),
    STRAY("are far out of order, and are left out"),
    MIDNIGHT("pass midnight, where a new day starts"),
    INCOMPLETE("lack their time or their user, and are left out"),
    OWN_SENDER("link a user to itself by d2d, and are left out");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  private static final class Count {
    private final long firstLine;
    private long rows;

    Count(long firstLine) {
      this.firstLine = firstLine;
    }
  }

  private final Map<Kind, Count> counts = new EnumMap<>(Kind.class);

  void add(Kind kind, long line) {
    counts.computeIfAbsent(kind, unused -> new Count(line)).rows++;
  }

  /** A warning for each kind that the log has. */
  List<String> warnings(long allRows) {
    List<String> warnings = new ArrayList<>();
    counts.forEach(
        (kind, count) ->
            warnings.add(
                (count.rows + " of " + allRows + " rows " + kind.words)
                    + (" (first on line " + count.firstLine + ")")));
    return warnings;
  }
}
