package org.cnoma.campaign.formatone;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cnoma.input.Words;
import org.cnoma.scenario.TraceKind;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;
import org.cnoma.trace.format.Manifest;

/**
 * The facts of a run's scenario that decide which values its checkpoint of format 1 holds.
 *
 * @param bands the number of gains that the channel has for a link: 1, or one for each RB
 * @param downlinkReports how many reports each user keeps; 0 with perfect knowledge
 * @param d2dReports how many reports each cell keeps; 0 with perfect knowledge
 * @param traces the names of the traces that the run writes
 */
public record FormatOneShape(
    ChannelKind channel,
    List<Group> groups,
    int cells,
    int bands,
    int downlinkReports,
    int d2dReports,
    SchedulerKind scheduler,
    Set<String> traces) {

  /** The values of {@code channel.model}. */
  public enum ChannelKind {
    RAYLEIGH,
    REPLAY,
    FREE_SPACE,
    LOG_DISTANCE,
    UMA,
    UMI,
    RMA,
    INH
  }

  /** The values of {@code mobility.model}. */
  public enum MobilityKind {
    STATIC,
    CONSTANT_VELOCITY,
    RANDOM_WAYPOINT,
    NS2
  }

  /** The values of {@code traffic.model}. */
  public enum TrafficKind {
    FULL_BUFFER,
    CONSTANT,
    POISSON,
    ON_OFF,
    FTP3,
    VIDEO,
    REPLAY,
    NONE
  }

  /** What a checkpoint holds of a scheduler. */
  public enum SchedulerKind {
    BUILT_IN_WITHOUT_STATE,
    EQUAL_THROUGHPUT,
    STATEFUL_PLUGIN,
    /**
     * A plug-in that does not save its state. The checkpoint has no network, and only checks a
     * replay.
     */
    REPLAYED_PLUGIN
  }

  /** The models of one group of users. */
  public record Group(MobilityKind mobility, TrafficKind traffic) {}

  private static final List<String> BUILT_IN_WITHOUT_STATE =
      List.of(
          "cnoma", "cnoma-pf", "cnoma-qos", "noma", "round-robin", "max-rate", "proportional-fair");

  /**
   * Reads the shape from a stored scenario, by the keys and defaults of release 1.
   *
   * @param restorable whether the run's scheduler can go on from a checkpoint
   */
  public static FormatOneShape of(
      Settings stored, Manifest manifest, int bands, boolean restorable) {
    Settings top = stored.with(List.of());
    List<Settings> sections = top.sections("groups");
    List<Group> groups = new ArrayList<>();
    for (Settings own : sections.isEmpty() ? List.of(top) : sections) {
      Settings view = own.orElse(top);
      groups.add(
          new Group(
              view.get(Setting.choice("mobility.model", MobilityKind.STATIC, "")),
              view.get(Setting.choice("traffic.model", TrafficKind.FULL_BUFFER, ""))));
    }
    long ttiNanos = manifest.carrier().ttiNanos();
    return new FormatOneShape(
        top.get(Setting.choice("channel.model", ChannelKind.RAYLEIGH, "")),
        groups,
        manifest.cells(),
        bands,
        reportsKept(top, "knowledge.bs", ttiNanos),
        reportsKept(top, "knowledge.d2d", ttiNanos),
        schedulerOf(top, restorable),
        manifest.traces().outputs().keySet().stream()
            .map(TraceKind::key)
            .collect(Collectors.toSet()));
  }

  private static int reportsKept(Settings top, String section, long ttiNanos) {
    long period = top.find(time(section + ".period")).orElse(ttiNanos) / ttiNanos;
    long delay = top.get(time(section + ".delay")) / ttiNanos;
    double errorDb =
        top.get(Setting.quantity(section + ".error", Unit.DECIBEL, "0dB", "0dB", "30dB", ""));
    boolean perfect = period == 1 && delay == 0 && errorDb == 0;
    return perfect ? 0 : (int) ((delay + period - 1) / period + 1);
  }

  private static Setting<Long> time(String key) {
    return Setting.duration(key, "0ms", "0ms", "1h", "");
  }

  private static SchedulerKind schedulerOf(Settings top, boolean restorable) {
    String name = Words.trim(top.get(Setting.text("scheduler.name", "cnoma", "")));
    if (name.chars().noneMatch(c -> c == '.' || c == '/' || c == '\\')) {
      if (Words.fold(name).equals(Words.fold("equal-throughput"))) {
        return SchedulerKind.EQUAL_THROUGHPUT;
      }
      if (BUILT_IN_WITHOUT_STATE.stream().map(Words::fold).anyMatch(Words.fold(name)::equals)) {
        return SchedulerKind.BUILT_IN_WITHOUT_STATE;
      }
    }
    return restorable ? SchedulerKind.STATEFUL_PLUGIN : SchedulerKind.REPLAYED_PLUGIN;
  }
}
