package org.cnoma.scenario;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.Channel;
import org.cnoma.channel.ChannelModel;
import org.cnoma.channel.Stay;
import org.cnoma.mac.CellSize;
import org.cnoma.mac.MacSettings;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.network.NetworkPlan;
import org.cnoma.network.UserGroup;
import org.cnoma.phy.link.LinkSettings;
import org.cnoma.plugins.SchedulerChoice;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.state.RunningPlugins;
import org.cnoma.state.Seed;
import org.cnoma.traffic.TrafficSettings;
import org.jspecify.annotations.Nullable;

/** Reads the settings from which a network is built, and checks the limits on its size. */
final class NetworkReader {
  /** Pairing takes memory and time that grow with the square and the cube of a cell's users. */
  private static final int MAX_USERS_PER_CELL = 5000;

  static final Setting<Long> SEED =
      Setting.whole(
          "seed",
          1,
          0,
          Long.MAX_VALUE,
          "The random seed. Together with the run number, it fixes every result.");
  static final Setting<Long> RUN =
      Setting.whole(
          "run",
          1,
          0,
          Long.MAX_VALUE,
          "The run number. For an independent replication, change this and keep the seed.");

  static final List<Setting<?>> SETTINGS =
      Stream.of(
              List.<Setting<?>>of(SEED, RUN),
              RadioSettings.SETTINGS,
              GroupReader.SETTINGS,
              ChannelReader.SETTINGS,
              LinkSettings.SETTINGS,
              MacReader.SETTINGS,
              SchedulerChoice.SETTINGS)
          .flatMap(List::stream)
          .toList();

  private final Settings settings;
  private final GroupReader groups;

  NetworkReader(Settings settings) {
    this.settings = settings;
    groups = new GroupReader(settings);
  }

  /**
   * Reads the network's plan. If the caller supplies a channel or a scheduler, the settings of that
   * part are not read.
   */
  NetworkPlan read(@Nullable ChannelModel ownChannel, @Nullable SchedulerFactory ownScheduler) {
    Seed seed = Seed.of(settings.get(SEED), settings.get(RUN));
    LinkSettings link = LinkSettings.read(settings);
    Carrier carrier = RadioSettings.read(settings, link);
    ChannelModel channel =
        ownChannel != null ? ownChannel : ChannelReader.read(settings, groups.views(), carrier);
    List<UserGroup> users = groups.read(carrier, channel);
    MacSettings mac = MacReader.read(settings, carrier, link, channel.ports());
    SchedulerFactory scheduler =
        ownScheduler != null ? ownScheduler : SchedulerChoice.read(settings);
    if (mac.grantsPerUser() > 1
        || users.stream().anyMatch(group -> group.profile().relaysWhenIdle())) {
      scheduler = scheduler.withIdleRelaysOrSeveralGrants();
    }
    scheduler = scheduler.withCarrier(carrier);
    scheduler = scheduler.withCellSize(() -> cellSize(channel, users, carrier));
    return new NetworkPlan(seed, carrier, channel, link, mac, users, scheduler);
  }

  /**
   * The size of a cell. Call it after all settings have been read. A network in the caller's own
   * simulator has no duration, and is sized for one minute.
   */
  CellSize cellSize(ChannelModel channel, List<UserGroup> users, Carrier carrier) {
    double seconds = settings.inForce(RunSettings.DURATION).map(nanos -> nanos / 1e9).orElse(60.0);
    return CellSizes.of(channel, users, carrier, seconds);
  }

  /** Notes a fault if a run of this length would have no users, or more than the limits allow. */
  void checkSize(NetworkPlan plan, double seconds) {
    if (settings.hasFaults()) {
      return;
    }
    plan.channel().checkLength(settings, seconds);
    plan.channel()
        .checkUsers(
            settings, plan.groups().stream().map(group -> expectedUsers(group, seconds)).toList());
    TrafficSettings.warnOfMemory(
        settings,
        plan.groups().stream().mapToDouble(group -> mostWaitingPackets(group, seconds)).sum(),
        Runtime.getRuntime().maxMemory());
    double users = plan.groups().stream().mapToDouble(group -> peakUsers(group, seconds)).sum();
    CostWarnings.warnOfChannel(
        settings, users * plan.channel().bytesPerUser(), Runtime.getRuntime().maxMemory());
    if (users == 0 && !settings.hasFaults()) {
      rejectCount("leaves the scenario with no users, and none arrive");
    } else if (users > GroupReader.MAX_USERS) {
      rejectCount(tooMany(users, "at once", GroupReader.MAX_USERS));
    } else if (mayCrowdCells(plan, users)) {
      checkCells(plan, users, seconds);
    }
  }

  /**
   * Whether a cell could exceed a limit if all users were in it and all RBs differed. This quick
   * test usually avoids building the channel, which is slow.
   */
  private boolean mayCrowdCells(NetworkPlan plan, double users) {
    double reportBytes =
        MacReader.downlinkReportBytes(
            plan.mac(), users, plan.carrier().resourceBlocks(), plan.channel().ports());
    return users > MAX_USERS_PER_CELL
        || !plan.mac().d2dReports().perfect()
        || CostWarnings.reportsNeedWarning(reportBytes, Runtime.getRuntime().maxMemory())
        || CostWarnings.pairsSlowly(settings, users, 1);
  }

  private void checkCells(NetworkPlan plan, double users, double seconds) {
    try (RunningPlugins plugins = new RunningPlugins()) {
      Channel channel = plan.channel().create(plan.seed(), plugins);
      double perCell = users / channel.cells();
      if (perCell > MAX_USERS_PER_CELL) {
        rejectCount(tooMany(perCell, "in a cell", MAX_USERS_PER_CELL));
      }
      MacReader.checkReportMemory(settings, plan.mac(), channel, users);
      CostWarnings.warnOfPairing(
          settings, perCell, channel.cells(), seconds / plan.carrier().ttiSeconds());
      if (channel instanceof Closeable closeable) {
        closeable.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The mean number of users that ever join, capped so that the sum over all groups fits an int.
   */
  private static int expectedUsers(UserGroup group, double seconds) {
    return (int) Math.min(2e6, group.count() + group.arrivalsPerSecond() * seconds);
  }

  /** The mean number of a group's users, at the start or at the end, whichever is larger. */
  private static double peakUsers(UserGroup group, double seconds) {
    if (!group.stays().isEmpty()) {
      return Stay.mostAtOnce(group.stays(), seconds);
    }
    double stay = group.meanStaySeconds();
    if (Double.isInfinite(stay)) {
      return group.count() + group.arrivalsPerSecond() * seconds;
    }
    double steady = group.arrivalsPerSecond() * stay;
    return Math.max(
        group.count(), steady + (group.count() - steady) * StrictMath.exp(-seconds / stay));
  }

  private static double mostWaitingPackets(UserGroup group, double seconds) {
    return peakUsers(group, seconds)
        * group.traffic().mostWaitingPackets(seconds, group.profile().delayBudgetNanos());
  }

  private static String tooMany(double users, String where, int limit) {
    return "with any arrivals, this makes about "
        + (Math.round(users) + " users " + where + ", and the limit is " + limit);
  }

  private void rejectCount(String why) {
    groups.last().reject(GroupReader.COUNT, why);
  }
}
