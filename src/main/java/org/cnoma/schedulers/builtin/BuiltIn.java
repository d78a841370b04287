package org.cnoma.schedulers.builtin;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.engine.Mode;
import org.cnoma.engine.RelayControl;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.schedulers.beams.FairScheduler;
import org.cnoma.schedulers.equalshare.EqualShares;
import org.cnoma.schedulers.fixedsplit.FixedSplit;
import org.cnoma.schedulers.weighted.Cooperation;
import org.cnoma.schedulers.weighted.EqualThroughput;
import org.cnoma.schedulers.weighted.QosWeight;
import org.cnoma.schedulers.weighted.Search;
import org.cnoma.schedulers.weighted.UserWeight;
import org.cnoma.schedulers.weighted.WeightedScheduler;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * A scheduler that comes with cnoma.
 *
 * @param revision raised whenever its decisions change, so that a resumed run can say so
 * @param reader checks its settings, and returns a function that makes a cell's scheduler from that
 *     cell's random stream
 */
public record BuiltIn(
    String name,
    int revision,
    String description,
    List<Setting<?>> settings,
    Function<Settings, Function<UniformRandomProvider, Scheduler>> reader) {

  /** All of them, in the order in which they are listed. */
  public static final List<BuiltIn> ALL =
      List.of(
          new BuiltIn(
              "cnoma",
              1,
              "The paper's scheduler: pairs share the RBs equally, at the highest sum rate that"
                  + " meets the minimum rates.",
              EqualShares.settings(false, false),
              EqualShares::cnoma),
          weighted(
              "cnoma-pf",
              2,
              "Proportional fairness that pairs and relays wherever the weighted rate rises.",
              UserWeight.PROPORTIONAL),
          weighted(
              "cnoma-qos",
              2,
              "As cnoma-pf, with weights that grow near a delay budget or a guaranteed rate.",
              new QosWeight()),
          new BuiltIn(
              "noma-pf",
              1,
              "Proportional fairness with superposition, and without relaying.",
              List.of(Search.SETTING),
              settings -> fair(true, Mode.NOMA, settings)),
          new BuiltIn(
              "relay-pf",
              1,
              "Proportional fairness with relaying, and without superposition.",
              List.of(EqualShares.MODE, Search.SETTING),
              settings -> fair(false, settings.get(EqualShares.MODE), settings)),
          new BuiltIn(
              "noma",
              1,
              "As cnoma, without relaying.",
              EqualShares.NOMA_SETTINGS,
              EqualShares::noma),
          new BuiltIn(
              "fixed-split",
              1,
              "The scheme of outage analyses: fixed pairs, alpha and rates, and the whole relay budget.",
              FixedSplit.SETTINGS,
              FixedSplit::read),
          orthogonal(
              "round-robin",
              1,
              "The user that has waited longest takes the RBs that it needs.",
              () -> WeightedScheduler.blind(UserWeight.WAIT)),
          orthogonal(
              "max-rate",
              1,
              "Each RB goes to the user with the highest rate on it.",
              () -> WeightedScheduler.opportunistic(UserWeight.EQUAL, Cooperation.NONE)),
          orthogonal(
              "proportional-fair",
              1,
              "Each RB goes to the user with the highest rate on it, relative to its average.",
              () -> new FairScheduler(Cooperation.NONE)),
          orthogonal(
              "equal-throughput",
              1,
              "The user that has had the fewest bits takes the RBs that it needs.",
              EqualThroughput::new));

  /** The paper's scheduler, which is the default. */
  public static BuiltIn cnoma() {
    return ALL.get(0);
  }

  private static BuiltIn orthogonal(
      String name, int revision, String description, Supplier<Scheduler> maker) {
    return new BuiltIn(name, revision, description, List.of(), settings -> random -> maker.get());
  }

  private static Function<UniformRandomProvider, Scheduler> fair(
      boolean superposes, Mode mode, Settings settings) {
    Cooperation cooperation =
        new Cooperation(superposes, mode, RelayControl.ADAPTIVE, settings.get(Search.SETTING));
    return random -> new FairScheduler(cooperation);
  }

  private static BuiltIn weighted(
      String name, int revision, String description, UserWeight weight) {
    return new BuiltIn(
        name,
        revision,
        description,
        List.of(EqualShares.MODE, EqualShares.RELAY_CONTROL, Search.SETTING),
        settings -> {
          Mode mode = settings.get(EqualShares.MODE);
          RelayControl control = settings.get(EqualShares.RELAY_CONTROL);
          if (control == RelayControl.ALWAYS_RELAY) {
            settings.reject(
                EqualShares.RELAY_CONTROL,
                "always-relay is defined for equal weights only; "
                    + name
                    + " takes adaptive or fixed");
          }
          Cooperation cooperation =
              new Cooperation(true, mode, control, settings.get(Search.SETTING));
          return random -> new FairScheduler(weight, cooperation);
        });
  }

  /** Reads this scheduler's settings. */
  public SchedulerFactory read(Settings scenario) {
    return new Factory(name, revision, reader.apply(scenario));
  }

  private record Factory(
      String name, int revision, Function<UniformRandomProvider, Scheduler> maker)
      implements SchedulerFactory {
    @Override
    public Scheduler create(int cell, UniformRandomProvider random) {
      return maker.apply(random);
    }

    @Override
    public boolean threadSafe() {
      return true;
    }

    @Override
    public boolean stateless() {
      return true;
    }
  }
}
