package org.cnoma.plugins;

import org.cnoma.channel.FadingRule;
import org.cnoma.state.Seed;

/** A plug-in's fading, with every value checked, and with a random stream for each link and TTI. */
final class CheckedFading implements FadingRule {
  /** 60 dB above the mean. Sums of interference are floats, and must not overflow. */
  private static final double MAX_GAIN = 1e6;

  private final PluginHost host;
  private final FadingRule plugin;
  private final long linkKey;
  private final boolean flat;

  CheckedFading(PluginHost host) {
    this.host = host;
    plugin = host.startShared(FadingRule.class);
    host.needsStateOf(host.type());
    linkKey = host.linkKey();
    try {
      flat = plugin.flat();
    } catch (RuntimeException | Error e) {
      throw host.failure("at its start", e, CheckedFading.class);
    }
  }

  @Override
  public boolean flat() {
    return flat;
  }

  @Override
  @SuppressWarnings("try")
  public void fade(Link link, double[] perBand) {
    GainChecks.unset(perBand);
    long key = Seed.mix(Seed.mix(linkKey, link.seed().key()), link.tti());
    try (PluginRandom.Detour detour = host.random().from(key)) {
      plugin.fade(link, perBand);
    } catch (RuntimeException | Error e) {
      throw host.failure("TTI " + link.tti(), e, CheckedFading.class);
    }
    int band = GainChecks.firstInvalid(perBand, MAX_GAIN);
    if (band >= 0) {
      throw host.fault(
          "TTI " + link.tti() + ", band " + band,
          "fade" + GainChecks.describe(perBand[band], MAX_GAIN));
    }
  }
}
