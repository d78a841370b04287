package org.cnoma.channel.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;

/** Says in words how a log was understood. */
final class LogText {
  private static final int NAMES_SHOWN = 6;

  private LogText() {}

  /** Such as "2 users by CellId and RNTI (UE 0 is '1/1', UE 1 is '3/1')". */
  static String users(SnrLog log, KeyColumns keys) {
    int count = log.users().size();
    if (keys.userHeadings().isEmpty()) {
      return Words.count(count, "user");
    }
    List<String> names =
        IntStream.range(0, count)
            .filter(ue -> !log.users().get(ue).name().equals(Integer.toString(ue)))
            .mapToObj(ue -> "UE " + ue + " is " + Words.quote(log.users().get(ue).name()))
            .toList();
    List<String> shown = new ArrayList<>(names.subList(0, Math.min(NAMES_SHOWN, names.size())));
    if (names.size() > NAMES_SHOWN) {
      shown.add("...");
    }
    return (Words.count(count, "user") + " by " + String.join(" and ", keys.userHeadings()))
        + (shown.isEmpty() ? "" : " (" + String.join(", ", shown) + ")")
        + (keys.guessedUser() ? ", unless " + LogFormat.USER_COLUMN.key() + " names another" : "");
  }

  static String times(SnrLog log) {
    if (log.isSnapshot()) {
      return "one moment, which holds for the whole run";
    }
    String span = "a span of " + seconds(log.lengthNanos());
    return log.stepNanos() == 1 ? span : span + " in steps of " + seconds(log.stepNanos());
  }

  /** Describes the log's bands, D2D links and self-interference, where it has any. */
  static List<String> links(SnrLog log) {
    List<String> parts = new ArrayList<>();
    if (!log.bands().numbers().isEmpty()) {
      parts.add(Words.count(log.bands().numbers().size(), "band") + " by " + log.bands().heading());
    }
    if (log.d2dPairs() > 0) {
      parts.add("D2D gains of " + Words.count(log.d2dPairs(), "pair"));
    }
    if (log.selfInterferers() > 0) {
      parts.add("self-interference of " + Words.count(log.selfInterferers(), "user"));
    }
    return parts;
  }

  static String seconds(long nanos) {
    return Numbers.rounded(nanos / 1e9, 4) + " s";
  }
}
