package org.cnoma.channel;

import java.util.List;
import org.cnoma.input.Internal;
import org.cnoma.settings.Levels;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.state.Seed;

/**
 * The paper's channel. Its gains are relative to unit noise and the same on all RBs. They are
 * exponential (Rayleigh fading) or gamma distributed (Nakagami-m fading). Sectors do not interfere.
 *
 * @param strongSnr the mean SNR at full power of a sector's first, third, fifth ... user
 * @param weakSnr the mean SNR at full power of its other users
 * @param ports the antennas; the links between all pairs of them have these means, and fade
 *     independently
 */
@Internal
public record RayleighModel(
    double strongSnr,
    double weakSnr,
    RayleighRelayLinks.Means relayLinks,
    int sectors,
    double nakagamiM,
    Ports ports,
    int resourceBlocks)
    implements ChannelModel {

  private static final Setting<Double> MEAN_STRONG =
      RayleighRelayLinks.meanGain(
          "channel.mean_strong",
          "10dB",
          "The mean SNR for 1 W of base station power at a sector's first, third, fifth ... user.");
  private static final Setting<Double> MEAN_WEAK =
      RayleighRelayLinks.meanGain(
          "channel.mean_weak",
          "0dB",
          "The mean SNR for 1 W of base station power at the other users.");
  private static final Setting<Integer> SECTORS =
      Setting.integer(
          "channel.sectors",
          1,
          1,
          1000,
          "The number of sectors in the rayleigh channel. They do not interfere, and users are assigned to them in turn.");
  private static final Setting<Double> NAKAGAMI_M =
      Setting.number(
          "channel.nakagami_m",
          1,
          0.5,
          1e9,
          "The m of Nakagami fading on all links of the rayleigh channel. 1 is Rayleigh fading, and a larger m fades less.");

  public static final List<Setting<?>> SETTINGS =
      List.of(MEAN_STRONG, MEAN_WEAK, SECTORS, NAKAGAMI_M);

  public static RayleighModel read(Settings settings, Carrier carrier) {
    return new RayleighModel(
        carrier.bsPowerWatts() * Levels.ratio(settings.get(MEAN_STRONG)),
        carrier.bsPowerWatts() * Levels.ratio(settings.get(MEAN_WEAK)),
        RayleighRelayLinks.Means.read(settings, carrier),
        settings.get(SECTORS),
        settings.get(NAKAGAMI_M),
        Ports.read(settings),
        carrier.resourceBlocks());
  }

  /** The mean SNR of a UE at full power, between one pair of antennas. */
  double meanSnr(int ue) {
    return ue / sectors % 2 == 0 ? strongSnr : weakSnr;
  }

  @Override
  public Channel create(Seed seed) {
    return new RayleighChannel(this, seed);
  }
}
