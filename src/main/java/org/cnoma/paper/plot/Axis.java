package org.cnoma.paper.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A range of values with round ticks. A logarithmic axis holds its range as decimal exponents. */
record Axis(double low, double high, boolean logarithmic, List<Tick> ticks) {
  private static final int MOST_STEPS = 8;

  /** A labelled value. */
  record Tick(double value, String label) {}

  /** The narrowest linear axis with round ends that holds both values. */
  static Axis linear(double min, double max) {
    // Magnifying a nearly constant curve would make much of nothing, and its labels too long.
    double leastSpan = 0.01 * Math.max(1, Math.abs(max));
    if (max - min < leastSpan) {
      return linear(min - leastSpan, max + leastSpan);
    }
    BigDecimal step = roundStep((max - min) / MOST_STEPS);
    // The slack keeps a value that rounding left a hair past a tick from costing a whole step.
    long first = (long) Math.floor(min / step.doubleValue() + 1e-3);
    long last = (long) Math.ceil(max / step.doubleValue() - 1e-3);
    List<Tick> ticks = new ArrayList<>();
    for (long i = first; i <= last; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      ticks.add(new Tick(value.doubleValue(), value.toPlainString().replace('-', '−')));
    }
    return new Axis(ticks.get(0).value(), ticks.get(ticks.size() - 1).value(), false, ticks);
  }

  /** The whole decades that hold both values, which must be positive. */
  static Axis decades(double min, double max) {
    int first = (int) Math.floor(StrictMath.log10(min));
    int last = Math.max(first + 1, (int) Math.ceil(StrictMath.log10(max)));
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = first; exponent <= last; exponent++) {
      String label = ("10^{" + exponent + "}").replace('-', '−');
      ticks.add(new Tick(StrictMath.pow(10, exponent), label));
    }
    return new Axis(first, last, true, ticks);
  }

  /** Where a value lies: 0 at the low end and 1 at the high end. */
  double fraction(double value) {
    return ((logarithmic ? StrictMath.log10(value) : value) - low) / (high - low);
  }

  /** The smallest of 1, 2 and 5 times a power of ten that reaches {@code least}. */
  private static BigDecimal roundStep(double least) {
    int exponent = (int) Math.floor(StrictMath.log10(least));
    for (int digit : new int[] {1, 2, 5}) {
      BigDecimal step = BigDecimal.valueOf(digit, -exponent);
      if (step.doubleValue() >= least) {
        return step;
      }
    }
    return BigDecimal.valueOf(1, -exponent - 1);
  }
}
