package org.cnoma.campaign.sweep;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.settings.Settings;

/** Refuses settings of a sweep that would silently have no effect, although each point is valid. */
final class Clashes {
  private static final String SCHEDULER = "scheduler";

  private Clashes() {}

  /** Refuses a key that an axis replaces at every point, by itself or with its whole section. */
  static void requireNoneReplaced(List<String> overrides, List<Axis> axes) {
    List<String> given = new ArrayList<>(keysOf(overrides));
    requireNoSchedulerFixesAVariedKey(axes);
    for (Axis axis : axes) {
      Set<String> everywhere = new LinkedHashSet<>(keysOf(axis.values().get(0).overrides()));
      axis.values().forEach(value -> everywhere.retainAll(keysOf(value.overrides())));
      for (String key : given) {
        for (String varied : everywhere) {
          if ((key + ".").startsWith(varied + ".")) {
            throw new BadInputException(
                key + " is given twice: the values of " + varied + " replace it at every point");
          }
        }
      }
      given.addAll(everywhere);
    }
  }

  /**
   * Refuses a scheduler entry that sets a varied key. Its curve would be flat, and look like a
   * result.
   */
  private static void requireNoSchedulerFixesAVariedKey(List<Axis> axes) {
    for (Axis schedulers : axes) {
      List<String> others =
          axes.stream().map(Axis::name).filter(name -> !name.equals(schedulers.name())).toList();
      for (Axis.Value value : schedulers.values()) {
        for (String key : keysOf(value.overrides())) {
          if (others.contains(key)) {
            throw new BadInputException(
                key
                    + " is given twice: it is varied, and "
                    + Words.quote(value.label())
                    + " sets it");
          }
        }
      }
    }
  }

  /**
   * Refuses a scheduler setting that none of the schedulers uses, since it is probably misspelt.
   */
  static void requireSchedulerSettingsUsed(
      List<String> given, List<Axis> axes, List<Point> points) {
    List<String> overrides = new ArrayList<>(given);
    axes.forEach(axis -> axis.values().forEach(value -> overrides.addAll(value.overrides())));
    Set<String> unused = new LinkedHashSet<>();
    for (String override : overrides) {
      String[] path = keyOf(override).split("\\.", -1);
      if (path.length > 1 && path[0].equals(SCHEDULER) && !override.matches("[^=]*=\\s*null\\s*")) {
        unused.add(path[1]);
      }
    }
    Set<String> known = new LinkedHashSet<>();
    for (int i = 0; i < points.size() && !known.containsAll(unused); i++) {
      Settings.parse(points.get(i).yaml()).sections(SCHEDULER).forEach(s -> known.add(s.name()));
    }
    unused.removeAll(known);
    if (!unused.isEmpty()) {
      throw new BadInputException(
          unused.stream().map(key -> unusedFault(key, List.copyOf(known))).toList());
    }
  }

  private static String unusedFault(String key, List<String> known) {
    return ("scheduler." + key + ": none of the schedulers has a use for it")
        + Words.nearest(key, known).map(near -> "; did you mean " + near + "?").orElse("");
  }

  private static List<String> keysOf(List<String> overrides) {
    return overrides.stream().map(Clashes::keyOf).toList();
  }

  private static String keyOf(String override) {
    return Words.trim(override.split("=", 2)[0]);
  }
}
