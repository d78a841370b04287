package org.cnoma.input;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** Numbers as text, the same in every locale and on every Java version. */
@Internal
public final class Numbers {
  private static final int MAX_LENGTH = 400;
  private static final int MAX_EXPONENT_DIGITS = 3;

  /** Any number of so many digits fits a long. */
  private static final int LONG_DIGITS = 18;

  private Numbers() {}

  /**
   * The shortest text that reads back as {@code value}: {@code 3}, {@code 0.0005}, {@code 1.5E-12}.
   * There is no exponent from 1e-6 up to 1e15.
   */
  public static String format(double value) {
    double size = Math.abs(value);
    if (size < 1e15 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    String text = NumberOutput.toString(value, true);
    boolean plain = size >= 1e-6 && size < 1e15 && text.indexOf('E') >= 0;
    return plain ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }

  /** A finite number to so many significant digits, without an exponent or trailing zeros. */
  public static String rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }

  /**
   * Parses a finite decimal number. It is empty for NaN, infinity, hexadecimal and forms like 1f.
   */
  public static OptionalDouble parse(String text) {
    String number = normalized(text);
    if (!isDecimal(number)) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(number);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A whole number that fits a long, also when written as {@code 20.0} or {@code 1e6}. */
  public static OptionalLong parseWhole(String text) {
    if (!text.isEmpty() && text.length() <= LONG_DIGITS && afterDigits(text, 0) == text.length()) {
      return OptionalLong.of(Long.parseLong(text));
    }
    try {
      Optional<BigDecimal> exact = parseExact(text);
      return exact.isEmpty() ? OptionalLong.empty() : OptionalLong.of(exact.get().longValueExact());
    } catch (ArithmeticException fractionOrOverflow) {
      return OptionalLong.empty();
    }
  }

  /** A decimal number, without rounding. */
  public static Optional<BigDecimal> parseExact(String text) {
    String number = normalized(text);
    return isDecimal(number) ? Optional.of(new BigDecimal(number)) : Optional.empty();
  }

  /** Word processors turn the hyphen into a minus sign or a dash. */
  private static String normalized(String text) {
    return Words.trim(text).replace('\u2212', '-').replace('\u2013', '-');
  }

  private static boolean isDecimal(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (text.startsWith(".", end)) {
      start = end + 1;
      end = afterDigits(text, start);
      digits += end - start;
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      start = afterSign(text, end + 1);
      end = afterDigits(text, start);
      if (end == start || end - start > MAX_EXPONENT_DIGITS) {
        return false;
      }
    }
    return digits > 0 && end == text.length() && end <= MAX_LENGTH;
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
