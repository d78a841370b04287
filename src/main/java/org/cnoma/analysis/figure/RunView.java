package org.cnoma.analysis.figure;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.stats.Analysis;
import org.cnoma.analysis.stats.FirstGrants;
import org.cnoma.analysis.stats.Places;
import org.cnoma.analysis.stats.QosKind;
import org.cnoma.input.Choices;
import org.cnoma.scenario.TraceKind;
import org.cnoma.trace.Metric;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.Manifest;

/** The pictures of a single run that are not curves. */
enum RunView {
  MAP,
  HEAT_MAP,
  HEAT_MAP_GUARANTEED_RATE,
  HEAT_MAP_DELAY,
  RB_GRID,
  MODES;

  /** Their words on the command line, and the names of their files. */
  static List<String> names() {
    return Choices.spellings(RunView.class);
  }

  /** Why the run cannot show this, if it cannot. */
  Optional<String> whyAbsent(Analysis analysis) throws IOException {
    RunTraces run = analysis.run().orElseThrow();
    Manifest manifest = run.manifest();
    boolean counted = analysis.timeSeries().filter(all -> all.users().rows() > 0).isPresent();
    Optional<String> uncounted = unless(counted, "its traces have no counters over time");
    return switch (this) {
      case MAP ->
          manifest.has(Feature.POSITIONS)
              ? Places.whyAbsent(run)
              : Optional.of("its channel has no positions");
      case HEAT_MAP -> uncounted;
      case HEAT_MAP_GUARANTEED_RATE ->
          unless(manifest.has(Feature.GUARANTEES), "it has no guaranteed rates")
              .or(() -> uncounted);
      case HEAT_MAP_DELAY ->
          unless(manifest.has(Feature.PACKETS), "it has no packets").or(() -> uncounted);
      case RB_GRID ->
          run.has(TraceKind.GRANTS)
              ? unless(
                  !FirstGrants.read(analysis, run).parts().isEmpty(), "it has no grant to show")
              : Optional.of(run.whyAbsent(TraceKind.GRANTS));
      case MODES ->
          unless(analysis.summary().get(Metric.ALONE_SHARE).isPresent(), "it counted no grant");
    };
  }

  /**
   * Whether a plain {@code cnoma plot} draws this view. It draws a heat map only if there was a
   * violation.
   */
  boolean isUsual(Analysis analysis) throws IOException {
    return whyAbsent(analysis).isEmpty()
        && qosKind().map(kind -> new HeatMap(analysis, kind).largest() > 0).orElse(true);
  }

  /** Draws a view that is not {@linkplain #whyAbsent absent}. */
  Picture draw(Analysis analysis) throws IOException {
    RunTraces run = analysis.run().orElseThrow();
    return switch (this) {
      case MAP -> NetworkMap.draw(analysis, Places.read(analysis, run));
      case RB_GRID -> RbGrid.draw(FirstGrants.read(analysis, run), run.manifest().carrier());
      case MODES -> ModeBars.draw(analysis.summary());
      default -> new HeatMap(analysis, qosKind().orElseThrow()).draw();
    };
  }

  private Optional<QosKind> qosKind() {
    return switch (this) {
      case HEAT_MAP -> Optional.of(QosKind.MIN_RATE);
      case HEAT_MAP_GUARANTEED_RATE -> Optional.of(QosKind.GUARANTEED_RATE);
      case HEAT_MAP_DELAY -> Optional.of(QosKind.DELAY);
      default -> Optional.empty();
    };
  }

  private static Optional<String> unless(boolean fine, String why) {
    return fine ? Optional.empty() : Optional.of(why);
  }
}
