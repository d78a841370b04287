package org.cnoma.scenario;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.Channel;
import org.cnoma.channel.Ports;
import org.cnoma.channel.SpatialChannel;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.mac.MacSettings;
import org.cnoma.phy.beams.MimoSettings;
import org.cnoma.phy.link.HarqCombining;
import org.cnoma.phy.link.LinkSettings;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;

/** Reads the MAC's settings: channel reports, margins, HARQ and grants. */
final class MacReader {
  private static final int MAX_REPORTS_UNDER_WAY = 1000;
  private static final int MAX_TTIS = 1_000_000_000;
  private static final int FEEDBACK_TTIS = 4;

  private static final Reports DOWNLINK = Reports.of("knowledge.bs", "from the base station");
  private static final Reports D2D = Reports.of("knowledge.d2d", "between users");
  private static final Setting<Integer> SUBBAND_RBS =
      Setting.integer(
          "knowledge.bs.subband_rbs",
          1,
          1,
          1000,
          "The sub-band size: this many neighbouring RBs are reported as one effective SINR.");
  private static final Setting<Integer> CQI_TABLE =
      Setting.integer(
              "knowledge.bs.cqi_table",
              1,
              1,
              2,
              "If given, each reported SINR is rounded down to a step of this CQI table: 1 goes up"
                  + " to 64-QAM and 2 to 256-QAM.")
          .withoutDefault();
  private static final Setting<Long> INTERFERENCE_WINDOW =
      optionalTime(
          "knowledge.bs.interference_window",
          "1us",
          "The time constant over which a user averages the interference in its reports. Unless"
              + " given, a report holds that of one TTI.");
  private static final Setting<Double> MARGIN =
      Setting.quantity(
          "knowledge.margin",
          Unit.DECIBEL,
          "0dB",
          "0dB",
          "30dB",
          "A safety margin: schedulers assume that the signals of base stations and relays"
              + " are this much weaker than reported.");
  private static final Setting<Double> MARGIN_TARGET =
      Setting.number(
              "knowledge.margin_target",
              0.1,
              1e-6,
              0.5,
              "If given, each user's margin adapts until this share of its blocks is lost.")
          .withoutDefault();
  private static final Setting<Double> MARGIN_STEP =
      Setting.quantity(
          "knowledge.margin_step",
          Unit.DECIBEL,
          "0.5dB",
          "0.001dB",
          "5dB",
          "How much an adaptive margin rises after a lost block.");
  private static final Setting<Double> SIC_RESIDUAL =
      Setting.number(
          "radio.sic_residual",
          0,
          0,
          1,
          "The share of the weak user's signal power that remains after SIC.");
  private static final Setting<Integer> RETRANSMISSIONS =
      Setting.integer(
          "harq.retransmissions",
          0,
          0,
          32,
          "The most retransmissions of a lost block. 0 switches HARQ off.");
  private static final Setting<HarqCombining> COMBINING =
      Setting.choice(
          "harq.combining",
          HarqCombining.CHASE,
          "Whether a retransmission repeats the same symbols, or brings further coded bits.");
  private static final Setting<Integer> PROCESSES =
      Setting.integer(
              "harq.processes",
              16,
              1,
              1024,
              "The most blocks of one user that may await feedback or a retransmission. Unless"
                  + " given, there is no limit.")
          .withoutDefault();
  private static final Setting<Long> FEEDBACK_DELAY =
      optionalTime(
          "harq.feedback_delay",
          "1us",
          "The time from the start of a lost block to the earliest start of its"
              + " retransmission. Unless given, it is "
              + (FEEDBACK_TTIS + " TTIs."));
  private static final Setting<Long> AVERAGE_WINDOW =
      Setting.duration(
          "mac.average_window",
          "1s",
          "1us",
          "1d",
          "The time constant of the average rates that fair schedulers use. A shorter time"
              + " than one TTI counts as one TTI.");

  private static final Setting<Integer> GRANTS_PER_USER =
      Setting.integer(
          "mac.grants_per_user",
          1,
          1,
          1000,
          "The most grants in which a user may receive or relay in one TTI. NR allows 1. It"
              + " can be at most the number of RBs.");

  static final List<Setting<?>> SETTINGS =
      Stream.of(
              List.of(SIC_RESIDUAL),
              DOWNLINK.all(),
              List.of(SUBBAND_RBS, CQI_TABLE, INTERFERENCE_WINDOW),
              D2D.all(),
              List.of(MARGIN, MARGIN_TARGET, MARGIN_STEP),
              List.of(
                  RETRANSMISSIONS,
                  COMBINING,
                  PROCESSES,
                  FEEDBACK_DELAY,
                  AVERAGE_WINDOW,
                  GRANTS_PER_USER),
              MimoSettings.SETTINGS)
          .<Setting<?>>flatMap(List::stream)
          .toList();

  private MacReader() {}

  static MacSettings read(Settings settings, Carrier carrier, LinkSettings link, Ports ports) {
    return new MacSettings(
        DOWNLINK.read(settings, carrier),
        measuring(settings, carrier),
        D2D.read(settings, carrier),
        settings.get(SIC_RESIDUAL),
        margin(settings, link),
        new MacSettings.Loop(0, link.outerLoopStepDb(), link.targetErrorRate()),
        harq(settings, carrier),
        Math.max(1, settings.get(AVERAGE_WINDOW) / (double) carrier.ttiNanos()),
        upToRbs(settings, GRANTS_PER_USER, carrier),
        MimoSettings.read(settings, ports));
  }

  private static int upToRbs(Settings settings, Setting<Integer> count, Carrier carrier) {
    int value = settings.get(count);
    if (value > carrier.resourceBlocks()) {
      settings.reject(count, "is more than the carrier's " + carrier.resourceBlocks() + " RBs");
    }
    return value;
  }

  private static MacSettings.Measuring measuring(Settings settings, Carrier carrier) {
    int subbandRbs = upToRbs(settings, SUBBAND_RBS, carrier);
    double windowNanos = settings.find(INTERFERENCE_WINDOW).orElse(0L);
    return new MacSettings.Measuring(
        subbandRbs, optional(settings, CQI_TABLE), Math.max(1, windowNanos / carrier.ttiNanos()));
  }

  private static MacSettings.Harq harq(Settings settings, Carrier carrier) {
    int retransmissions = settings.get(RETRANSMISSIONS);
    if (retransmissions == 0) {
      return new MacSettings.Harq(0, 1, HarqCombining.CHASE, OptionalInt.empty());
    }
    return new MacSettings.Harq(
        retransmissions,
        ttis(settings, carrier, FEEDBACK_DELAY, FEEDBACK_TTIS),
        settings.get(COMBINING),
        optional(settings, PROCESSES));
  }

  private static OptionalInt optional(Settings settings, Setting<Integer> setting) {
    return settings.find(setting).map(OptionalInt::of).orElse(OptionalInt.empty());
  }

  private static MacSettings.Loop margin(Settings settings, LinkSettings link) {
    Optional<Double> target = settings.find(MARGIN_TARGET);
    if (target.isPresent() && link.outerLoopStepDb() > 0) {
      settings.reject(
          MARGIN_TARGET,
          "and the outer loop would both adapt to the same lost blocks; set link.outer_loop"
              + " to false");
    }
    return new MacSettings.Loop(
        settings.get(MARGIN),
        target.isPresent() ? settings.get(MARGIN_STEP) : 0,
        target.orElse(0.0));
  }

  /**
   * The memory that all users' downlink reports take. With single antennas, a report holds two
   * doubles for each band. With arrays, it holds a complex matrix of floats for each sub-band.
   */
  static double downlinkReportBytes(MacSettings mac, double users, int bands, Ports ports) {
    double entries = ports.atBaseStation() * ports.atUe();
    double bytes =
        ports.isSingle()
            ? bands * 2.0 * Double.BYTES
            : entries * SubbandMatrices.strideFor(bands) * 2 * Float.BYTES;
    return users * mac.downlinkReports().kept() * bytes;
  }

  /** Refuses D2D reports past their limit, and warns of reports that take much memory. */
  static void checkReportMemory(Settings settings, MacSettings mac, Channel channel, double users) {
    double usersTimesBands = users * channel.bands();
    double usersPerCell = users / channel.cells();
    double d2dBytes =
        mac.d2dReports().perfect()
            ? 0
            : usersTimesBands * usersPerCell / 2 * mac.d2dReports().kept() * Double.BYTES;
    if (d2dBytes > 2e9) {
      settings.reject(
          D2D.delay(),
          ("the D2D reports of so many users would take " + Math.round(d2dBytes / 1e9) + " GB, and")
              + " the limit is 2 GB; lengthen their period, or use fewer users or RBs");
    }
    int bands = channel.spatial().map(SpatialChannel::subbands).orElse(channel.bands());
    Ports ports = channel.spatial().map(SpatialChannel::ports).orElse(Ports.SINGLE);
    double downlinkBytes =
        mac.downlinkReports().perfect() ? 0 : downlinkReportBytes(mac, users, bands, ports);
    CostWarnings.warnOfReports(
        settings,
        d2dBytes > downlinkBytes ? D2D.delay() : DOWNLINK.delay(),
        d2dBytes + downlinkBytes,
        Runtime.getRuntime().maxMemory());
  }

  private static Setting<Long> optionalTime(String key, String min, String help) {
    return Setting.duration(key, "1ms", min, "1h", help).withoutDefault();
  }

  private static int ttis(Settings settings, Carrier carrier, Setting<Long> time, int byDefault) {
    long ttis = carrier.ttis(settings, time, byDefault);
    if (ttis > MAX_TTIS) {
      settings.reject(time, "is " + ttis + " TTIs, and the limit is " + MAX_TTIS);
      return byDefault;
    }
    return (int) ttis;
  }

  /** The three settings of one kind of report. */
  private record Reports(Setting<Long> period, Setting<Long> delay, Setting<Double> error) {
    static Reports of(String section, String links) {
      return new Reports(
          optionalTime(
              section + ".period",
              "1us",
              "How often the links " + links + " are measured. Unless given, in every TTI."),
          Setting.duration(
              section + ".delay",
              "0ms",
              "0ms",
              "1h",
              "How old a measurement of the links " + links + " is when it arrives."),
          Setting.quantity(
              section + ".error",
              Unit.DECIBEL,
              "0dB",
              "0dB",
              "30dB",
              "The standard deviation of a normal error in each reported gain " + links + "."));
    }

    List<Setting<?>> all() {
      return List.of(period, delay, error);
    }

    MacSettings.Reporting read(Settings settings, Carrier carrier) {
      int periodTtis = ttis(settings, carrier, period, 1);
      int delayTtis = ttis(settings, carrier, delay, 0);
      if (delayTtis / periodTtis > MAX_REPORTS_UNDER_WAY) {
        settings.reject(delay, "is more than " + MAX_REPORTS_UNDER_WAY + " report periods");
      }
      return new MacSettings.Reporting(periodTtis, delayTtis, settings.get(error));
    }
  }
}
