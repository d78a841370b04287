package org.cnoma.trace.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Formats CSV rows into a buffer. It allocates only when it grows, and gives the same bytes on
 * every platform.
 */
public final class RowBuffer {
  private static final int DIGITS = 10;
  private static final long DIGITS_LIMIT = 10_000_000_000L;
  private static final int LONGEST_NUMBER = 32;
  private static final int MAX_POWER = 308;
  private static final double SMALLEST = 1e-290;
  private static final byte[] INFINITY = utf8("inf");
  private static final double[] POWERS_OF_TEN = new double[2 * MAX_POWER + 2];

  static {
    Arrays.setAll(POWERS_OF_TEN, i -> StrictMath.pow(10, i - MAX_POWER));
  }

  private byte[] bytes = new byte[1 << 12];
  private int size;
  private int rowStart;

  /** For each field, whether it is kept in a row. It is null if all fields are kept. */
  private boolean @Nullable [] kept;

  public static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** The names of an enum's constants in lower case, by ordinal. */
  public static byte[][] words(Enum<?>[] constants) {
    return Arrays.stream(constants)
        .map(constant -> utf8(constant.name().toLowerCase(Locale.ROOT)))
        .toArray(byte[][]::new);
  }

  public RowBuffer integer(long value) {
    return decimal(value, 0).end(',');
  }

  public RowBuffer flag(boolean value) {
    return integer(value ? 1 : 0);
  }

  /** A count, or an empty field for a negative one. */
  public RowBuffer optional(long value) {
    return value < 0 ? empty() : integer(value);
  }

  /** A time in seconds, or an empty field for a negative one. */
  public RowBuffer seconds(long nanos) {
    return nanos < 0 ? empty() : decimal(nanos, 9).end(',');
  }

  /** Ten significant digits, or an empty field for NaN. */
  public RowBuffer real(double value) {
    double size = Math.abs(value);
    if (Double.isNaN(value)) {
      return empty();
    }
    if (size < SMALLEST) {
      return integer(0);
    }
    if (value < 0) {
      end('-');
    }
    if (Double.isInfinite(value)) {
      return word(INFINITY);
    }
    int exponent = (int) Math.floor(Math.getExponent(size) * 0.3010299956639812);
    if (size >= POWERS_OF_TEN[MAX_POWER + exponent + 1]) {
      exponent++;
    }
    long digits = Math.round(size * POWERS_OF_TEN[MAX_POWER + DIGITS - 1 - exponent]);
    if (digits == DIGITS_LIMIT) {
      digits /= 10;
      exponent++;
    }
    if (exponent >= -5 && exponent < DIGITS) {
      return decimal(digits, DIGITS - 1 - exponent).end(',');
    }
    return decimal(digits, DIGITS - 1).end('e').integer(exponent);
  }

  public RowBuffer decibels(double ratio) {
    return real(10 * StrictMath.log10(ratio));
  }

  public RowBuffer word(byte[] word) {
    return append(word).end(',');
  }

  /** A constant's word, from those that {@link #words} gave. */
  @SuppressWarnings("EnumOrdinal")
  public RowBuffer word(byte[][] words, Enum<?> constant) {
    return word(words[constant.ordinal()]);
  }

  public RowBuffer empty() {
    return end(',');
  }

  /** Ends the row, which has at least one field. */
  public void endRow() {
    if (kept != null) {
      dropFields(kept);
    }
    bytes[size - 1] = '\n';
    rowStart = size;
  }

  /** From now on, removes from each row the fields whose entry in {@code fields} is false. */
  void keepOnly(boolean[] fields) {
    kept = fields;
  }

  private void dropFields(boolean[] fields) {
    int end = rowStart;
    int field = 0;
    boolean quoted = false;
    for (int i = rowStart; i < size; i++) {
      byte next = bytes[i];
      if (fields[field]) {
        bytes[end++] = next;
      }
      quoted ^= next == '"';
      field += next == ',' && !quoted ? 1 : 0;
    }
    size = end;
  }

  /** Appends {@code units / 10^scale} without trailing zeros, and does not end the field. */
  public RowBuffer decimal(long units, int scale) {
    reserve(LONGEST_NUMBER);
    if (units < 0) {
      bytes[size++] = '-';
    }
    long rest = Math.abs(units);
    int decimals = scale;
    while (decimals > 0 && rest % 10 == 0) {
      rest /= 10;
      decimals--;
    }
    int digits = 1;
    for (long higher = rest / 10; higher > 0; higher /= 10) {
      digits++;
    }
    digits = Math.max(digits, decimals + 1);
    size += decimals > 0 ? digits + 1 : digits;
    int at = size;
    for (int place = 0; place < digits; place++) {
      if (place == decimals && decimals > 0) {
        bytes[--at] = '.';
      }
      bytes[--at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    return this;
  }

  /** Appends a character, which ends a field or a part of one. */
  public RowBuffer end(char separator) {
    reserve(1);
    bytes[size++] = (byte) separator;
    return this;
  }

  private RowBuffer append(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
    return this;
  }

  int size() {
    return size;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  void clear() {
    size = 0;
    rowStart = 0;
  }

  /** Replaces all rows with those that {@link #toBytes} gave. */
  void reset(byte[] rows) {
    clear();
    rowStart = append(rows).size;
  }

  private void reserve(int room) {
    if (size + room > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + room));
    }
  }
}
