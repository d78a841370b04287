package org.cnoma.campaign.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.cnoma.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepGridTest {
  private static SweepGrid grid(List<List<String>> together, String... varied) {
    return new SweepGrid(Arrays.stream(varied).map(Axis::ofSetting).toList(), together);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a=30dBm:36dBm:2dB | 30dBm 32dBm 34dBm 36dBm",
        "a=-10 dB : 0 dB : 5 dB | -10dB -5dB 0dB",
        "a=0.1:0.3:0.1 | 0.1 0.2 0.3",
        "a=1,2,10:35:10 | 1 2 10 20 30",
        "a=46dBm:40dBm:-3dB | 46dBm 43dBm 40dBm",
        "a=500kbit/s:1.5Mbit/s:0.5Mbps | 500kbit/s 1000kbit/s 1500kbit/s",
        "a=0:2ms:500us | 0ms 0.5ms 1ms 1.5ms 2ms",
        "a=1W:2W:500mW | 1W 1.5W 2W",
        "name=10:30:05 | 10:30:05"
      })
  void rangeIsWrittenOutInTheUnitOfItsFirstValue(String text, String values) {
    assertThat(Axis.ofSetting(text).values())
        .extracting(Axis.Value::label)
        .containsExactly(values.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "a=30dBm:2dB:46dBm, units",
    "a=1W:8W:3dB, units",
    "a=1ms:5ms:1, units",
    "a=10:10:50, step",
    "a=0:2:10, step",
    "a=5:1:1, step",
    "a=1:5:0, step",
    "a=0:1e300:1e-300, limit"
  })
  void rangeThatCouldBeMisreadIsRefused(String text, String cause) {
    assertThatThrownBy(() -> Axis.ofSetting(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void shapeOfAnArrayIsOneValue() {
    assertThat(Axis.ofSetting("arrays.bs_shape=(1,2,2), (8, 4, 2, 1, 1; 1, 4)").values())
        .extracting(Axis.Value::label)
        .containsExactly("(1,2,2)", "(8, 4, 2, 1, 1; 1, 4)");
    assertThat(Axis.ofSetting("channel.file=a(.csv,b).csv").values()).hasSize(2);
  }

  @Test
  void shapeThatYamlCutAtItsCommasIsRefused() {
    assertThatThrownBy(() -> Axis.of("arrays.bs_shape", List.of("(1", "4", "2)")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("in quotes");
  }

  @Test
  void settingsThatMoveTogetherAreOneAxisOfTheProduct() {
    assertThat(grid(List.of(List.of("c", "a")), "a=1,1,2", "b=x,y", "c=4:6:1").labels())
        .map(point -> String.join("", point))
        .containsExactly("1x4", "1y4", "1x5", "1y5", "2x6", "2y6");
    assertThatThrownBy(() -> grid(List.of(List.of("a", "b")), "a=1,2", "b=1,2,3"))
        .hasMessageContaining("a has 2 values and b has 3");
    assertThatThrownBy(() -> grid(List.of(), "a=2,1:3:1"))
        .hasMessageContaining("'2' is given twice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"scheduler", "scheduler.name"})
  void varyTakesSchedulersAsCompareDoes(String key) {
    assertThat(Axis.ofSetting(key + "=max-rate,cnoma:mode=hd").values())
        .extracting(Axis.Value::overrides)
        .containsExactly(
            List.of("scheduler.name=max-rate"),
            List.of("scheduler.name=cnoma", "scheduler.mode=hd"));
  }
}
