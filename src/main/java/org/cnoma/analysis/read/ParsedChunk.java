package org.cnoma.analysis.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;
import org.cnoma.trace.format.TraceColumn;
import org.jspecify.annotations.Nullable;

/**
 * A chunk of rows, with each field parsed into a long. The long is a whole number, a time in
 * nanoseconds, the bits of a double, or the index of a text in {@link #words}. Each row's fields
 * are followed by its line number within the chunk. Chunks are parsed independently, on any thread.
 */
final class ParsedChunk {
  /** An empty field. */
  static final long EMPTY = Long.MIN_VALUE + 1;

  private static final int NANO_DIGITS = 9;
  private static final int EXACT_DIGITS = 15;
  private static final int WORD_BUCKETS = 64;
  private static final long[] TENS = new long[EXACT_DIGITS + 1];

  static {
    TENS[0] = 1;
    for (int i = 1; i < TENS.length; i++) {
      TENS[i] = 10 * TENS[i - 1];
    }
  }

  final byte[] bytes;
  final List<String> words = new ArrayList<>();
  long[] values = new long[0];
  int rows;

  /** The lines that were read: all, or those before the fault. */
  int lines;

  @Nullable String fault;

  private final List<String> names;
  private final TraceColumn.Type[] types;

  /**
   * A hash table of the texts in this chunk. Each entry is a text's start and end in {@link
   * #bytes}, and its index in {@link #words}.
   */
  private final int[] seen = new int[3 * WORD_BUCKETS];

  ParsedChunk(byte[] bytes, List<String> names, TraceColumn.Type[] types) {
    this.bytes = bytes;
    this.names = names;
    this.types = types;
  }

  /** Parses the rows between two places in {@link #bytes}, up to the first fault. */
  ParsedChunk parse(int from, int to) {
    rows = 0;
    lines = 0;
    words.clear();
    Arrays.fill(seen, -1);
    int width = types.length + 1;
    int at = from;
    while (at < to) {
      if (bytes[at] == '\n' || bytes[at] == '\r') {
        lines += bytes[at++] == '\n' ? 1 : 0;
        continue;
      }
      if ((rows + 1) * width > values.length) {
        values = Arrays.copyOf(values, 2 * (rows + 64) * width);
      }
      values[rows * width + types.length] = lines;
      at = parseRow(at, to, rows * width);
      if (at < 0) {
        break;
      }
      rows++;
      lines++;
    }
    return this;
  }

  /**
   * Parses one row, and gives the start of the next, or -1 after a fault. Fields in the form that
   * cnoma writes take the fast paths, and all others go through {@link #anyField}.
   */
  private int parseRow(int from, int to, int out) {
    int last = types.length - 1;
    int start = from;
    for (int column = 0; column <= last; column++) {
      TraceColumn.Type type = types[column];
      int end;
      if (type == TraceColumn.Type.INTEGER) {
        end = quickInteger(start, out + column);
      } else if (type == TraceColumn.Type.TIME || type == TraceColumn.Type.REAL) {
        end = quickDecimal(start, out + column, type == TraceColumn.Type.TIME);
      } else {
        end = quickWord(start, out + column);
      }
      if (end < 0 || bytes[end] != (column < last ? ',' : '\n')) {
        end = anyField(start, to, out, column);
        if (end < 0) {
          return -1;
        }
      }
      start = end + 1;
    }
    return start;
  }

  private int quickInteger(int start, int out) {
    long value = 0;
    int at = start;
    for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
      value = 10 * value + digit;
    }
    values[out] = at == start ? EMPTY : value;
    return at - start <= 18 ? at : -1;
  }

  private int quickDecimal(int start, int out, boolean time) {
    boolean negative = !time && bytes[start] == '-';
    int first = negative ? start + 1 : start;
    int point = -1;
    long value = 0;
    int at = first;
    for (; ; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        value = 10 * value + digit;
      } else if (bytes[at] == '.' && point < 0 && at > first) {
        point = at;
      } else {
        break;
      }
    }
    int decimals = point < 0 ? 0 : at - point - 1;
    if (at == first) {
      values[out] = EMPTY;
      return negative ? -1 : at;
    } else if (at - first > EXACT_DIGITS) {
      return -1;
    } else if (!time) {
      // Both are exact as doubles, so the quotient is rounded correctly.
      double size = value / (double) TENS[decimals];
      values[out] = Double.doubleToRawLongBits(negative ? -size : size);
      return at;
    } else if (decimals > NANO_DIGITS || at - first - decimals > NANO_DIGITS) {
      return -1;
    }
    values[out] = value * TENS[NANO_DIGITS - decimals];
    return at;
  }

  private int quickWord(int start, int out) {
    int hash = 0;
    int at = start;
    for (byte b = bytes[at]; b != ',' && b != '\n' && b != '\r' && b != '"'; b = bytes[++at]) {
      hash = 31 * hash + b;
    }
    int bucket = 3 * (hash & (WORD_BUCKETS - 1));
    if (seen[bucket] < 0
        || !Arrays.equals(bytes, seen[bucket], seen[bucket + 1], bytes, start, at)) {
      seen[bucket] = start;
      seen[bucket + 1] = at;
      seen[bucket + 2] = addWord(new String(bytes, start, at - start, StandardCharsets.UTF_8));
    }
    values[out] = seen[bucket + 2];
    return at;
  }

  /**
   * Adds a text, without the leading apostrophe that keeps spreadsheets from reading it as a
   * formula.
   */
  private int addWord(String field) {
    words.add(field.startsWith("'") ? field.substring(1) : field);
    return words.size() - 1;
  }

  /**
   * Parses a field in any valid form. Gives the index of the comma or line end after it, or -1
   * after a fault.
   */
  private int anyField(int start, int to, int out, int column) {
    boolean quoted = false;
    int end = start;
    int lineEnds = 0;
    for (; end < to - 1 && (quoted || (bytes[end] != ',' && bytes[end] != '\n')); end++) {
      quoted ^= bytes[end] == '"';
      lineEnds += bytes[end] == '\n' ? 1 : 0;
    }
    boolean last = column == types.length - 1;
    if (bytes[end] != (last ? '\n' : ',')) {
      String count = last ? "more" : Integer.toString(column + 1);
      fault = "the header has " + types.length + " fields, but this row has " + count;
      return -1;
    }
    String field = new String(bytes, start, end - start, StandardCharsets.UTF_8);
    field = last && field.endsWith("\r") ? field.substring(0, field.length() - 1) : field;
    boolean enclosed = field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
    String text = enclosed ? field.substring(1, field.length() - 1).replace("\"\"", "\"") : field;
    Optional<Long> value =
        enclosed || !field.contains("\"") ? valueOf(text, types[column]) : Optional.empty();
    if (value.isEmpty()) {
      fault =
          "column %s: found %s, expected %s"
              .formatted(names.get(column), Words.quote(text), expected(types[column]));
      return -1;
    }
    values[out + column] = value.get();
    lines += lineEnds;
    return end;
  }

  private Optional<Long> valueOf(String text, TraceColumn.Type type) {
    if (type == TraceColumn.Type.WORD || type == TraceColumn.Type.TEXT) {
      return Optional.of((long) addWord(text));
    } else if (text.isEmpty()) {
      return Optional.of(EMPTY);
    } else if (type == TraceColumn.Type.REAL && (text.equals("inf") || text.equals("-inf"))) {
      double infinity = text.equals("inf") ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      return Optional.of(Double.doubleToRawLongBits(infinity));
    }
    Optional<BigDecimal> number = Numbers.parseExact(text);
    try {
      return switch (type) {
        case REAL -> number.map(exact -> Double.doubleToRawLongBits(exact.doubleValue()));
        case TIME ->
            number
                .map(exact -> exact.movePointRight(NANO_DIGITS).setScale(0, RoundingMode.HALF_EVEN))
                .map(BigDecimal::longValueExact);
        default -> number.map(BigDecimal::longValueExact);
      };
    } catch (ArithmeticException fractionOrOverflow) {
      return Optional.empty();
    }
  }

  private static String expected(TraceColumn.Type type) {
    return switch (type) {
      case INTEGER -> "a whole number";
      case TIME -> "a time in seconds";
      case REAL -> "a number";
      case WORD, TEXT -> "a text with its quotation marks in pairs";
    };
  }
}
