package org.cnoma.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class Exp2Test {
  @Test
  void agreesWithTheLibrarysPower() {
    double worst =
        new Random(1)
            .doubles(100_000, -60, 60)
            .map(x -> Math.abs(Exp2.of(x) / StrictMath.pow(2, x) - 1))
            .max()
            .orElseThrow();
    assertThat(worst).isLessThan(1e-15);
    assertThat(Exp2.of(10)).isEqualTo(1024);
  }
}
