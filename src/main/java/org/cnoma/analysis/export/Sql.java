package org.cnoma.analysis.export;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts texts, names and paths into SQL, where they stay what they are. */
final class Sql {
  private Sql() {}

  static String text(String text) {
    return "'" + text.replace("'", "''").replace("\0", "' || chr(0) || '") + "'";
  }

  static String name(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** A file to read. DuckDB takes a path for a pattern, so its wildcards are disarmed. */
  static String file(Path file) {
    return text(file.toAbsolutePath().toString().replaceAll("[*?\\[]", "[$0]"));
  }

  /** The value of a column of a user's texts, without the apostrophe that guards it in CSV. */
  static String unguarded(String column) {
    return "regexp_replace(" + name(column) + ", '^''', '')";
  }

  static <T> String list(List<T> items, Function<T, String> sql) {
    return items.stream().map(sql).collect(Collectors.joining(", "));
  }
}
