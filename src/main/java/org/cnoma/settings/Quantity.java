package org.cnoma.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnoma.input.Internal;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;

/** Reads a number with its unit, such as {@code 180 kHz}. */
@Internal
public final class Quantity {
  /** Captures a number, whose sign may be a minus sign or a dash, and skips the blanks after it. */
  static final String NUMBER = "([-+\u2212\u2013]?[\\d.]++(?:[eE][-+]?\\d++)?)\\h*+";

  private static final Pattern FORM = Pattern.compile(NUMBER + "(.*)");

  private final BigDecimal number;

  /** The unit as it was typed. Its letter case matters, since b is a bit and B is a byte. */
  private final String symbol;

  private final String lowerSymbol;

  private Quantity(BigDecimal number, String symbol) {
    this.number = number;
    this.symbol = symbol;
    this.lowerSymbol = symbol.toLowerCase(Locale.ROOT);
  }

  /** A time in ns, us, ms, s, min, h or d, if it is a whole number of nanoseconds. */
  public static Optional<Long> nanoseconds(String text) {
    try {
      return split(text)
          .flatMap(time -> time.times(time.nanosecondsEach()))
          .map(BigDecimal::longValueExact);
    } catch (ArithmeticException fractionOrOverflow) {
      return Optional.empty();
    }
  }

  /** A finite quantity, in the unit that {@code unit} names. */
  public static Optional<Double> parse(String text, Unit unit) {
    return split(text).map(quantity -> quantity.in(unit)).filter(Double::isFinite);
  }

  /** A time in the largest of s, ms, us and ns in which it is whole. */
  static String spellTime(long nanos) {
    long count = nanos;
    for (String unit : List.of("ns", "us", "ms")) {
      if (count % 1000 != 0) {
        return count + unit;
      }
      count /= 1000;
    }
    return count + "s";
  }

  private static Optional<Quantity> split(String text) {
    Matcher form = FORM.matcher(Words.trim(text));
    if (!form.matches()) {
      return Optional.empty();
    }
    return Numbers.parseExact(form.group(1)).map(number -> new Quantity(number, form.group(2)));
  }

  /**
   * The value in the base unit of {@code unit}, or NaN if the symbol belongs to another quantity.
   */
  private double in(Unit unit) {
    double value = number.doubleValue();
    return switch (unit) {
      case POWER ->
          switch (lowerSymbol) {
            case "dbm" -> Levels.ratio(value - 30);
            case "dbw" -> Levels.ratio(value);
            case "w" -> value;
            case "mw" -> symbol.equals("MW") ? Double.NaN : scaled(1e-3);
            case "kw" -> scaled(1e3);
            default -> Double.NaN;
          };
      case DECIBEL -> lowerSymbol.equals("db") || lowerSymbol.equals("dbi") ? value : Double.NaN;
      case FREQUENCY -> scaled(prefixBefore("hz"));
      case LENGTH ->
          scaled(
              switch (lowerSymbol) {
                case "m" -> 1;
                case "km" -> 1e3;
                case "cm" -> 1e-2;
                default -> 0;
              });
      case SPEED ->
          switch (lowerSymbol) {
            case "m/s", "mps" -> value;
            case "km/h", "kmh", "kmph", "kph" -> value / 3.6;
            default -> scaled(0);
          };
      case ANGLE ->
          switch (lowerSymbol) {
            case "deg", "degree", "degrees", "\u00b0" -> value;
            case "rad" -> StrictMath.toDegrees(value);
            default -> scaled(0);
          };
      case BIT_RATE -> scaled(bitsEach("ps") + bitsEach("/s"));
      case SIZE -> scaled(bitsEach(""));
    };
  }

  private double nanosecondsEach() {
    return switch (lowerSymbol) {
      case "ns" -> 1;
      case "us", "\u00b5s", "\u03bcs" -> 1e3;
      case "ms" -> 1e6;
      case "s", "sec", "second", "seconds" -> 1e9;
      case "min", "minute", "minutes" -> 60e9;
      case "h", "hour", "hours" -> 3600e9;
      case "d", "day", "days" -> 86400e9;
      default -> 0;
    };
  }

  /**
   * The number of bits in the unit, whose symbol ends with {@code per}. As in ns-3, B is a byte and
   * b is a bit. It is 0 for spellings that people use for both, such as mb or MBPS.
   */
  private double bitsEach(String per) {
    double bits = prefixBefore("bit" + per) + prefixBefore("bits" + per);
    double bytes = prefixBefore("byte" + per) + prefixBefore("bytes" + per);
    if (symbol.endsWith("B" + per)) {
      bytes += prefixBefore("b" + per);
    } else if (!per.isEmpty() && symbol.endsWith("b" + per)) {
      bits += prefixBefore("b" + per);
    }
    return bits + 8 * bytes;
  }

  /** The factor of the prefix, or 0 if the symbol is not a prefix and {@code base}. */
  private double prefixBefore(String base) {
    if (!lowerSymbol.endsWith(base)) {
      return 0;
    }
    return switch (lowerSymbol.substring(0, lowerSymbol.length() - base.length())) {
      case "" -> 1;
      case "k" -> 1e3;
      case "m" -> 1e6;
      case "g" -> 1e9;
      case "ki" -> 0x1p10;
      case "mi" -> 0x1p20;
      case "gi" -> 0x1p30;
      default -> 0;
    };
  }

  private double scaled(double factor) {
    return times(factor).map(BigDecimal::doubleValue).orElse(Double.NaN);
  }

  /**
   * The exact product of the number and a factor. A factor of 0 marks an unknown unit and gives an
   * empty result, except that the number 0 needs no unit.
   */
  private Optional<BigDecimal> times(double factor) {
    boolean known = factor != 0 || (symbol.isEmpty() && number.signum() == 0);
    return known
        ? Optional.of(number.multiply(new BigDecimal(Numbers.format(factor))))
        : Optional.empty();
  }
}
