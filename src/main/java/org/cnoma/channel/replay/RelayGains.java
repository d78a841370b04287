package org.cnoma.channel.replay;

import java.util.Optional;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.RayleighRelayLinks;
import org.cnoma.input.Words;
import org.cnoma.settings.Levels;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * How a replay treats D2D and self-interference gains.
 *
 * @param unlisted the Rayleigh gains that stand in for those that the log lacks
 * @param spreadsPower as {@link org.cnoma.channel.Channel#spreadsRelayPower}
 */
record RelayGains(RayleighRelayLinks.Means unlisted, boolean spreadsPower) {
  static final Setting<Boolean> SPREAD =
      Setting.flag(
              "channel.spread_relay_power",
              false,
              "Whether a log's D2D and self-interference gains are for one watt on one RB, so that a relay's power is divided over its RBs. For a channel.csv in its run's folder, the default follows that run. Otherwise it is true only for a log with both bands and D2D rows.")
          .withoutDefault();

  /** Rayleigh gains for all relay links, where there is no log or the log has no such gains. */
  static RelayGains rayleigh(Settings settings, Carrier carrier) {
    return new RelayGains(RayleighRelayLinks.Means.read(settings, carrier), false);
  }

  /**
   * Reads the settings for a log's relay links, and tells the user which gains do not come from the
   * log.
   */
  static RelayGains read(Settings settings, Carrier carrier, SnrLog log) {
    long users = log.users().size();
    if (log.d2dPairs() == 0 && log.selfInterferers() == 0) {
      settings.note(
          "the log has no d2d or si rows, so relaying rests on Rayleigh gains of channel.mean_d2d"
              + " and channel.mean_si");
      return rayleigh(settings, carrier);
    }
    if (log.selfInterferers() < users) {
      settings.note(
          ("the log has no si rows for " + Words.count(users - log.selfInterferers(), "user"))
              + ", whose self-interference is a Rayleigh gain of channel.mean_si");
    }
    if (log.d2dPairs() > 0 && !log.bands().numbers().isEmpty() && !log.hasD2dBands()) {
      settings.note(
          "the log's D2D gains are the same on every RB; a run's channel.csv has their fading only"
              + " with traces.channel_d2d_rbs");
    }
    return new RelayGains(unlisted(settings, carrier, log), spreads(settings, log));
  }

  /**
   * The means of the gains that the log lacks. If the log has some D2D links, the missing ones have
   * a gain of 0 unless {@code channel.mean_d2d} is given.
   */
  private static RayleighRelayLinks.Means unlisted(Settings settings, Carrier carrier, SnrLog log) {
    if (log.d2dPairs() == 0) {
      settings.note("the log has no d2d rows, so D2D links are Rayleigh gains of channel.mean_d2d");
      return RayleighRelayLinks.Means.read(settings, carrier);
    }
    Optional<Double> meanDb = settings.find(RayleighRelayLinks.MEAN_D2D);
    long users = log.users().size();
    long pairs = users * (users - 1) / 2;
    if (log.d2dPairs() < pairs) {
      settings.warn(
          ("the log has no d2d rows for " + (pairs - log.d2dPairs()) + " of " + pairs + " pairs; ")
              + (meanDb.isPresent()
                  ? "they get Rayleigh gains of channel.mean_d2d"
                  : "they have no link, unless channel.mean_d2d gives them Rayleigh gains"));
    } else if (meanDb.isPresent()) {
      settings.warn(
          "the log has the D2D gains of all its pairs, and channel.mean_d2d changes none");
    }
    return RayleighRelayLinks.Means.read(settings, carrier, meanDb.map(Levels::ratio).orElse(0.0));
  }

  /**
   * Decides {@link #SPREAD}. The decision is written into the resolved scenario, because a later
   * copy of the log may no longer lie in its run's folder.
   */
  private static boolean spreads(Settings settings, SnrLog log) {
    Optional<Boolean> traced = TracedRun.spreadsRelayPower(settings.get(ReplayModel.FILE));
    boolean guess = !log.bands().numbers().isEmpty() && log.d2dPairs() > 0;
    if (traced.isEmpty() && settings.find(SPREAD).isEmpty()) {
      settings.warn(
          (guess
                  ? "the log's relay gains count for a watt on one RB, as in a channel with positions"
                  : "the log's relay gains hold on any number of RBs, as in the paper's channel")
              + (", unless " + SPREAD.key() + " is " + !guess));
    }
    return settings.get(SPREAD, traced.orElse(guess));
  }
}
