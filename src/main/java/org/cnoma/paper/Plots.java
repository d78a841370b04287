package org.cnoma.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cnoma.analysis.plot.Panel;
import org.cnoma.analysis.plot.Panel.Scale;
import org.cnoma.analysis.plot.Plot;
import org.cnoma.analysis.plot.Series;
import org.cnoma.analysis.plot.Series.Point;
import org.cnoma.analysis.plot.Series.Stroke;
import org.cnoma.paper.Figure.Curve;

/** Lays out the results of one figure. */
record Plots(Figure figure, Measurements results) {
  /** Standard errors on each side of a 95% confidence interval. */
  private static final double INTERVAL = 1.96;

  Plot plot() {
    List<Panel> panels =
        switch (figure.variable()) {
          case SELF_INTERFERENCE -> List.of(sumRates(), losses());
          case BS_POWER, RELAY_BUDGET -> List.of(sumRates());
          case USERS -> List.of(times(), shareOfOptimum());
        };
    List<String> notes = new ArrayList<>(figure.held());
    figure.curves().stream().map(this::trialsNote).distinct().forEach(notes::add);
    notes.addAll(hiddenCurves());
    return new Plot("Figure " + figure.number() + ". " + figure.title(), panels, notes);
  }

  private String trialsNote(Curve curve) {
    int trials = results.at(figure, curve.scheme(), curve.setups().get(0)).experiment().trials();
    String count = String.format(Locale.ROOT, "%,d trials a point", trials);
    return switch (curve.scheme().solver()) {
      case CLOSED_FORM -> count + "; bars are 95% intervals. Minimum rate 1 bit/s/Hz.";
      case NUMERICAL ->
          "Numerical: Nelder–Mead from " + MultiStartSearch.STARTS + " starts, " + count + ".";
      case SCA ->
          String.format(
              Locale.ROOT,
              "SCA on linear programmes: %s, losing at most %.4f bit/s/Hz.",
              count,
              largestLoss(curve));
    };
  }

  private double largestLoss(Curve curve) {
    return curve.setups().stream()
        .mapToDouble(setup -> results.at(figure, curve.scheme(), setup).gap().largestLoss())
        .max()
        .orElseThrow();
  }

  /** Names the curves that lie on top of one another, since one of them seems to be missing. */
  private List<String> hiddenCurves() {
    List<Series> all = sumRates().series();
    List<String> notes = new ArrayList<>();
    for (int later = 0; later < all.size(); later++) {
      Series top = all.get(later);
      for (Series under : all.subList(0, later)) {
        if (top.stroke() != Stroke.NONE && coincide(under.points(), top.points())) {
          notes.add("“" + under.label() + "” and “" + top.label() + "” coincide.");
        }
      }
    }
    return notes;
  }

  private static boolean coincide(List<Point> first, List<Point> second) {
    return IntStream.range(0, first.size())
        .allMatch(i -> Math.abs(first.get(i).y() - second.get(i).y()) <= 1e-3 * first.get(i).y());
  }

  private Panel sumRates() {
    return panel(
        "Mean sum rate (bit/s/Hz)",
        Scale.LINEAR,
        figure.curves().stream()
            .map(curve -> series(curve, Measurement::sumRate, e -> INTERVAL * e.standardError()))
            .toList());
  }

  /**
   * The shortfall from the closed form. Both see the same draws, so the difference is far more
   * precise than either sum rate.
   */
  private Panel losses() {
    return panel(
        "Loss (bit/s/Hz)",
        Scale.LINEAR,
        figure.curves().stream()
            .filter(curve -> !curve.scheme().equals(Scheme.OPTIMUM))
            .map(curve -> series(curve, this::loss, e -> 0))
            .toList());
  }

  private double loss(Measurement estimate) {
    Experiment experiment = estimate.experiment();
    return experiment.scheme().isBaseline()
        ? estimate.gap().meanLoss()
        : results.at(figure, Scheme.OPTIMUM, experiment.setup()).sumRate() - estimate.sumRate();
  }

  private Panel times() {
    Curve baseline = figure.curves().get(0);
    return panel(
        "Time of one decision (s)",
        Scale.LOGARITHMIC,
        List.of(
            new Series("Closed form", 0, Stroke.SOLID, timePoints(DecisionTime::closedFormSeconds)),
            new Series(
                baseline.label(),
                baseline.hue(),
                baseline.stroke(),
                timePoints(DecisionTime::baselineSeconds))));
  }

  private List<Point> timePoints(ToDoubleFunction<DecisionTime> seconds) {
    return results.times().stream()
        .map(time -> new Point(time.users(), seconds.applyAsDouble(time), 0))
        .toList();
  }

  private Panel shareOfOptimum() {
    Curve baseline = figure.curves().get(0);
    return panel(
        "SCA / optimum (%)",
        Scale.LINEAR,
        List.of(series(baseline, e -> 100 * e.sumRate() / e.closedFormSumRate(), e -> 0)));
  }

  private Panel panel(String label, Scale scale, List<Series> series) {
    return new Panel(figure.variable().label, label, scale, series);
  }

  private Series series(
      Curve curve, ToDoubleFunction<Measurement> value, ToDoubleFunction<Measurement> error) {
    List<Point> points = new ArrayList<>();
    for (Setup setup : curve.setups()) {
      Measurement estimate = results.at(figure, curve.scheme(), setup);
      points.add(
          new Point(
              figure.variable().of(setup),
              value.applyAsDouble(estimate),
              error.applyAsDouble(estimate)));
    }
    return new Series(curve.label(), curve.hue(), curve.stroke(), points);
  }
}
