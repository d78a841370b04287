package org.cnoma.campaign.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cnoma.input.BadInputException;
import org.cnoma.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What a command or a study file asks for. {@link Plan#of} checks it.
 *
 * @param study the study file, at which relative paths start, or null for the command line
 * @param studyOverrides that file's {@code key.path=value} texts
 * @param overrides the command line's overrides, which take precedence
 * @param comparison whether the last axis has schedulers to compare
 */
public record SweepRequest(
    Path scenario,
    @Nullable Path study,
    List<String> studyOverrides,
    List<String> overrides,
    SweepGrid grid,
    boolean comparison,
    Goal goal) {

  /** Refuses a comparison in which the schedulers would not meet the same settings. */
  public SweepRequest {
    if (comparison && !grid.lastAxisIsFree()) {
      throw new BadInputException(
          "together: the schedulers of a comparison must meet the same settings; use a sweep");
    }
  }

  /** A request from the command line alone. */
  public SweepRequest(
      Path scenario, List<String> overrides, SweepGrid grid, boolean comparison, Goal goal) {
    this(scenario, null, List.of(), overrides, grid, comparison, goal);
  }

  /** The settings that all points share. */
  Settings base() {
    Settings settings = with(Settings.load(scenario, List.of()), studyOverrides);
    return overrides.isEmpty() ? settings : settings.with(overrides);
  }

  /**
   * The settings at one point. The scheduler is applied last, so that it can drop a varied setting
   * that it does not use.
   */
  Settings at(Settings base, List<Axis.Value> values) {
    List<String> settings = new ArrayList<>();
    List<String> scheduler = new ArrayList<>();
    values.forEach(v -> (v.namesScheduler() ? scheduler : settings).addAll(v.overrides()));
    return with(with(base, settings), scheduler);
  }

  List<String> allOverrides() {
    return Stream.concat(studyOverrides.stream(), overrides.stream()).toList();
  }

  private Settings with(Settings settings, List<String> changes) {
    if (changes.isEmpty()) {
      return settings;
    }
    return study == null ? settings.with(changes) : settings.withFrom(study, changes);
  }
}
