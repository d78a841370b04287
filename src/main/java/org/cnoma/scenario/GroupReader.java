package org.cnoma.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.ChannelModel;
import org.cnoma.channel.Stay;
import org.cnoma.engine.RelayAbility;
import org.cnoma.input.Words;
import org.cnoma.mac.user.UserProfile;
import org.cnoma.network.UserGroup;
import org.cnoma.plugins.ModelPlugins;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;
import org.cnoma.traffic.TrafficSettings;

/**
 * The settings of users. Each group under {@code groups} has a {@code users} section of its own,
 * and takes from the top level whatever else it does not give.
 */
final class GroupReader {
  static final int MAX_USERS = 200_000;
  private static final int MAX_GROUPS = 1000;
  private static final long DEFAULT_WINDOW_MILLIS = 100;
  private static final String ONLY_GROUP = "all";

  static final Setting<Integer> COUNT =
      Setting.integer(
          "users.count",
          20,
          0,
          MAX_USERS,
          "The number of users at the start, in all cells together. If a list or a file gives"
              + " the users, the default is their number. If a movement file says when users come,"
              + " this counts all of them.");
  private static final Setting<Double> ARRIVALS_PER_SECOND =
      Setting.number(
          "users.arrivals_per_second",
          0,
          0,
          1e6,
          "The rate at which further users arrive, as a Poisson process.");
  private static final Setting<Long> MEAN_STAY =
      Setting.duration(
              "users.mean_stay",
              "1s",
              "1us",
              "365d",
              "The mean time for which a user stays, which is exponentially distributed. Unless"
                  + " given, nobody leaves.")
          .withoutDefault();
  private static final Setting<Double> RELAY_BUDGET =
      Setting.quantity(
          "radio.relay_budget",
          Unit.POWER,
          "30dBm",
          "0W",
          "100dBm",
          "The most power that a user relays with, over all RBs of all its grants.");
  private static final Setting<RelayAbility> RELAY_ABILITY =
      Setting.choice(
          "radio.relay_ability",
          RelayAbility.FD,
          "The duplex modes in which a user can relay; fd includes hd. A pair whose relay"
              + " lacks the scheduler's mode uses plain NOMA. In hybrid mode, each pair uses a mode"
              + " that its relay has.");
  private static final Setting<Boolean> RELAY_WHEN_IDLE =
      Setting.flag(
          "radio.relay_when_idle",
          false,
          "Whether a user is willing to relay while it has no data of its own.");
  private static final Setting<Double> MIN_RATE =
      Setting.number(
          "qos.min_rate",
          1,
          0,
          100,
          "The minimum rate in bit/s/Hz that a served user must get on its granted RBs.");
  private static final Setting<Double> GUARANTEED_RATE =
      Setting.quantity(
          "qos.guaranteed_rate",
          Unit.BIT_RATE,
          "0bit/s",
          "0bit/s",
          "1000Gbit/s",
          "The bit rate that a user must get in each qos.window, while it has data waiting.");
  private static final Setting<Long> WINDOW =
      Setting.duration(
          "qos.window",
          DEFAULT_WINDOW_MILLIS + "ms",
          "1us",
          "1d",
          "The time over which the guaranteed rate is checked, in whole TTIs. The default is"
              + " rounded down to whole TTIs.");
  private static final Setting<Long> DELAY_BUDGET =
      Setting.duration(
              "qos.delay_budget",
              "1s",
              "1us",
              "1d",
              "The longest that a packet may take, from its arrival to its last bit's delivery.")
          .withoutDefault();

  static final List<Setting<?>> SETTINGS =
      Stream.of(
              List.<Setting<?>>of(
                  COUNT,
                  ARRIVALS_PER_SECOND,
                  MEAN_STAY,
                  RELAY_BUDGET,
                  RELAY_ABILITY,
                  RELAY_WHEN_IDLE),
              List.<Setting<?>>of(MIN_RATE, GUARANTEED_RATE, WINDOW, DELAY_BUDGET),
              TrafficSettings.SETTINGS)
          .flatMap(List::stream)
          .toList();

  private final Settings top;
  private final List<Settings> sections;

  GroupReader(Settings top) {
    this.top = top;
    List<Settings> named = top.sections("groups");
    sections = named.isEmpty() ? List.of(top) : named;
    if (!named.isEmpty() && top.find(COUNT).isPresent()) {
      top.reject(
          COUNT,
          "each group has a count of its own, such as groups." + last().name() + ".users.count");
    }
    if (sections.size() > MAX_GROUPS) {
      top.reject(COUNT, "there are " + named.size() + " groups, and the limit is " + MAX_GROUPS);
    }
  }

  /** The settings of each group, which fall back on those of the top level. */
  List<Settings> views() {
    return sections.stream().map(section -> section.orElse(top)).toList();
  }

  /** The last group's section, where a fault in the total number of users is reported. */
  Settings last() {
    return sections.get(sections.size() - 1);
  }

  /** Reads the groups. A channel that lists its users gives the default of their number. */
  List<UserGroup> read(Carrier carrier, ChannelModel channel) {
    OptionalInt listedUsers = channel.listedUsers();
    List<Integer> counts = new ArrayList<>();
    List<UserGroup> groups = new ArrayList<>();
    for (Settings own : sections) {
      Settings view = own.orElse(top);
      TrafficSettings traffic = traffic(view, carrier);
      int count =
          listedUsers.isPresent() && sections.size() == 1
              ? own.get(COUNT, listedUsers.getAsInt())
              : own.get(COUNT);
      counts.add(count);
      List<Stay> stays = channel.stays(groups.size(), counts).orElse(List.of());
      if (!stays.isEmpty() && own.get(ARRIVALS_PER_SECOND) > 0) {
        own.reject(
            ARRIVALS_PER_SECOND,
            "clashes with a movement file that says when its users come; remove it, or set"
                + " mobility.presence to always");
      }
      groups.add(
          new UserGroup(
              own.name().isEmpty() ? ONLY_GROUP : own.name(),
              count,
              own.get(ARRIVALS_PER_SECOND),
              own.find(MEAN_STAY).map(nanos -> nanos / 1e9).orElse(Double.POSITIVE_INFINITY),
              stays,
              profile(view, carrier, !traffic.fullBuffer()),
              traffic));
    }
    return List.copyOf(groups);
  }

  private static TrafficSettings traffic(Settings view, Carrier carrier) {
    BooleanSupplier hasDelayBudget = () -> view.find(DELAY_BUDGET).isPresent();
    return ModelPlugins.traffic(view, carrier)
        .map(plugin -> TrafficSettings.read(view, hasDelayBudget, plugin))
        .orElseGet(() -> TrafficSettings.read(view, hasDelayBudget));
  }

  /**
   * The window in TTIs. The default is written into every resolved scenario, so it is accepted even
   * if it is not a whole number of TTIs.
   */
  private static long windowTtis(Settings view, Carrier carrier) {
    long nanos = view.get(WINDOW);
    long ttis = Math.max(1, nanos / carrier.ttiNanos());
    if (nanos != DEFAULT_WINDOW_MILLIS * 1_000_000) {
      return carrier.ttis(view, WINDOW, ttis);
    }
    if (nanos % carrier.ttiNanos() != 0 && view.find(WINDOW).isPresent() && !view.isStored()) {
      view.warn(
          WINDOW.key()
              + " is not a whole number of TTIs, and is rounded to "
              + Words.count(ttis, "TTI"));
    }
    return ttis;
  }

  private static UserProfile profile(Settings view, Carrier carrier, boolean hasPackets) {
    double guaranteedBps = view.get(GUARANTEED_RATE);
    long windowTtis = 1;
    if (guaranteedBps > 0) {
      windowTtis = windowTtis(view, carrier);
    }
    return new UserProfile(
        view.get(MIN_RATE),
        guaranteedBps,
        windowTtis,
        hasPackets ? view.find(DELAY_BUDGET).orElse(Long.MAX_VALUE) : Long.MAX_VALUE,
        view.get(RELAY_BUDGET),
        view.get(RELAY_ABILITY),
        view.get(RELAY_WHEN_IDLE));
  }
}
