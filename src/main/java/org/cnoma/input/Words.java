package org.cnoma.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** A user's words: how they are compared, and how they appear in messages. */
@Internal
public final class Words {
  private static final int MAX_QUOTED = 60;
  private static final int MAX_LISTED = 20;

  private Words() {}

  /** Without blanks at the ends, no-break and zero-width spaces included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }

  /** Letters and digits alone, in lower case, so that {@code SNR (dB)} equals {@code snr_db}. */
  public static String fold(String name) {
    StringBuilder folded = new StringBuilder();
    name.codePoints().filter(Character::isLetterOrDigit).forEach(folded::appendCodePoint);
    return folded.toString().toLowerCase(Locale.ROOT);
  }

  /** In quotes for a message: on one line, and cut short if long. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** A number with its noun, such as {@code 1 node} or {@code 2 nodes}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The name that {@code typed} is most likely a misspelling of. The first wins a tie. */
  public static Optional<String> nearest(String typed, Collection<String> names) {
    String folded = fold(typed);
    Optional<String> nearest = Optional.empty();
    int least = Math.min(4, 1 + folded.length() / 3) + 1;
    for (String name : names) {
      String other = fold(name);
      if (Math.abs(other.length() - folded.length()) < least) {
        int edits = edits(folded, other);
        if (edits < least) {
          least = edits;
          nearest = Optional.of(name);
        }
      }
    }
    return nearest;
  }

  /**
   * Returns {@code typed} if it is one of the names.
   *
   * @param what the option or the key at which it was typed
   * @throws BadInputException otherwise, with the nearest name or a list of the allowed names
   */
  public static String oneOf(Collection<String> names, String typed, String what) {
    if (names.contains(typed)) {
      return typed;
    }
    String allowed =
        String.join(", ", names.stream().limit(MAX_LISTED).toList())
            + (names.size() > MAX_LISTED ? ", ..." : "");
    throw new BadInputException(
        (what + ": found " + quote(typed) + "; ")
            + nearest(typed, names)
                .map(name -> "did you mean " + name + "?")
                .orElse(names.isEmpty() ? "nothing is allowed here" : "allowed: " + allowed));
  }

  /** The Levenshtein distance. */
  private static int edits(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
