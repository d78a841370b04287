package org.cnoma.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column that a {@link Table} is asked for. A header matches the name or an alias whatever its
 * letter case, spaces and punctuation.
 */
@Internal
public record Column(String name, List<String> aliases, Need need) {
  /** What it means for a table to lack the column. */
  @Internal
  public enum Need {
    /** The table is refused. */
    REQUIRED,
    /**
     * A default is used. A heading that looks like a misspelling of the column is refused, so that
     * the default is not used by mistake.
     */
    OPTIONAL,
    /** Another column may replace it. The caller checks that the table has one of them. */
    ALTERNATIVE
  }

  private static final Pattern UNIT =
      Pattern.compile(
          "[kcm]?m|(kilo|centi|milli)?met(er|re)s?|ft|feet|foot|mi|miles?|deg|degrees?"
              + "|[mun]?s|secs?|(milli|micro|nano)?seconds?|dbm?|kb");

  /** Misspellings are suggested only for names this long. Shorter ones resemble too many words. */
  private static final int SHORTEST_MISSPELT = 10;

  /** A column that the table must have. */
  public static Column required(String name, String... aliases) {
    return new Column(name, List.of(aliases), Need.REQUIRED);
  }

  /** A column under the first of these names, with the others as its aliases. */
  public static Column of(List<String> names, Need need) {
    return new Column(names.get(0), List.copyOf(names.subList(1, names.size())), need);
  }

  /** A column that the table may lack. */
  public static Column optional(String name, String... aliases) {
    return new Column(name, List.of(aliases), Need.OPTIONAL);
  }

  /** A column that the table may lack if it has another in its place. */
  public static Column alternative(String name, String... aliases) {
    return new Column(name, List.of(aliases), Need.ALTERNATIVE);
  }

  /** A column is looked up for each field that is read, so only its name is hashed. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column column
        && name.equals(column.name)
        && aliases.equals(column.aliases)
        && need == column.need;
  }

  /**
   * The column's index in a header whose names went through {@link Words#fold}, or -1. The name
   * takes precedence over the aliases.
   */
  int indexIn(List<String> foldedHeader) {
    int index = foldedHeader.indexOf(Words.fold(name));
    for (int i = 0; index < 0 && i < aliases.size(); i++) {
      index = foldedHeader.indexOf(Words.fold(aliases.get(i)));
    }
    return index;
  }

  /** Advice for the user, if a heading looks like this column misspelt or in another unit. */
  Optional<String> adviceOn(String heading) {
    List<String> words = words(heading);
    String stem = String.join("", words.stream().filter(UNIT.asMatchPredicate().negate()).toList());
    String unknown = Words.quote(heading) + " is unknown; ";
    if (names().stream().map(Words::fold).anyMatch(stem::equals)) {
      return Optional.of(unknown + "convert it, and name it one of " + String.join(", ", names()));
    }
    List<String> longNames = names().stream().filter(n -> n.length() >= SHORTEST_MISSPELT).toList();
    return names().stream()
        .filter(known -> Arrays.equals(letters(known), letters(heading)))
        .findFirst()
        .or(() -> Words.nearest(heading, longNames))
        .map(near -> unknown + "did you mean " + near + "?");
  }

  /** The name, and then the aliases. */
  public List<String> names() {
    return Stream.concat(Stream.of(name), aliases.stream()).toList();
  }

  private static List<String> words(String heading) {
    return Stream.of(heading.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /**
   * A heading's letters in sorted order, which are equal for headings with swapped letters or
   * words.
   */
  private static int[] letters(String heading) {
    return Words.fold(heading).chars().sorted().toArray();
  }
}
