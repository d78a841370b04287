package org.cnoma.analysis.stats;

import java.math.BigDecimal;

/** Nanoseconds as exact seconds. */
public final class Seconds {
  private Seconds() {}

  /** As a trace has them: {@code 0.25}. */
  public static String digits(long nanos) {
    return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
  }

  /** For a message: {@code 0.25 s}. */
  public static String text(long nanos) {
    return digits(nanos) + " s";
  }
}
