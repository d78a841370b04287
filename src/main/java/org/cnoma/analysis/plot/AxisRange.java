package org.cnoma.analysis.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A range of values with round ticks. A logarithmic axis holds its range as decimal exponents. */
record AxisRange(double low, double high, boolean logarithmic, List<Tick> ticks) {
  private static final int MOST_STEPS = 8;
  private static final double NEGLIGIBLE = 1e-9;
  private static final int MOST_DECADES_WITH_MINOR_TICKS = 5;

  /** A labelled value. */
  record Tick(double value, String label) {}

  /** The axis that holds those of the values that it can show. */
  static AxisRange around(DoubleStream values, Panel.Scale scale) {
    DoubleSummaryStatistics range = values.filter(value -> holds(value, scale)).summaryStatistics();
    if (range.getCount() == 0) {
      return scale == Panel.Scale.LOGARITHMIC ? decades(0.1, 1) : linear(0, 1);
    }
    return switch (scale) {
      case LINEAR -> linear(range.getMin(), range.getMax());
      case LINEAR_WITH_ZERO -> linear(Math.min(0, range.getMin()), Math.max(0, range.getMax()));
      case LOGARITHMIC -> decades(range.getMin(), range.getMax());
    };
  }

  /** Whether an axis of this scale has a place for the value. */
  static boolean holds(double value, Panel.Scale scale) {
    return Double.isFinite(value) && (scale != Panel.Scale.LOGARITHMIC || value > 0);
  }

  /** An axis with these names at 0, 1, and so on, each in the middle of an equal part. */
  static AxisRange categories(List<String> names) {
    List<Tick> ticks =
        IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList();
    return new AxisRange(-0.5, names.size() - 0.5, false, ticks);
  }

  /** The narrowest linear axis with round ends that holds both values. */
  static AxisRange linear(double min, double max) {
    // Magnifying a nearly constant curve would make much of nothing, and its labels too long.
    double size = Math.max(Math.abs(min), Math.abs(max));
    double leastSpan = size < NEGLIGIBLE ? 1 : 0.01 * size;
    if (max - min < leastSpan) {
      return spanning(min >= 0 ? Math.max(0, min - leastSpan) : min - leastSpan, max + leastSpan);
    }
    return spanning(min, max);
  }

  /** The linear axis that ends at exactly these values, with the round ticks between them. */
  static AxisRange within(double min, double max, boolean wholeNumbers) {
    double slack = NEGLIGIBLE * (max - min);
    // A range of at least MOST_STEPS has a step of at least 1, so all its ticks are whole numbers.
    double reach = wholeNumbers ? Math.max(max, min + MOST_STEPS) : max;
    List<Tick> ticks =
        spanning(min, reach).ticks.stream()
            .filter(tick -> tick.value >= min - slack && tick.value <= max + slack)
            .toList();
    return new AxisRange(min, max, false, ticks);
  }

  private static AxisRange spanning(double min, double max) {
    BigDecimal step = roundStep((max - min) / MOST_STEPS);
    // The slack of 1e-3 keeps a value that rounding put just beyond a tick from adding a whole step
    // to the axis.
    long first = (long) Math.floor(min / step.doubleValue() + 1e-3);
    long last = (long) Math.ceil(max / step.doubleValue() - 1e-3);
    List<Tick> ticks = new ArrayList<>();
    for (long i = first; i <= last; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      ticks.add(new Tick(value.doubleValue(), value.toPlainString().replace('-', '−')));
    }
    return new AxisRange(ticks.get(0).value(), ticks.get(ticks.size() - 1).value(), false, ticks);
  }

  /** The whole decades that hold both values, which must be positive. */
  static AxisRange decades(double min, double max) {
    int first = (int) Math.floor(StrictMath.log10(min));
    int last = Math.max(first + 1, (int) Math.ceil(StrictMath.log10(max)));
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = first; exponent <= last; exponent++) {
      String label = ("10^{" + exponent + "}").replace('-', '−');
      ticks.add(new Tick(StrictMath.pow(10, exponent), label));
    }
    return new AxisRange(first, last, true, ticks);
  }

  /** The unlabelled places 2 to 9 of each decade, if there is room for them. */
  DoubleStream minorTicks() {
    int decades =
        logarithmic && high - low <= MOST_DECADES_WITH_MINOR_TICKS ? (int) (high - low) : 0;
    return IntStream.range(0, 8 * decades)
        .mapToDouble(i -> (2 + i % 8) * StrictMath.pow(10, low + Math.floorDiv(i, 8)));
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
