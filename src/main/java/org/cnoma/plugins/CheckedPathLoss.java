package org.cnoma.plugins;

import org.cnoma.channel.PathLossRule;
import org.cnoma.input.Numbers;
import org.cnoma.state.Seed;

/** A plug-in's path loss, with every value checked, and with a random stream for each link. */
final class CheckedPathLoss implements PathLossRule {
  private static final double MAX_LOSS_DB = 1000;

  private final PluginHost host;
  private final PathLossRule plugin;
  private final long linkKey;

  CheckedPathLoss(PluginHost host) {
    this.host = host;
    plugin = host.startShared(PathLossRule.class);
    host.needsStateOf(host.type());
    linkKey = host.linkKey();
  }

  @Override
  @SuppressWarnings("try")
  public double lossDb(Link link) {
    double lossDb;
    long key = Seed.mix(Seed.mix(linkKey, link.site()), link.ue());
    try (PluginRandom.Detour detour = host.random().from(key)) {
      lossDb = plugin.lossDb(link);
    } catch (RuntimeException | Error e) {
      throw host.failure(when(link), e, CheckedPathLoss.class);
    }
    // A negative channel.reference_loss can take the built-in loss below 0 dB.
    if (lossDb >= Math.min(0, link.builtInLossDb()) && lossDb <= MAX_LOSS_DB) {
      return lossDb;
    }
    throw host.fault(
        when(link),
        "lossDb gave "
            + lossDb
            + ", expected a loss from 0 dB to "
            + Math.round(MAX_LOSS_DB)
            + " dB");
  }

  private static String when(Link link) {
    return Numbers.format(link.seconds()) + " s, site " + link.site() + " to UE " + link.ue();
  }
}
