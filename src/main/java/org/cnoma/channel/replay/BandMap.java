package org.cnoma.channel.replay;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cnoma.input.Words;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/** Says which of a log's bands each RB of the carrier takes its gain from. */
final class BandMap {
  static final Setting<Integer> RBS_PER_BAND =
      Setting.integer(
              "channel.subband_rbs",
              1,
              1,
              10_000,
              "The RBs that each band of a log covers. Unless given it is 1 for a column such as rb,"
                  + " and sub-bands share the carrier evenly.")
          .withoutDefault();

  /** For a log without bands. */
  static final BandMap WIDEBAND = new BandMap(new int[0]);

  private final int[] placeOfRb;

  private BandMap(int[] placeOfRb) {
    this.placeOfRb = placeOfRb;
  }

  /** Lays a log's bands over a carrier. A fault or a guess is noted in the settings. */
  static BandMap read(Settings settings, SnrLog.Bands bands, int rbs) {
    List<Integer> numbers = bands.numbers();
    if (numbers.isEmpty()) {
      return WIDEBAND;
    }
    int count = numbers.size();
    int first = numbers.get(0);
    String has =
        ("the log has " + Words.count(count, "band") + ", " + bands.heading() + " " + first)
            + (" to " + numbers.get(count - 1) + ", and the carrier " + Words.count(rbs, "RB"));
    if (count == 1) {
      if (settings.find(RBS_PER_BAND).orElse(1) < rbs) {
        settings.warn(has + "; its gains hold on every RB");
      }
      return of(rbs, rb -> 0);
    }
    int stride = numbers.get(1) - first;
    if (first > 1
        || IntStream.range(0, count).anyMatch(i -> numbers.get(i) != first + i * stride)) {
      settings.reject(
          ReplayModel.FILE,
          (has + ". Number the bands from 0 or 1 in even steps. If the column counts RBs and does")
              + (" not number them, put it under " + LogFormat.IGNORED.key()));
      return of(rbs, rb -> 0);
    }
    Optional<Integer> given = settings.find(RBS_PER_BAND);
    if (given.isEmpty() && bands.subBands() && count <= rbs) {
      return evenly(settings, count, rbs, has);
    }
    int size = given.orElse(stride);
    if ((long) count * size < rbs || (given.isEmpty() && bands.subBands())) {
      settings.reject(
          given.isPresent() ? RBS_PER_BAND : ReplayModel.FILE,
          has + ". Set radio.resource_blocks or " + RBS_PER_BAND.key() + " so that they match");
      return of(rbs, rb -> 0);
    }
    if (given.isEmpty() && size > 1) {
      settings.warn(
          has + "; each band covers " + size + " RBs, unless " + RBS_PER_BAND + " is set");
    }
    int used = (rbs + size - 1) / size;
    if (used < count) {
      settings.warn(has + "; only the first " + used + " are replayed. See radio.resource_blocks");
    }
    return of(rbs, rb -> rb / size);
  }

  /** As in 3GPP's reports, the last sub-band takes the RBs that are left, where that works out. */
  private static BandMap evenly(Settings settings, int count, int rbs, String has) {
    int size = (rbs + count - 1) / count;
    boolean lastIsShorter = (count - 1) * size < rbs;
    if (count < rbs) {
      settings.warn(
          (has + "; each band covers " + (lastIsShorter ? "" : size - 1 + " or ") + size)
              + (" RBs, unless " + RBS_PER_BAND + " is set"));
    }
    return of(rbs, rb -> lastIsShorter ? rb / size : rb * count / rbs);
  }

  private static BandMap of(int rbs, IntUnaryOperator placeOfRb) {
    return new BandMap(IntStream.range(0, rbs).map(placeOfRb).toArray());
  }

  /** The carrier's RBs; 0 for a log without bands. */
  int rbs() {
    return placeOfRb.length;
  }

  /** The place of an RB's band in {@link SnrLog.Bands#numbers}. */
  int placeOf(int rb) {
    return placeOfRb[rb];
  }
}
