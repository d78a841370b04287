package org.cnoma.input;

import java.util.List;

/**
 * A column that a {@link Table} is asked for. A header matches the name or an alias whatever its
 * letter case, spaces and punctuation.
 */
@Internal
public record Column(String name, List<String> aliases, boolean required) {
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
}
