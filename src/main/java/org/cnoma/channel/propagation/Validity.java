package org.cnoma.channel.propagation;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cnoma.channel.geometry.Deployment;
import org.cnoma.input.Choices;
import org.cnoma.input.Numbers;

/** The ranges within which a model was fitted, and the warnings for values outside them. */
public record Validity(
    String model, Range gigahertz, Range siteHeight, Range userHeight, Range groundDistance) {
  /** The values from min to max. */
  public record Range(double min, double max) {
    static final Range ANY = new Range(0, Double.POSITIVE_INFINITY);

    public boolean contains(double value) {
      return value >= min && value <= max;
    }
  }

  /** The ranges of TR 38.901, table 7.4.1-1. */
  public static Validity of(Deployment deployment, SitePropagation.Model sites) {
    String name = Choices.spell(deployment);
    Range frequency = new Range(0.5, deployment == Deployment.RMA ? 30 : 100);
    Range floors = new Range(1.5, 22.5);
    Range outdoors = new Range(10, 5000);
    return switch (deployment) {
      case FREE_SPACE, LOG_DISTANCE ->
          new Validity(name, Range.ANY, Range.ANY, Range.ANY, Range.ANY);
      case UMA -> new Validity(name, frequency, new Range(25, 25), floors, outdoors);
      case UMI -> new Validity(name, frequency, new Range(10, 10), floors, outdoors);
      case RMA ->
          new Validity(
              name,
              frequency,
              new Range(10, 150),
              new Range(1, 10),
              sites.alwaysInSight() ? new Range(10, 10_000) : outdoors);
      case INH -> new Validity(name, frequency, new Range(3, 3), Range.ANY, new Range(0, 150));
    };
  }

  /**
   * Warnings for what is out of range: the frequency, the first such site height, and the first
   * such user height.
   */
  public List<String> warnings(
      double frequencyGigahertz, DoubleStream siteHeights, DoubleStream userHeights) {
    return Stream.of(
            check("the frequency", gigahertz, "GHz", DoubleStream.of(frequencyGigahertz)),
            check("a site's height", siteHeight, "m", siteHeights),
            check("a user's height", userHeight, "m", userHeights))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The warning for something at a ground distance from its site that is out of range. */
  public String distanceWarning(String what, double metres) {
    return warning(
        model, "the distance of " + what + " from its site", metres, groundDistance, "m");
  }

  private Optional<String> check(String what, Range range, String unit, DoubleStream values) {
    return values
        .filter(value -> !range.contains(value))
        .mapToObj(value -> warning(model, what, value, range, unit))
        .findFirst();
  }

  static String warning(String model, String what, double value, Range range, String unit) {
    String from = range.min() == range.max() ? "" : Numbers.format(range.min()) + " to ";
    return model
        + " is used outside its range: "
        + what
        + " is "
        + Numbers.format(Math.rint(value * 100) / 100)
        + " "
        + unit
        + ", and the model holds for "
        + from
        + Numbers.format(range.max())
        + " "
        + unit;
  }
}
