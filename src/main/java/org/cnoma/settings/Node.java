package org.cnoma.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An immutable part of a scenario, with the place where the user wrote it. */
sealed interface Node {
  Origin origin();

  /**
   * Where a value comes from.
   *
   * @param source a file's name, or an option of the command line
   * @param line the line from 1, or 0 if the source has no lines
   * @param folder what the source's relative paths start from
   * @param layer 0 for the file, then one more for each round of overrides
   */
  record Origin(String source, int line, Path folder, int layer) {
    static final Origin DEFAULT = new Origin("default", 0, Path.of(""), 0);

    Origin atLine(int number) {
      return new Origin(source, layer == 0 ? number : 0, folder, layer);
    }

    @Override
    public String toString() {
      return line > 0 ? source + ":" + line : source;
    }
  }

  /** One value, still as text: its setting decides what it means. */
  record Scalar(String text, Origin origin) implements Node {}

  /** A list. */
  record Sequence(List<Node> items, Origin origin) implements Node {}

  /** Keys in the order of the file. A key with nothing after it holds an empty mapping. */
  record Mapping(Map<String, Node> children, Origin origin) implements Node {}
}
