package org.cnoma.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Enum constants as users write them: {@code ALWAYS_RELAY} is {@code always-relay}. */
@Internal
public final class Choices {
  private Choices() {}

  /** The spelling of one constant. */
  public static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The spellings of all constants. */
  public static <E extends Enum<E>> List<String> spellings(Class<E> type) {
    return Arrays.stream(type.getEnumConstants()).map(Choices::spell).toList();
  }

  /** What is allowed, for a message. */
  public static <E extends Enum<E>> String allowed(Class<E> type) {
    return "one of " + String.join(", ", spellings(type));
  }

  /** The constant that {@code text} spells, whatever its letter case and hyphens. */
  public static <E extends Enum<E>> Optional<E> parse(String text, Class<E> type) {
    String folded = Words.fold(text);
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> Words.fold(constant.name()).equals(folded))
        .findFirst();
  }
}
