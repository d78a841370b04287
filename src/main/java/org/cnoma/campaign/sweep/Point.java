package org.cnoma.campaign.sweep;

import java.util.List;
import java.util.Locale;

/**
 * One combination of a campaign's values.
 *
 * @param folder where its runs lie, from the campaign's folder
 * @param yaml its resolved scenario
 * @param firstRun the scenario's run number, from which its runs count up
 * @param ttis the length of each run
 */
public record Point(String folder, List<String> values, String yaml, long firstRun, long ttis) {
  static String folderOf(int index) {
    return String.format(Locale.ROOT, "runs/point-%04d", index + 1);
  }

  Point in(String otherFolder) {
    return new Point(otherFolder, values, yaml, firstRun, ttis);
  }

  Job job(long run) {
    return new Job(folder + String.format(Locale.ROOT, "/run-%04d", run), yaml, run, ttis);
  }
}
