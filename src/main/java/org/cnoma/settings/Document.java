package org.cnoma.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Internal;
import org.cnoma.input.TextInput;
import org.cnoma.input.Words;

/**
 * A part of a YAML file that has no declared settings, such as a study file. The same size limits
 * apply as to a scenario. {@link #check} collects faults, and {@link #finish} reports them all.
 */
@Internal
public final class Document {
  private final Node node;
  private final List<String> faults;

  private Document(Node node, List<String> faults) {
    this.node = node;
    this.faults = faults;
  }

  /** The whole of a file. */
  public static Document read(Path file) {
    List<String> faults = new ArrayList<>();
    Node.Origin origin = new Node.Origin(file.toString(), 0, file.resolveSibling(""), 0);
    return new Document(
        YamlReader.read(TextInput.readAll(file, YamlReader.MAX_CHARS), origin, faults), faults);
  }

  /** A text as YAML, in quotes if it needs them. */
  public static String quote(String text) {
    return YamlWriter.flow(new Node.Scalar(text, Node.Origin.DEFAULT));
  }

  /** Whether a text is what remains of a tuple such as (8,4,2) that was cut at its first comma. */
  public static boolean isCutTuple(String text) {
    return text.matches("\\( *\\d+");
  }

  /** The message for such a text. */
  public static String cutTupleFault(String text) {
    return ("found " + Words.quote(text) + "; inside { } or [ ], a comma ends a value,")
        + " so put the whole value in quotes, as in \"(8,4,2)\"";
  }

  /** Whether this part is a section with at least one key. */
  public boolean isSection() {
    return node instanceof Node.Mapping mapping && !mapping.children().isEmpty();
  }

  public boolean isList() {
    return node instanceof Node.Sequence;
  }

  /** Its text, which must be a single value. */
  public String text() {
    if (node instanceof Node.Scalar scalar) {
      return Words.trim(scalar.text());
    }
    throw new BadInputException("found " + Words.quote(toValue()) + ", expected a single value");
  }

  /** The items of a list. Any other value is treated as a list of one item. */
  public List<Document> items() {
    return node instanceof Node.Sequence sequence
        ? sequence.items().stream().map(item -> new Document(item, faults)).toList()
        : List.of(this);
  }

  /**
   * Passes each key and its value to {@code reader}. A fault in one key does not stop the others.
   */
  public void forEachKey(BiConsumer<String, Document> reader) {
    if (!(node instanceof Node.Mapping mapping)) {
      faults.add(
          node.origin() + ": found " + Words.quote(toValue()) + ", expected 'key: value' lines");
      return;
    }
    mapping
        .children()
        .forEach(
            (key, child) -> {
              Document value = new Document(child, faults);
              value.check(() -> reader.accept(Words.trim(key), value));
            });
  }

  /** The value as it would be written after the = of {@code --set}. */
  public String toValue() {
    if (node instanceof Node.Scalar scalar && !scalar.text().matches("(?s)[\\[{\"'].*|null")) {
      return Words.trim(scalar.text());
    }
    return node instanceof Node.Mapping && !isSection() ? "null" : toYaml();
  }

  /** As YAML on one line. */
  public String toYaml() {
    return YamlWriter.flow(node);
  }

  /** Runs a step. If that finds bad input, the fault is noted with this part's file and line. */
  public void check(Runnable step) {
    try {
      step.run();
    } catch (BadInputException fault) {
      faults.add(node.origin() + ": " + fault.getMessage());
    }
  }

  /** Throws a {@link BadInputException} with all the faults of the file so far, if it has any. */
  public void finish() {
    if (!faults.isEmpty()) {
      throw new BadInputException(faults);
    }
  }
}
