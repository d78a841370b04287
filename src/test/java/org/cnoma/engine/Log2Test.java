package org.cnoma.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class Log2Test {
  @Test
  void agreesWithTheLibraryOverTheWholeRangeAndNearOne() {
    SplittableRandom random = new SplittableRandom(1);
    double worst = 0;
    for (int i = 0; i < 300_000; i++) {
      double x =
          switch (i % 3) {
            case 0 -> Math.scalb(random.nextDouble(1, 2), random.nextInt(-1074, 1024));
            case 1 -> random.nextDouble(0.5, 2);
            default -> 1 + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(1, 50));
          };
      double expected = StrictMath.log(x) / StrictMath.log(2);
      worst = Math.max(worst, x == 1 ? 0 : Math.abs(Log2.of(x) / expected - 1));
    }
    assertThat(worst).isLessThan(1e-15);
  }

  @Test
  void powersOfTwoAreExact() {
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      assertThat(Log2.of(Math.scalb(1.0, exponent))).isEqualTo(exponent);
    }
  }

  @Test
  void specialValuesFollowTheNaturalLogarithm() {
    assertThat(Log2.of(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Log2.of(Double.POSITIVE_INFINITY)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Log2.of(-1)).isNaN();
    assertThat(Log2.of(Double.NaN)).isNaN();
  }
}
