package org.cnoma.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cnoma.input.Column;
import org.cnoma.input.Numbers;

/** The first values of a column without a heading, from which its meaning is guessed. */
final class ColumnSample {
  /** In a list this short, reordered video frames can step back over most of its span. */
  private static final int FEW_ROWS = 64;

  final Column column;
  private final List<String> fields;
  private final double[] values;

  ColumnSample(Column column, List<String> fields) {
    this.column = column;
    this.fields = fields;
    values =
        fields.stream()
            .map(field -> Numbers.parse(field.replace(',', '.')))
            .flatMapToDouble(value -> value.stream())
            .toArray();
  }

  int rows() {
    return fields.size();
  }

  /**
   * Whether most fields are numbers. A few damaged ones are tolerated here, so that the reader can
   * report their lines later.
   */
  boolean isNumeric() {
    return 2 * values.length > fields.size();
  }

  boolean isComplete() {
    return values.length == fields.size();
  }

  boolean isWhole() {
    return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
  }

  /** Whether it could hold sizes. A stray fraction is left for the reader to report. */
  boolean isMostlyWhole() {
    return Arrays.stream(values).filter(value -> value >= 0 && value == Math.rint(value)).count()
        >= 0.9 * values.length;
  }

  boolean hasDecimals() {
    return fields.stream().anyMatch(field -> field.contains(".") || field.contains(","));
  }

  boolean isFrameTypes() {
    return fields.stream().allMatch(field -> field.matches("[A-Za-z]"));
  }

  boolean isConstant() {
    return Arrays.stream(values).distinct().count() == 1;
  }

  double first() {
    return values[0];
  }

  double mean() {
    return Arrays.stream(values).average().orElseThrow();
  }

  double meanStep() {
    return (values[values.length - 1] - values[0]) / Math.max(1, values.length - 1);
  }

  /** Whether the values never fall, and do not stay the same throughout. */
  boolean rises() {
    return largestStepBack() == 0 && !isConstant();
  }

  /**
   * Whether the values never fall, and rise in at least half of the steps. This excludes sizes or
   * gaps that merely change once.
   */
  boolean risesSteadily() {
    long up = IntStream.range(1, values.length).filter(i -> values[i] > values[i - 1]).count();
    return rises() && 2 * up >= values.length - 1;
  }

  /**
   * Whether the values rise, apart from small steps back such as those of reordered video frames.
   */
  boolean roughlyRises() {
    double least = Arrays.stream(values).min().orElseThrow();
    double range = Arrays.stream(values).max().orElseThrow() - least;
    boolean allDiffer = Arrays.stream(values).distinct().count() == values.length;
    return range > 0
        && (largestStepBack() <= range / 4
            || (rows() <= FEW_ROWS && allDiffer && first() == least));
  }

  private double largestStepBack() {
    double highest = Double.NEGATIVE_INFINITY;
    double largestStepBack = 0;
    for (double value : values) {
      highest = Math.max(highest, value);
      largestStepBack = Math.max(largestStepBack, highest - value);
    }
    return largestStepBack;
  }
}
