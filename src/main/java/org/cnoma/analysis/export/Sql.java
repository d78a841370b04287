package org.cnoma.analysis.export;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Quotes texts, names and paths for SQL, so that none of them can be read as code. */
final class Sql {
  private Sql() {}

  static String text(String text) {
    return "'" + text.replace("'", "''").replace("\0", "' || chr(0) || '") + "'";
  }

  static String name(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /**
   * The path of a file to read. DuckDB reads a path as a glob pattern, so its wildcards are
   * escaped.
   */
  static String file(Path file) {
    return text(file.toAbsolutePath().toString().replaceAll("[*?\\[]", "[$0]"));
  }

  /**
   * The SQL for a text column, without the leading apostrophe that keeps spreadsheets from reading
   * a text as a formula.
   */
  static String unguarded(String column) {
    return "regexp_replace(" + name(column) + ", '^''', '')";
  }

  static <T> String list(List<T> items, Function<T, String> sql) {
    return items.stream().map(sql).collect(Collectors.joining(", "));
  }
}
