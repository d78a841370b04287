package org.cnoma.channel.replay;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cnoma.input.Words;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * Maps each RB of the carrier to the band of a log from which it takes its gain. A band is an RB or
 * a sub-band.
 */
final class BandMap {
  static final Setting<Integer> RBS_PER_BAND =
      Setting.integer(
              "channel.subband_rbs",
              1,
              1,
              10_000,
              "The number of RBs that each band of a log covers. By default 1 for a column such as rb, while sub-bands share the carrier evenly.")
          .withoutDefault();

  /** For a log without bands. */
  static final BandMap WIDEBAND = new BandMap(new int[0]);

  private final int[] placeOfRb;

  private BandMap(int[] placeOfRb) {
    this.placeOfRb = placeOfRb;
  }

  /**
   * Maps a log's bands onto a carrier of {@code rbs} RBs. Faults and guesses are noted in the
   * settings.
   */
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

  /**
   * Divides the carrier evenly. As in 3GPP's reports, all sub-bands have one size and the last
   * takes the remaining RBs. If that would leave the last one empty, the sizes differ by one RB
   * instead.
   */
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

  /** The number of RBs in the carrier, or 0 for a log without bands. */
  int rbs() {
    return placeOfRb.length;
  }

  /** The index of an RB's band in {@link SnrLog.Bands#numbers}. */
  int placeOf(int rb) {
    return placeOfRb[rb];
  }
}
