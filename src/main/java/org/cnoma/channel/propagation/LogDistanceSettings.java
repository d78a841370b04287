package org.cnoma.channel.propagation;

import java.util.List;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;

/** The settings of a log-distance law, in {@code channel} or in {@code d2d}. */
final class LogDistanceSettings {
  private final Setting<Double> exponent;
  private final Setting<Double> referenceLoss;
  private final Setting<Double> sigma;
  private final Setting<Double> decorrelation;

  LogDistanceSettings(String section) {
    boolean inherits = !section.equals("channel");
    String byDefault = inherits ? " By default as under channel, or else " : " By default ";
    exponent =
        Setting.number(
                section + ".exponent",
                3,
                0,
                10,
                "The path loss exponent of the log-distance model." + byDefault + "3.")
            .withoutDefault();
    referenceLoss =
        Setting.quantity(
                section + ".reference_loss",
                Unit.DECIBEL,
                "0dB",
                "-100dB",
                "200dB",
                "The loss at 1 m in the log-distance model." + byDefault + "that of free space.")
            .withoutDefault();
    sigma =
        Setting.quantity(
                section + ".shadowing_sigma",
                Unit.DECIBEL,
                "0dB",
                "0dB",
                "20dB",
                "The standard deviation of the shadowing in the log-distance model."
                    + byDefault
                    + "0dB.")
            .withoutDefault();
    decorrelation =
        Setting.quantity(
                section + ".decorrelation_distance",
                Unit.LENGTH,
                "50m",
                "0.1m",
                "100km",
                "The distance over which the correlation of log-distance shadowing falls to 1/e."
                    + byDefault
                    + "50m.")
            .withoutDefault();
  }

  static LogDistance defaults(double gigahertz) {
    return new LogDistance(
        LogDistance.freeSpace(gigahertz).lossAtOneMetreDb(), 3, new Shadowing(0, 50));
  }

  List<Setting<?>> settings() {
    return List.of(exponent, referenceLoss, sigma, decorrelation);
  }

  LogDistance read(Settings settings, LogDistance defaults) {
    double sigmaDb = settings.get(sigma, defaults.shadowing().sigmaDb());
    double metres = defaults.shadowing().decorrelationMetres();
    return new LogDistance(
        settings.get(referenceLoss, defaults.lossAtOneMetreDb()),
        settings.get(exponent, defaults.exponent()),
        new Shadowing(sigmaDb, sigmaDb > 0 ? settings.get(decorrelation, metres) : metres));
  }
}
