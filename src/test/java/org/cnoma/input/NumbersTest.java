package org.cnoma.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  /** Java 17's own Double.toString gives 1.9999999999999998E23 for 2e23. */
  @ParameterizedTest
  @CsvSource({
    "3.0, 3",
    "-0.0, 0",
    "5e-4, 0.0005",
    "12345678.5, 12345678.5",
    "1.5e-12, 1.5E-12",
    "2e23, 2.0E23",
    "0.1, 0.1"
  })
  void formatGivesTheShortestText(double value, String text) {
    assertThat(Numbers.format(value)).isEqualTo(text);
  }

  @Test
  void formattedNumbersReadBackExactly() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 5000; i++) {
      double value =
          Math.scalb(
              random.nextDouble(-1, 1),
              random.nextInt(i % 2 == 0 ? -40 : -1000, i % 2 == 0 ? 70 : 1000));
      assertThat(Numbers.parse(Numbers.format(value))).hasValue(value);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "-",
        "NaN",
        "Infinity",
        "1e999",
        "0x10",
        "1d",
        "1f",
        "1e",
        "1,5",
        "1 000",
        "1e-99999999"
      })
  void onlyFiniteDecimalsAreNumbers(String text) {
    assertThat(Numbers.parse(text)).isEmpty();
  }

  @Test
  void typographicMinusSignsAndSpacesAreRead() {
    assertThat(Numbers.parse("\u00a0\u22122.5 ")).hasValue(-2.5);
  }

  @Test
  void wholeNumbersAreExact() {
    assertThat(Numbers.parseWhole("9007199254740993")).hasValue(9007199254740993L);
    assertThat(Numbers.parseWhole("1e6")).hasValue(1_000_000);
    assertThat(Numbers.parseWhole("2.5")).isEmpty();
    assertThat(Numbers.parseWhole("9223372036854775808")).isEmpty();
  }
}
