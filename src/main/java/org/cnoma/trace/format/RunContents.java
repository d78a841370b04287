package org.cnoma.trace.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cnoma.scenario.TraceKind;

/**
 * The columns and summary keys that a run began with. The run keeps them to its end, even if a
 * later release with more columns resumes it.
 *
 * @param columns the header of each trace; one that is not listed has all columns that apply
 * @param summaryKeys the keys of the summary, or empty for all keys that apply
 */
public record RunContents(
    Map<TraceKind, List<String>> columns, Optional<List<String>> summaryKeys) {
  /** Everything that this release declares. */
  public static final RunContents ALL = new RunContents(Map.of(), Optional.empty());

  /** What release 1 wrote for a run with these features and traces. */
  public static RunContents ofReleaseOne(Set<Feature> features, Set<TraceKind> traces) {
    return ReleaseOneContents.of(features, traces);
  }

  public boolean hasSummaryKey(String key) {
    return summaryKeys.map(keys -> keys.contains(key)).orElse(true);
  }
}
