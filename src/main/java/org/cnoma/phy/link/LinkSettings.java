package org.cnoma.phy.link;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.cnoma.channel.Carrier;
import org.cnoma.input.Internal;
import org.cnoma.settings.Levels;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;

/** The checked link model of a scenario, from which each run makes its own. */
@Internal
public final class LinkSettings {
  private enum Kind {
    SHANNON,
    SHANNON_GAP,
    NR
  }

  private enum Mapping {
    BIT_INFORMATION,
    MEAN_CAPACITY
  }

  private static final int NO_NUMEROLOGY = -1;
  private static final long SUBFRAME_NANOS = 1_000_000;
  private static final double NARROWEST_RB_HZ = 180e3;

  private static final Setting<Kind> MODEL =
      Setting.choice("link.model", Kind.SHANNON, "How an SINR turns into bits and block errors.");
  private static final Setting<Double> GAP =
      decibels(
          "link.gap", "3dB", "30dB", "How much more SINR shannon-gap needs than Shannon's bound.");
  private static final Setting<Double> CAP =
      Setting.number(
          "link.cap",
          7.4,
          0.01,
          100,
          "The highest rate under shannon-gap, in bit/s/Hz. Half duplex reaches half of it.");
  private static final Setting<Integer> NUMEROLOGY =
      Setting.integer(
          "link.numerology",
          0,
          0,
          6,
          "Under nr, 0 gives a TTI of 1 ms and an RB of 180 kHz. Each step up halves the TTI and"
              + " doubles the RB.");
  private static final Setting<Integer> MCS_TABLE =
      Setting.integer("link.mcs_table", 1, 1, 2, "Under nr, 1 goes up to 64-QAM and 2 to 256-QAM.");
  private static final Setting<Mapping> MAPPING =
      Setting.choice(
              "link.mapping",
              Mapping.BIT_INFORMATION,
              "Under nr, what is averaged over a block's RBs: the information of its modulation, or"
                  + " log2(1 + SINR), which is optimistic where RBs differ.")
          .withEarlierDefault(Mapping.MEAN_CAPACITY);
  private static final Setting<Integer> SYMBOLS =
      Setting.integer(
          "link.symbols",
          12,
          4,
          14,
          "Under nr, how many of a slot's 14 OFDM symbols carry the data channel.");
  private static final Setting<Integer> OVERHEAD =
      Setting.integer(
          "link.overhead",
          12,
          0,
          72,
          "Under nr, the resource elements of each RB that go to DM-RS and other overhead.");
  private static final Setting<Double> MARGIN =
      decibels(
          "link.extra_margin",
          "0dB",
          "30dB",
          "Under nr, how much more SINR decoding needs than the block-error formula says.");
  private static final Setting<Double> TARGET_ERROR_RATE =
      Setting.number(
          "link.target_error_rate",
          0.1,
          1e-6,
          0.5,
          "The target block error rate of first transmissions, for nr's choice of MCS and for the"
              + " outer loop.");
  private static final Setting<Boolean> OUTER_LOOP =
      Setting.flag(
              "link.outer_loop",
              false,
              "Whether each user's expected SINR is corrected until its block error rate meets the"
                  + " target. Unless given, it is on under nr and off otherwise.")
          .withoutDefault();
  private static final Setting<Double> OUTER_LOOP_STEP =
      Setting.quantity(
          "link.outer_loop_step",
          Unit.DECIBEL,
          "0.5dB",
          "0.001dB",
          "5dB",
          "How far the outer loop backs off after a failed block.");

  /** Every setting under {@code link}. */
  public static final List<Setting<?>> SETTINGS =
      List.of(
          MODEL,
          GAP,
          CAP,
          NUMEROLOGY,
          MCS_TABLE,
          MAPPING,
          SYMBOLS,
          OVERHEAD,
          MARGIN,
          TARGET_ERROR_RATE,
          OUTER_LOOP,
          OUTER_LOOP_STEP);

  private final BiFunction<Carrier, HarqCombining, LinkModel> factory;
  private final int numerology;
  private final int mcsTable;
  private final double targetErrorRate;
  private final double outerLoopStepDb;

  private LinkSettings(Settings settings) {
    Kind kind = settings.get(MODEL);
    boolean nr = kind == Kind.NR;
    boolean outerLoop = settings.get(OUTER_LOOP, nr);
    numerology = nr ? settings.get(NUMEROLOGY) : NO_NUMEROLOGY;
    mcsTable = nr ? settings.get(MCS_TABLE) : 2;
    targetErrorRate = nr || outerLoop ? settings.get(TARGET_ERROR_RATE) : 0;
    outerLoopStepDb = outerLoop ? settings.get(OUTER_LOOP_STEP) : 0;
    factory =
        switch (kind) {
          case SHANNON -> shannon(0, Double.POSITIVE_INFINITY);
          case SHANNON_GAP -> shannon(settings.get(GAP), settings.get(CAP));
          case NR -> nr(settings, targetErrorRate);
        };
  }

  public static LinkSettings read(Settings settings) {
    return new LinkSettings(settings);
  }

  private static Setting<Double> decibels(String key, String byDefault, String max, String help) {
    return Setting.quantity(key, Unit.DECIBEL, byDefault, "0dB", max, help);
  }

  private static BiFunction<Carrier, HarqCombining, LinkModel> shannon(double gapDb, double cap) {
    return (carrier, combining) -> new ShannonLink(Levels.ratio(gapDb), cap, combining, carrier);
  }

  private static BiFunction<Carrier, HarqCombining, LinkModel> nr(
      Settings settings, double targetErrorRate) {
    NrProfile profile =
        new NrProfile(
            settings.get(MCS_TABLE),
            settings.get(SYMBOLS),
            settings.get(OVERHEAD),
            settings.get(MARGIN),
            targetErrorRate,
            settings.get(MAPPING) == Mapping.BIT_INFORMATION);
    if (profile.dataElementsPerRb(true) < TransportBlockSizes.SUBCARRIERS_PER_RB) {
      settings.reject(
          SYMBOLS,
          "leaves less than one symbol for data in half a slot; raise it or lower link.overhead");
    }
    return (carrier, combining) -> new NrLink(profile, combining, carrier);
  }

  /** A link model for one run. */
  public LinkModel create(Carrier carrier, HarqCombining combining) {
    return factory.apply(carrier, combining);
  }

  /** NR's MCS table. Under the Shannon models it is 2, so that CQI reports reach 256-QAM. */
  public int mcsTable() {
    return mcsTable;
  }

  /** The share of first transmissions that may fail; 0 for Shannon rates without an outer loop. */
  public double targetErrorRate() {
    return targetErrorRate;
  }

  /** The outer loop's step after a failed block; 0 where there is no outer loop. */
  public double outerLoopStepDb() {
    return outerLoopStepDb;
  }

  /** The slot's length, where a numerology fixes it. */
  public OptionalLong ttiNanos() {
    return numerology == NO_NUMEROLOGY
        ? OptionalLong.empty()
        : OptionalLong.of(SUBFRAME_NANOS >> numerology);
  }

  /** The width of an RB, where a numerology fixes it. */
  public OptionalDouble rbBandwidthHz() {
    return numerology == NO_NUMEROLOGY
        ? OptionalDouble.empty()
        : OptionalDouble.of(NARROWEST_RB_HZ * (1 << numerology));
  }
}
