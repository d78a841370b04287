package org.cnoma.analysis.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cnoma.analysis.plot.Diagram;
import org.cnoma.analysis.stats.Analysis;
import org.cnoma.analysis.stats.QosKind;
import org.cnoma.analysis.stats.TimeSeries;
import org.cnoma.analysis.stats.UserTimeGrid;

/** The violations of one kind, by user and time. */
final class HeatMap {
  private final UserTimeGrid grid;
  private final QosKind kind;
  private final double ttiSeconds;

  HeatMap(Analysis analysis, QosKind kind) {
    this.grid = analysis.timeSeries().orElseThrow().users();
    this.kind = kind;
    ttiSeconds = analysis.run().orElseThrow().manifest().carrier().ttiSeconds();
  }

  double largest() {
    return IntStream.range(0, grid.rows() * grid.columns())
        .mapToDouble(patch -> value(patch / grid.columns(), patch % grid.columns()))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  Picture draw() {
    double endSeconds = grid.endNanos(grid.columns() - 1) / 1e9;
    Measure.DisplayUnit clock = Measure.timeUnitFor(endSeconds);
    double nanosPerUnit = 1e9 * clock.factor();
    String time = VariedSetting.withUnit("Time", clock.unit());
    double most = largest() > 0 ? largest() : 1;
    int perRow = grid.usersPerRow();
    List<Diagram.Mark> tiles = new ArrayList<>();
    StringBuilder csv = new StringBuilder("First user,Last user,");
    csv.append(VariedSetting.withUnit("From", clock.unit())).append(',');
    csv.append(VariedSetting.withUnit("To", clock.unit())).append(',').append(label()).append('\n');
    for (int row = 0; row < grid.rows(); row++) {
      double first = (double) row * perRow;
      for (int at = 0; at < grid.columns(); at++) {
        double value = value(row, at);
        double from = grid.startNanos(at) / nanosPerUnit;
        double to = grid.endNanos(at) / nanosPerUnit;
        if (Double.isFinite(value)) {
          tiles.add(
              new Diagram.Tile(from, to, first - 0.5, first + perRow - 0.5, value / most, ""));
          csv.append(Picture.numbers(first, first + perRow - 1, from, to, value)).append('\n');
        }
      }
    }
    Diagram diagram =
        new Diagram(
            label() + " by user and time",
            new Diagram.Axis(
                time,
                grid.startNanos(0) / nanosPerUnit,
                endSeconds / clock.factor(),
                Diagram.Steps.ANY),
            new Diagram.Axis(
                "User", -0.5, (double) grid.rows() * perRow - 0.5, Diagram.Steps.WHOLE_NUMBERS),
            Diagram.USUAL_ASPECT,
            tiles,
            new Diagram.ColourBar(label(), most),
            List.of(
                (perRow > 1 ? "A row holds " + perRow + " users. " : "")
                    + "White is where a user was not there."));
    return new Picture(diagram.svg(), csv.toString());
  }

  private String label() {
    return switch (kind) {
      case MIN_RATE -> "Violations of the minimum rate (% of user-TTIs)";
      case GUARANTEED_RATE -> "Missed guarantees per user and second";
      case DELAY -> "Late or lost packets per user and second";
    };
  }

  /**
   * The value of one tile, in the unit of {@link #label}. It is NaN if none of the row's users was
   * present.
   */
  private double value(int row, int at) {
    double share =
        (double) grid.get(row, at, kind.ordinal())
            / (double) grid.get(row, at, TimeSeries.USER_TTIS);
    return kind == QosKind.MIN_RATE ? 100 * share : share / ttiSeconds;
  }
}
