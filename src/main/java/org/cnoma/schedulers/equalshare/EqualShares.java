package org.cnoma.schedulers.equalshare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.engine.CellSolver;
import org.cnoma.engine.Mode;
import org.cnoma.engine.Pairing;
import org.cnoma.engine.RelayControl;
import org.cnoma.mac.Scheduler;
import org.cnoma.schedulers.PairingRule;
import org.cnoma.schedulers.PowerRule;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The checked settings of a scheduler whose pairs share the RBs equally. */
public final class EqualShares {
  private enum NomaPower {
    OPTIMAL,
    MUST
  }

  public static final Setting<Mode> MODE =
      Setting.choice(
          "scheduler.mode",
          Mode.FD,
          "How a strong user relays: in half or full duplex, the better of the two for each pair,"
              + " or not at all.");
  public static final Setting<RelayControl> RELAY_CONTROL =
      Setting.choice(
          "scheduler.relay_control",
          RelayControl.ADAPTIVE,
          "The relay's power: the optimum, the whole budget, or the paper's rule, which never"
              + " keeps a useful relay silent.");
  public static final Setting<Pairing> PAIRING =
      Setting.choice(
          "scheduler.pairing",
          Pairing.MEDIAN,
          "Who pairs with whom: the best assignment between the strong and the weak half, the"
              + " best of all matchings, or a baseline.");
  private static final Setting<InfeasiblePair> INFEASIBLE =
      Setting.choice(
          "scheduler.infeasible",
          InfeasiblePair.SERVE_STRONG,
          "Whether the RBs of a pair that cannot meet both minimum rates go to its strong user or"
              + " stay idle.");
  private static final Setting<NomaPower> POWER_SPLIT =
      Setting.choice(
          "scheduler.power_split",
          NomaPower.OPTIMAL,
          "The power split of noma: the optimum, or the best of 3GPP's fixed MUST ratios.");

  public static final List<Setting<?>> NOMA_SETTINGS = List.of(POWER_SPLIT, PAIRING, INFEASIBLE);

  private final Mode mode;
  private final RelayControl control;
  private final Pairing pairing;
  private final InfeasiblePair policy;

  private EqualShares(Mode mode, RelayControl control, Pairing pairing, Settings settings) {
    this.mode = mode;
    this.control = control;
    this.pairing = pairing;
    policy = settings.get(INFEASIBLE);
  }

  /**
   * The settings of {@code cnoma} that still have an effect beside a plug-in's rules.
   *
   * @param ownPairing whether a {@link PairingRule} replaces the pairing
   * @param ownPower whether a {@link PowerRule} replaces the power control
   */
  public static List<Setting<?>> settings(boolean ownPairing, boolean ownPower) {
    List<Setting<?>> left = new ArrayList<>(ownPower ? List.of() : List.of(MODE, RELAY_CONTROL));
    left.addAll(ownPairing ? List.of(INFEASIBLE) : List.of(PAIRING, INFEASIBLE));
    return List.copyOf(left);
  }

  /** Reads those {@link #settings}. */
  public static EqualShares read(Settings settings, boolean ownPairing, boolean ownPower) {
    Mode mode = ownPower ? Mode.HYBRID : settings.get(MODE);
    RelayControl control = ownPower ? RelayControl.ADAPTIVE : settings.get(RELAY_CONTROL);
    Pairing pairing = ownPairing ? Pairing.MEDIAN : settings.get(PAIRING);
    return new EqualShares(mode, control, pairing, settings);
  }

  public static Function<UniformRandomProvider, Scheduler> cnoma(Settings settings) {
    EqualShares shares = read(settings, false, false);
    return random -> shares.create(null, null, random);
  }

  public static Function<UniformRandomProvider, Scheduler> noma(Settings settings) {
    PowerRule rule = settings.get(POWER_SPLIT) == NomaPower.MUST ? new MustRatios() : null;
    EqualShares shares =
        new EqualShares(Mode.NOMA, RelayControl.ADAPTIVE, settings.get(PAIRING), settings);
    return random -> shares.create(null, rule, random);
  }

  /** One cell's scheduler. Where a rule is null, the engine does that step. */
  public Scheduler create(
      @Nullable PairingRule pairingRule,
      @Nullable PowerRule powerRule,
      UniformRandomProvider random) {
    PairPower power =
        powerRule == null ? new OptimalPower(mode, control) : new ProposedPower(powerRule);
    Pairer pairer;
    if (pairingRule != null) {
      pairer = new RulePairer(pairingRule, power);
    } else if (powerRule != null) {
      pairer = new RulePairer(new PairingForPower(pairing, mode, power, random), power);
    } else {
      pairer = new EnginePairer(new CellSolver(mode, control, pairing), random);
    }
    return new EqualShareScheduler(pairer, power, policy);
  }
}
