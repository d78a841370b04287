package org.cnoma.schedulers.guided;

import java.util.List;
import java.util.stream.Stream;
import org.cnoma.engine.Mode;
import org.cnoma.engine.RelayControl;
import org.cnoma.input.BadInputException;
import org.cnoma.mac.Scheduler;
import org.cnoma.schedulers.PairingRule;
import org.cnoma.schedulers.equalshare.EqualShares;
import org.cnoma.schedulers.weighted.Cooperation;
import org.cnoma.schedulers.weighted.Search;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.state.Seed;

/**
 * The checked settings of the built-in schedulers that turn an agent's weights or pairs into
 * grants.
 */
public final class Guidance {
  public static final List<Setting<?>> SETTINGS =
      Stream.concat(
              EqualShares.settings(/* ownPairing= */ true, /* ownPower= */ false).stream(),
              Stream.of(Search.SETTING))
          .toList();

  private final Mode mode;
  private final RelayControl control;
  private final Search search;
  private final EqualShares shares;

  /** Reads the {@link #SETTINGS}. */
  public Guidance(Settings settings) {
    mode = settings.get(EqualShares.MODE);
    control = settings.get(EqualShares.RELAY_CONTROL);
    search = settings.get(Search.SETTING);
    shares = EqualShares.read(settings, /* ownPairing= */ true, /* ownPower= */ false);
  }

  /** Throws a {@link BadInputException} under a relay control that is not defined for weights. */
  public void requireWeights() {
    if (control == RelayControl.ALWAYS_RELAY) {
      throw new BadInputException(
          "scheduler.relay_control: always-relay is defined for equal weights only;"
              + " an agent that gives weights takes adaptive or fixed");
    }
  }

  /** {@code cnoma-pf} for one cell, with the agent's weights. */
  GivenWeights newWeights() {
    requireWeights();
    return new GivenWeights(new Cooperation(true, mode, control, search));
  }

  /**
   * {@code cnoma} for one cell, with the agent's pairs. The random stream is a dummy, since only
   * the built-in pairing draws from it.
   */
  Scheduler newPairs(PairingRule rule) {
    return shares.create(rule, null, new Seed(0).stream());
  }
}
