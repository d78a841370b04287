package org.cnoma.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnoma.input.Internal;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;

/** A number and its unit as they were typed, such as 1.5 and Mbit/s. The unit may be empty. */
@Internal
public record Amount(BigDecimal number, String unit) {
  private static final Pattern FORM = Pattern.compile(Quantity.NUMBER + "([\\p{L}/%\u00b0]*+)");

  private static final MathContext DIGITS = new MathContext(12);

  /** Parses a number with an optional unit. The result is empty for any other text. */
  public static Optional<Amount> parse(String text) {
    Matcher form = FORM.matcher(Words.trim(text));
    return form.matches()
        ? Numbers.parseExact(form.group(1)).map(number -> new Amount(number, form.group(2)))
        : Optional.empty();
  }

  /**
   * Converts to another unit. The result is empty unless the units differ by a factor, which W and
   * dBm do not.
   */
  public Optional<BigDecimal> in(String otherUnit) {
    if (unit.equals(otherUnit) || (unit.isEmpty() && number.signum() == 0)) {
      return Optional.of(number);
    }
    if (isLevel() || isLevel(otherUnit)) {
      return unit.equalsIgnoreCase(otherUnit) ? Optional.of(number) : Optional.empty();
    }
    List<Function<String, Optional<Double>>> readers = new ArrayList<>();
    readers.add(text -> Quantity.nanoseconds(text).map(Long::doubleValue));
    Arrays.stream(Unit.values()).forEach(kind -> readers.add(text -> Quantity.parse(text, kind)));
    for (Function<String, Optional<Double>> reader : readers) {
      Optional<Double> own = reader.apply("1" + unit);
      Optional<Double> other = reader.apply("1" + otherUnit);
      if (own.isPresent() && other.isPresent()) {
        return Optional.of(
            number
                .multiply(BigDecimal.valueOf(own.get()))
                .divide(BigDecimal.valueOf(other.get()), DIGITS));
      }
    }
    return Optional.empty();
  }

  /** Whether it is in dB, dBm or the like. */
  public boolean isLevel() {
    return isLevel(unit);
  }

  private static boolean isLevel(String symbol) {
    return symbol.regionMatches(true, 0, "dB", 0, 2);
  }

  /** As a user would type it, without an exponent or trailing zeros. */
  @Override
  public String toString() {
    return number.stripTrailingZeros().toPlainString() + unit;
  }
}
