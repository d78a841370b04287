package org.cnoma.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The values that a setting takes.
 *
 * @param allowed describes the values in words that can follow "expected" in a message
 * @param shape describes the values for the JSON Schema
 * @param parser gives nothing for a value that is not allowed
 * @param speller writes a single value as a user would
 */
record Kind<T>(
    String allowed, Shape shape, Function<Node, Optional<T>> parser, Function<T, String> speller) {
  Kind(String allowed, Shape shape, Function<Node, Optional<T>> parser) {
    this(allowed, shape, parser, String::valueOf);
  }

  /** What an editor can check of a value. */
  sealed interface Shape {}

  /** Any value of the given JSON types. */
  record Typed(List<String> jsonTypes) implements Shape {
    static Typed of(String... jsonTypes) {
      return new Typed(List.of(jsonTypes));
    }
  }

  /** A JSON number or integer within bounds. */
  record Bounded(String jsonType, String min, String max) implements Shape {}

  /** A number with its unit. */
  record Measured() implements Shape {}

  /** One of some words, or perhaps a plug-in. */
  record OneOf(List<String> words, boolean orPlugin) implements Shape {}

  /** The path of an input file. */
  record InputFile() implements Shape {}

  static <T> Kind<T> scalar(String allowed, Shape shape, Function<String, Optional<T>> parser) {
    return new Kind<>(
        allowed,
        shape,
        node ->
            node instanceof Node.Scalar scalar ? parser.apply(scalar.text()) : Optional.empty());
  }

  /** A list of {@code min} to {@code max} values of this kind. */
  Kind<List<T>> list(String allowedList, int min, int max) {
    return new Kind<>(
        allowedList,
        Typed.of("array"),
        node -> {
          if (!(node instanceof Node.Sequence sequence)) {
            return Optional.empty();
          }
          List<T> values = new ArrayList<>();
          sequence.items().forEach(item -> parser.apply(item).ifPresent(values::add));
          int size = sequence.items().size();
          boolean valid = values.size() == size && size >= min && size <= max;
          return valid ? Optional.of(List.copyOf(values)) : Optional.empty();
        });
  }

  Kind<T> spelledBy(Function<T, String> spelling) {
    return new Kind<>(allowed, shape, parser, spelling);
  }

  /**
   * A node that parses to exactly this value, for a resolved scenario. It is empty if the value is
   * out of range.
   */
  Optional<Node> defaultOf(T value) {
    Node node = new Node.Scalar(speller.apply(value), Node.Origin.DEFAULT);
    return parser.apply(node).filter(value::equals).map(same -> node);
  }

  <U> Kind<U> map(Function<T, U> conversion) {
    return new Kind<>(allowed, shape, node -> parser.apply(node).map(conversion));
  }
}
