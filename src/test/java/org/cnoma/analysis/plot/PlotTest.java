package org.cnoma.analysis.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cnoma.analysis.plot.Series.Point;
import org.junit.jupiter.api.Test;

class PlotTest {
  private static List<String> labels(AxisRange axis) {
    return axis.ticks().stream().map(AxisRange.Tick::label).toList();
  }

  @Test
  void linearAxisEndsOnRoundNumbersAroundItsValues() {
    assertThat(labels(AxisRange.linear(-0.13, 0.31)))
        .containsExactly("−0.2", "−0.1", "0.0", "0.1", "0.2", "0.3", "0.4");
  }

  @Test
  void nearlyConstantCurveIsNotMagnified() {
    assertThat(labels(AxisRange.linear(99.99998, 100)))
        .containsExactly("99.0", "99.5", "100.0", "100.5", "101.0");
  }

  @Test
  void logarithmicAxisSpansWholeDecades() {
    AxisRange axis = AxisRange.decades(0.002, 7);

    assertThat(labels(axis)).containsExactly("10^{−3}", "10^{−2}", "10^{−1}", "10^{0}", "10^{1}");
    assertThat(axis.fraction(0.1)).isEqualTo(0.5);
  }

  @Test
  void curveRunsFromCornerToCornerAndTextIsEscaped() {
    List<Point> points = List.of(new Point(0, 0, 0), new Point(8, 4, 0));
    Series series = new Series("a < b & c", 0, Series.Stroke.SOLID, points);
    Panel panel = new Panel("P_{BS}", "rate", Panel.Scale.LINEAR, List.of(series));

    assertThat(new Plot("title", List.of(panel), List.of()).svg())
        .contains("<rect x='62.0' y='12.0' width='344.0' height='240.0'")
        .contains("points='62.0,252.0 406.0,12.0'", "a &lt; b &amp; c", ">BS</tspan>");
  }
}
