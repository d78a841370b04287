package org.cnoma.channel.physical;

import java.util.List;
import org.cnoma.channel.geometry.SiteLayout;
import org.cnoma.channel.propagation.D2dPropagation;
import org.cnoma.channel.propagation.Decibels;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;

/** Reads {@code interference}. */
final class InterferenceSettings {
  private enum InterferenceModel {
    APPROXIMATE,
    EXACT
  }

  /** A site and two rings around it. */
  private static final int USUAL_NEAR_SITES = 19;

  private static final Setting<InterferenceModel> INTERFERENCE =
      Setting.choice(
          "interference.model",
          InterferenceModel.APPROXIMATE,
          "Under approximate, weak interferers count with their mean gain. Under exact, all interferers have fast fading.");
  private static final Setting<Integer> FADED_CELLS =
      Setting.integer(
          "interference.faded_cells",
          3,
          0,
          1000,
          "How many of a user's strongest other cells have fast fading.");
  private static final Setting<Double> FADED_RELAYS =
      Setting.quantity(
          "interference.faded_relays_above",
          Unit.DECIBEL,
          "-10dB",
          "-100dB",
          "100dB",
          "The link from a relay of another cell has fast fading if its mean power is above this level, relative to the noise plus the interference of all other cells at full power.");
  private static final Setting<Integer> NEAR_SITES =
      Setting.integer(
              "interference.near_sites",
              USUAL_NEAR_SITES,
              1,
              1_000_000,
              "How many of the nearest sites are summed as individual interferers. Base stations beyond them count with their average load, and relays beyond them are left out. By default 19 in a larger hexagonal grid under d2d.model tr36843, and otherwise all.")
          .withoutDefault();

  static final List<Setting<?>> SETTINGS =
      List.of(INTERFERENCE, FADED_CELLS, FADED_RELAYS, NEAR_SITES);

  private InterferenceSettings() {}

  static Approximation read(
      Settings settings, SiteLayout layout, boolean fades, D2dPropagation d2d) {
    if (!fades || layout.cells() == 1) {
      return Approximation.withoutFading(nearSites(settings, layout, d2d));
    }
    return settings.get(INTERFERENCE) == InterferenceModel.EXACT
        ? Approximation.EXACT
        : new Approximation(
            settings.get(FADED_CELLS),
            Decibels.toRatio(settings.get(FADED_RELAYS)),
            nearSites(settings, layout, d2d));
  }

  private static int nearSites(Settings settings, SiteLayout layout, D2dPropagation d2d) {
    int sites = layout.sites().size();
    if (layout.area().hexagonal() && sites > USUAL_NEAR_SITES) {
      return settings.get(NEAR_SITES, d2d.hasShortRange() ? USUAL_NEAR_SITES : sites);
    }
    return sites > 1 ? settings.find(NEAR_SITES).orElse(Approximation.ALL) : Approximation.ALL;
  }
}
