package org.cnoma.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource({
    "30dBm, POWER, 1",
    "20 DBW, POWER, 100",
    "200mW, POWER, 0.2",
    "-3 db, DECIBEL, -3",
    "180 KHZ, FREQUENCY, 180000",
    "3.5GHz, FREQUENCY, 3.5e9",
    "0.5km, LENGTH, 500",
    "36km/h, SPEED, 10",
    "3.141592653589793rad, ANGLE, 180",
    "10Mbps, BIT_RATE, 1e7",
    "10 mbit/s, BIT_RATE, 1e7",
    "2MB/s, BIT_RATE, 1.6e7",
    "0.5MB, SIZE, 4e6",
    "1KiB, SIZE, 8192",
    "1500 bytes, SIZE, 12000",
    "1e3bit, SIZE, 1000"
  })
  void unitsConvertWhateverTheirCaseAndSpacing(String text, Unit unit, double value) {
    assertThat(Quantity.parse(text, unit).orElseThrow())
        .isCloseTo(value, Percentage.withPercentage(1e-13));
  }

  @ParameterizedTest
  @CsvSource({
    "42, POWER",
    "0, POWER",
    "42dB, POWER",
    "10, DECIBEL",
    "180, FREQUENCY",
    "5mb, SIZE",
    "10MBPS, BIT_RATE",
    "10Mbit, BIT_RATE",
    "1e999m, LENGTH",
    "9999dBm, POWER",
    "NaN Hz, FREQUENCY",
    "'1,5 km', LENGTH",
    "1.2.3m, LENGTH",
    "1MW, POWER"
  })
  void aMissingWrongOrAmbiguousUnitIsRefused(String text, Unit unit) {
    assertThat(Quantity.parse(text, unit)).isEmpty();
  }

  @Test
  void timesAreExactNanoseconds() {
    assertThat(Quantity.nanoseconds("0.3 s")).contains(300_000_000L);
    assertThat(Quantity.nanoseconds("62.5\u00b5s")).contains(62_500L);
    assertThat(Quantity.nanoseconds("1000.000000001d")).contains(86_400_000_000_086_400L);
    assertThat(Quantity.nanoseconds("0")).contains(0L);
    assertThat(Quantity.nanoseconds("0.5ns")).isEmpty();
    assertThat(Quantity.nanoseconds("1e9d")).isEmpty();
    assertThat(Quantity.nanoseconds("10")).isEmpty();
  }
}
