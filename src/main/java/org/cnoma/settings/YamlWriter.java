package org.cnoma.settings;

import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes nodes as YAML that {@link YamlReader} reads back to the same text. */
final class YamlWriter {
  private static final Pattern PLAIN = Pattern.compile("-?[\\w/.][\\w/.+-]*");

  private YamlWriter() {}

  static String write(Node.Mapping root) {
    StringBuilder yaml = new StringBuilder();
    block(root, "", yaml);
    return yaml.toString();
  }

  /** A value on one line. */
  static String flow(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return scalar(scalar.text());
    } else if (node instanceof Node.Sequence sequence) {
      return sequence.items().stream()
          .map(YamlWriter::flow)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return ((Node.Mapping) node)
        .children().entrySet().stream()
            .map(child -> scalar(child.getKey()) + ": " + flow(child.getValue()))
            .collect(Collectors.joining(", ", "{", "}"));
  }

  private static void block(Node.Mapping mapping, String indent, StringBuilder yaml) {
    mapping
        .children()
        .forEach(
            (key, value) -> {
              yaml.append(indent).append(scalar(key)).append(':');
              if (value instanceof Node.Mapping section && !section.children().isEmpty()) {
                block(section, indent + "  ", yaml.append('\n'));
              } else {
                yaml.append(' ').append(flow(value)).append('\n');
              }
            });
  }

  private static String scalar(String text) {
    if (PLAIN.matcher(text).matches() && !YamlReader.isNull(text)) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c == '"' || c == '\\') {
        quoted.append('\\').appendCodePoint(c);
      } else if (!Character.isBmpCodePoint(c)) {
        quoted.append("\\U").append(HexFormat.of().toHexDigits(c));
      } else if ((c >= ' ' && c <= '~') || Character.isLetterOrDigit(c)) {
        quoted.appendCodePoint(c);
      } else {
        quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      }
    }
    return quoted.append('"').toString();
  }
}
