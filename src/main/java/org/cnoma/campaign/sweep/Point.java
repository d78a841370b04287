package org.cnoma.campaign.sweep;

import java.util.List;
import java.util.Locale;
import org.cnoma.input.InputCache;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Settings;

/**
 * One combination of a campaign's values.
 *
 * @param folder the folder of its runs, relative to the campaign's folder
 * @param yaml its resolved scenario
 * @param givenYaml its scenario without the defaults
 * @param firstRun the scenario's run number, from which its runs count up
 * @param ttis the length of each run
 */
public record Point(
    String folder, List<String> values, String yaml, String givenYaml, long firstRun, long ttis) {
  static String folderOf(int index) {
    return String.format(Locale.ROOT, "runs/point-%04d", index + 1);
  }

  Point in(String otherFolder) {
    return new Point(otherFolder, values, yaml, givenYaml, firstRun, ttis);
  }

  /** The same point, with the defaults that a sweep of an earlier release began with. */
  Point withEarlierDefaults(InputCache cache) {
    Scenario earlier = Scenario.read(Settings.parse(givenYaml).asStored().withCache(cache));
    return new Point(folder, values, earlier.settings().resolvedYaml(), givenYaml, firstRun, ttis);
  }

  Job job(long run) {
    return new Job(folder + String.format(Locale.ROOT, "/run-%04d", run), yaml, run, ttis);
  }
}
