package org.cnoma.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.cnoma.input.Choices;
import org.cnoma.input.Internal;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a setting: its key, unit, default, range and help. Checking, the manual's
 * table and the JSON Schema all come from it. Ranges include both ends.
 *
 * @param <T> the type of the value that {@link Settings#get} gives
 */
public final class Setting<T> {
  private static final Kind<String> TEXT =
      Kind.scalar("text", Kind.Typed.of("string", "number", "boolean"), Optional::of);

  private final String key;
  private final Kind<T> kind;
  private final @Nullable Node defaultNode;

  /** The default, or else a value that lets checking go on after a fault. */
  private final T fallback;

  private final String help;

  /** The value for a stored scenario that lacks the key, if that differs from the default. */
  private final @Nullable T earlierDefault;

  private Setting(String key, Kind<T> kind, @Nullable Node defaultNode, T fallback, String help) {
    this(key, kind, defaultNode, fallback, help, null);
  }

  private Setting(
      String key,
      Kind<T> kind,
      @Nullable Node defaultNode,
      T fallback,
      String help,
      @Nullable T earlierDefault) {
    this.key = key;
    this.kind = kind;
    this.defaultNode = defaultNode;
    this.fallback = fallback;
    this.help = help;
    this.earlierDefault = earlierDefault;
  }

  /** A whole number. */
  public static Setting<Integer> integer(String key, int byDefault, int min, int max, String help) {
    return of(key, wholeKind(min, max).map(Long::intValue), Integer.toString(byDefault), help);
  }

  /** A whole number that may be large, such as a seed. */
  public static Setting<Long> whole(String key, long byDefault, long min, long max, String help) {
    return of(key, wholeKind(min, max), Long.toString(byDefault), help);
  }

  /** A finite number without a unit. */
  public static Setting<Double> number(
      String key, double byDefault, double min, double max, String help) {
    return of(
        key, numberKind(min, max).spelledBy(Numbers::format), Numbers.format(byDefault), help);
  }

  /** True or false, also written as yes or no, and on or off. */
  public static Setting<Boolean> flag(String key, boolean byDefault, String help) {
    Kind<Boolean> kind =
        Kind.scalar(
            "true or false",
            Kind.Typed.of("boolean"),
            text ->
                switch (Words.trim(text).toLowerCase(Locale.ROOT)) {
                  case "true", "yes", "on" -> Optional.of(true);
                  case "false", "no", "off" -> Optional.of(false);
                  default -> Optional.empty();
                });
    return of(key, kind, Boolean.toString(byDefault), help);
  }

  /** A constant of an enum, written in lower case with hyphens. */
  public static <E extends Enum<E>> Setting<E> choice(String key, E byDefault, String help) {
    Class<E> type = byDefault.getDeclaringClass();
    Kind<E> kind =
        Kind.scalar(
            Choices.allowed(type),
            new Kind.OneOf(Choices.spellings(type), /* orPlugin= */ false),
            text -> Choices.parse(text, type));
    return of(key, kind.spelledBy(Choices::spell), Choices.spell(byDefault), help);
  }

  /** Any text. */
  public static Setting<String> text(String key, String byDefault, String help) {
    return of(key, TEXT, byDefault, help);
  }

  /** A list of texts, with no default. */
  public static Setting<List<String>> texts(String key, String help) {
    Kind<List<String>> kind = TEXT.list("a list such as [a, b]", 0, Integer.MAX_VALUE);
    return new Setting<>(key, kind, null, List.of(), help);
  }

  /**
   * An input file that must exist, with no default. A relative path starts at the scenario file, or
   * at the working folder if it comes from the command line.
   */
  public static Setting<Path> file(String key, String help) {
    Kind<Path> kind =
        Kind.scalar("the path of a file", new Kind.InputFile(), text -> Optional.of(Path.of(text)));
    return new Setting<>(key, kind, null, Path.of(""), help);
  }

  /** A time in whole nanoseconds. The default and the bounds are written as in {@code 1ms}. */
  public static Setting<Long> duration(
      String key, String byDefault, String min, String max, String help) {
    String allowed = "a time from " + min + " to " + max + " (in ns, us, ms, s, min, h, d)";
    Kind<Long> kind = measured(allowed, Quantity::nanoseconds, min, max);
    return of(key, kind.spelledBy(Quantity::spellTime), byDefault, help);
  }

  /** A number with a unit. The default and the bounds are written as in {@code 42dBm}. */
  public static Setting<Double> quantity(
      String key, Unit unit, String byDefault, String min, String max, String help) {
    Kind<Double> kind =
        measured(unit.allowed(min, max), text -> Quantity.parse(text, unit), min, max);
    return of(key, kind.spelledBy(unit::spell), byDefault, help);
  }

  /**
   * A list of lists of numbers, such as the positions {@code [[0, 50], [20, 80, 1.5]]}. No default.
   */
  public static Setting<List<double[]>> tuples(
      String key, int minLength, int maxLength, String help) {
    String length = minLength == maxLength ? "" + minLength : minLength + " to " + maxLength;
    Kind<List<double[]>> kind =
        numberKind(-Double.MAX_VALUE, Double.MAX_VALUE)
            .list("", minLength, maxLength)
            .map(tuple -> tuple.stream().mapToDouble(Double::doubleValue).toArray())
            .list("a list of lists of " + length + " numbers", 0, Integer.MAX_VALUE);
    return new Setting<>(key, kind, null, List.of(), help);
  }

  /**
   * A copy without a default. {@link Settings#get} then reports a missing value as a fault, and
   * {@link Settings#find} treats it as optional.
   */
  public Setting<T> withoutDefault() {
    return new Setting<>(key, kind, null, fallback, help, earlierDefault);
  }

  /**
   * A copy that records the value that applied before the setting existed, or before its default
   * changed. A stored run or sweep whose scenario lacks the key gets this value, so that it
   * continues with the models that it began with.
   */
  @Internal
  public Setting<T> withEarlierDefault(T value) {
    if (kind.defaultOf(value).isEmpty()) {
      throw new IllegalArgumentException(key + ": " + value + " is not " + kind.allowed());
    }
    return new Setting<>(key, kind, defaultNode, fallback, help, value);
  }

  /**
   * A copy of a choice whose value may also name a plug-in. Code that reads it must first look for
   * a plug-in with {@link Settings#otherText}.
   */
  @Internal
  public Setting<T> orPlugin() {
    Kind.Shape shape = new Kind.OneOf(((Kind.OneOf) kind.shape()).words(), /* orPlugin= */ true);
    return new Setting<>(
        key,
        new Kind<>(kind.allowed(), shape, kind.parser(), kind.speller()),
        defaultNode,
        fallback,
        help + " It may also be a plug-in, whose code is then run: a Java source file or a jar.",
        earlierDefault);
  }

  /** The same setting inside a section, as a catalog lists it. */
  @Internal
  public Setting<T> under(String section) {
    return new Setting<>(section + "." + key, kind, defaultNode, fallback, help, earlierDefault);
  }

  /** The key, with dots between sections. */
  public String key() {
    return key;
  }

  /** The default as a user would write it, if there is one. */
  public Optional<String> defaultText() {
    return defaultNode instanceof Node.Scalar scalar
        ? Optional.of(scalar.text())
        : Optional.empty();
  }

  /** The allowed values, in words. */
  public String allowed() {
    return kind.allowed();
  }

  /** What the setting does. */
  public String help() {
    return help;
  }

  @Override
  public String toString() {
    return key;
  }

  Kind<T> kind() {
    return kind;
  }

  @Nullable Node defaultNode() {
    return defaultNode;
  }

  Optional<T> earlierDefault() {
    return Optional.ofNullable(earlierDefault);
  }

  T fallback() {
    return fallback;
  }

  private static <T> Setting<T> of(String key, Kind<T> kind, String byDefault, String help) {
    Node node = new Node.Scalar(byDefault, Node.Origin.DEFAULT);
    T value =
        kind.parser()
            .apply(node)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        key + ": the default " + byDefault + " is not " + kind.allowed()));
    return new Setting<>(key, kind, node, value, help);
  }

  private static Kind<Long> wholeKind(long min, long max) {
    return Kind.scalar(
        "a whole number from " + min + " to " + max,
        new Kind.Bounded("integer", Long.toString(min), Long.toString(max)),
        text ->
            Numbers.parseWhole(text).stream()
                .filter(n -> n >= min && n <= max)
                .boxed()
                .findFirst());
  }

  private static Kind<Double> numberKind(double min, double max) {
    String low = Numbers.format(Math.max(min, -Double.MAX_VALUE));
    String high = Numbers.format(Math.min(max, Double.MAX_VALUE));
    return Kind.scalar(
        "a number from " + low + " to " + high,
        new Kind.Bounded("number", low, high),
        text -> Numbers.parse(text).stream().filter(x -> x >= min && x <= max).boxed().findFirst());
  }

  private static <T extends Comparable<T>> Kind<T> measured(
      String allowed, Function<String, Optional<T>> parser, String min, String max) {
    T low = parser.apply(min).orElseThrow(() -> new IllegalArgumentException("bad bound " + min));
    T high = parser.apply(max).orElseThrow(() -> new IllegalArgumentException("bad bound " + max));
    return Kind.scalar(
        allowed,
        new Kind.Measured(),
        text -> parser.apply(text).filter(x -> x.compareTo(low) >= 0 && x.compareTo(high) <= 0));
  }
}
