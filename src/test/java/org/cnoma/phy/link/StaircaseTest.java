package org.cnoma.phy.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaircaseTest {
  /** Steps 1 dB apart each have a cell of their own, and those 0.01 dB apart share cells. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.01})
  void countsAndLevelsAreThoseOfAPlainSearch(double stepDb) {
    double[] steps =
        IntStream.range(0, 28).mapToDouble(i -> 0.2 * Math.pow(10, i * stepDb / 10)).toArray();
    double[] values =
        DoubleStream.concat(
                DoubleStream.of(0, 1e-300, 1e300, Double.POSITIVE_INFINITY),
                Arrays.stream(steps)
                    .flatMap(
                        step ->
                            DoubleStream.of(Math.nextDown(step), step, 1.001 * step, 1.1 * step)))
            .toArray();
    double[] halves = Arrays.stream(values).map(value -> value / 2).toArray();
    double[] levels = IntStream.rangeClosed(0, steps.length).mapToDouble(i -> 10 * i).toArray();
    double[] found = new double[values.length];
    Staircase staircase = new Staircase(steps);

    staircase.levels(halves, 2, values.length, levels, found);

    for (int i = 0; i < values.length; i++) {
      double value = values[i];
      long count = Arrays.stream(steps).filter(step -> step <= value).count();
      assertThat(staircase.countUpTo(value)).as("at %s", value).isEqualTo(count);
      assertThat(found[i]).as("at %s", value).isEqualTo(10.0 * count);
    }
  }
}
