package org.cnoma.scenario;

import java.util.List;
import java.util.OptionalDouble;
import org.cnoma.channel.Carrier;
import org.cnoma.input.Internal;
import org.cnoma.input.Words;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * How long a run lasts, and which part of it is measured.
 *
 * @param ttis its length, the warm-up included
 * @param precision the run ends early once the half-width of the throughput's confidence interval
 *     is at most this share of the throughput
 * @param report whether the commands end by writing a report
 */
@Internal
public record RunSettings(long ttis, long warmUpTtis, OptionalDouble precision, boolean report) {
  /** The simulated time. */
  public static final Setting<Long> DURATION =
      Setting.duration("duration", "10s", "1us", "30d", "The simulated time, warm-up included.");

  /** The precision at which a run ends before its duration. */
  public static final Setting<Double> PRECISION =
      Setting.number(
              "precision",
              0.01,
              1e-9,
              1,
              "Ends the run early, once the half-width of the throughput's 95% confidence"
                  + " interval is at most this share of the throughput: 0.01 is 1%.")
          .withoutDefault();

  /** The switch for the report. */
  public static final Setting<Boolean> REPORT =
      Setting.flag("report", true, "Whether a run, sweep or comparison ends with report.html.");

  private static final Setting<Long> WARM_UP =
      Setting.duration(
          "warm_up", "0s", "0s", "30d", "The time at the start that statistics leave out.");

  static final List<Setting<?>> SETTINGS = List.of(DURATION, WARM_UP, PRECISION, REPORT);

  static RunSettings read(Settings settings, Carrier carrier) {
    long ttis = wholeTtis(settings, DURATION, carrier);
    long warmUpTtis = wholeTtis(settings, WARM_UP, carrier);
    if (warmUpTtis >= ttis && !settings.hasFaults()) {
      settings.reject(WARM_UP, "must be shorter than the duration, which includes it");
    }
    return new RunSettings(
        ttis,
        warmUpTtis,
        settings.find(PRECISION).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        settings.get(REPORT));
  }

  /** A time in TTIs, rounded up. If the user's own value had to be rounded, it warns. */
  static long wholeTtis(Settings settings, Setting<Long> time, Carrier carrier) {
    long nanos = settings.get(time);
    long ttis = (nanos + carrier.ttiNanos() - 1) / carrier.ttiNanos();
    if (nanos % carrier.ttiNanos() != 0 && settings.find(time).isPresent()) {
      settings.warn(
          time.key()
              + " is not a whole number of TTIs, and is rounded up to "
              + Words.count(ttis, "TTI"));
    }
    return ttis;
  }
}
