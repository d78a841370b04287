package org.cnoma.scenario;

import java.util.Optional;
import org.cnoma.engine.Pairing;
import org.cnoma.input.Numbers;
import org.cnoma.schedulers.equalshare.EqualShares;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.state.HeapAdvice;

/** Warns of scenarios that are within the limits, but take far more time or memory than others. */
final class CostWarnings {
  /** Free pairing takes about 10 ms for 100 users, and grows with about their fourth power. */
  private static final double FREE_SECONDS_AT_100_USERS = 0.01;

  private static final double SLOW_TTI_SECONDS = 0.1;
  private static final double LARGE_CHECKPOINT_BYTES = 1e9;

  private CostWarnings() {}

  /** Whether free pairing is chosen, and would be slow in this many cells of this size. */
  static boolean pairsSlowly(Settings settings, double usersPerCell, int cells) {
    return settings.inForce(EqualShares.PAIRING).equals(Optional.of(Pairing.FREE))
        && freeSeconds(usersPerCell, cells) >= SLOW_TTI_SECONDS;
  }

  static void warnOfPairing(Settings settings, double usersPerCell, int cells, double ttis) {
    if (pairsSlowly(settings, usersPerCell, cells)) {
      double seconds = freeSeconds(usersPerCell, cells);
      settings.warn(
          (EqualShares.PAIRING.key() + ": free with " + Math.round(usersPerCell))
              + (" users in a cell takes roughly " + time(seconds) + " for a TTI in which all have")
              + (" data, so " + time(seconds * ttis) + " for this run; median is hundreds of times")
              + " faster");
    }
  }

  private static double freeSeconds(double usersPerCell, int cells) {
    return cells * FREE_SECONDS_AT_100_USERS * StrictMath.pow(usersPerCell / 100, 4);
  }

  /**
   * Whether reports of this size need a warning. They may take half of the heap, since the garbage
   * collector keeps a third for new objects and the rest of the run needs room too.
   */
  static boolean reportsNeedWarning(double reportBytes, long heapBytes) {
    return reportBytes > Math.min(heapBytes / 2.0, LARGE_CHECKPOINT_BYTES);
  }

  static void warnOfReports(Settings settings, Setting<?> delay, double bytes, long heapBytes) {
    if (reportsNeedWarning(bytes, heapBytes)) {
      String heap = 2 * bytes <= heapBytes ? "" : heapAdvice(bytes, heapBytes);
      settings.warn(
          (delay.key() + ": the reports in use and under way take " + gigabytes(bytes))
              + " of memory, and as much in each checkpoint; a longer period between reports, or"
              + (" fewer users or RBs, take less" + heap));
    }
  }

  static void warnOfChannel(Settings settings, double bytes, long heapBytes) {
    if (2 * bytes > heapBytes) {
      settings.warn(
          ("fading.model: the users' rays and matrices take up to "
                  + gigabytes(bytes)
                  + " of memory")
              + heapAdvice(bytes, heapBytes)
              + "; fewer users, ports or interference.faded_cells take less");
    }
  }

  private static String heapAdvice(double bytes, long heapBytes) {
    return (". Java has " + gigabytes((double) heapBytes) + ", so give it ")
        + (HeapAdvice.option(2 * bytes) + " for each simultaneous run");
  }

  private static String gigabytes(double bytes) {
    return Numbers.rounded(bytes / 1e9, 2) + " GB";
  }

  private static String time(double seconds) {
    if (seconds >= 2 * 86_400) {
      return Math.round(seconds / 86_400) + " days";
    } else if (seconds >= 2 * 3600) {
      return Math.round(seconds / 3600) + " h";
    }
    return seconds >= 120 ? Math.round(seconds / 60) + " min" : Numbers.rounded(seconds, 1) + " s";
  }
}
