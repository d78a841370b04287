package org.cnoma.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A column that a {@link Table} is asked for. A header matches the name or an alias whatever its
 * letter case, spaces and punctuation.
 */
@Internal
public record Column(String name, List<String> aliases, boolean required) {
  private static final Set<String> UNITS =
      Set.of("m", "km", "cm", "mm", "ft", "mi", "deg", "s", "ms", "us", "ns", "db", "dbm", "kb");

  /** Shorter names are too often one slip away from another word. */
  private static final int SHORTEST_MISSPELT = 10;

  /** A column that the table must have. */
  public static Column required(String name, String... aliases) {
    return new Column(name, List.of(aliases), true);
  }

  /** A column that the table may lack. */
  public static Column optional(String name, String... aliases) {
    return new Column(name, List.of(aliases), false);
  }

  /** The place in a folded header, or -1. The name goes before the aliases. */
  int indexIn(List<String> foldedHeader) {
    int index = foldedHeader.indexOf(Words.fold(name));
    for (int i = 0; index < 0 && i < aliases.size(); i++) {
      index = foldedHeader.indexOf(Words.fold(aliases.get(i)));
    }
    return index;
  }

  /** What to tell the user if another heading seems meant for this column. */
  Optional<String> adviceOn(String heading) {
    List<String> words = words(heading);
    String stem = String.join("", words.stream().filter(word -> !UNITS.contains(word)).toList());
    String unknown = Words.quote(heading) + " is unknown; ";
    if (names().stream().map(Words::fold).anyMatch(stem::equals)) {
      return Optional.of(unknown + "convert it, and name it one of " + String.join(", ", names()));
    }
    List<String> longNames = names().stream().filter(n -> n.length() >= SHORTEST_MISSPELT).toList();
    return names().stream()
        .filter(known -> Set.copyOf(words(known)).equals(Set.copyOf(words)))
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
}
