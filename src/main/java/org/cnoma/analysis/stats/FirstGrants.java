package org.cnoma.analysis.stats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.read.TraceReader;
import org.cnoma.scenario.TraceKind;

/**
 * The first few traced TTIs of one cell after the warm-up, for an RB grid.
 *
 * @param cell the first cell with a grant among those that the filter keeps, or -1
 */
public record FirstGrants(int cell, List<Part> parts) {
  private static final int MAX_TTIS = 10;

  /**
   * One user's part of a grant. A pair's weak user follows its strong one, and has no RBs listed.
   *
   * @param helper the UE number of a user that only relays, or -1
   * @param mode as in grants.csv, but {@code noma} where a full-duplex relay sent nothing
   */
  public record Part(
      long nanos,
      long ue,
      String role,
      long helper,
      String mode,
      String rbs,
      double rate,
      String outcome) {}

  /** Reads the first grants of a run that has grants.csv. */
  public static FirstGrants read(Analysis analysis, RunTraces run) throws IOException {
    long warmUpNanos = run.manifest().warmUpTtis() * run.manifest().carrier().ttiNanos();
    long fromNanos = Math.max(warmUpNanos, analysis.used().fromNanos());
    List<Part> parts = new ArrayList<>();
    boolean namesRelays = run.manifest().header(TraceKind.GRANTS).contains("relay_ue");
    int shownCell = -1;
    int ttis = 0;
    try (TraceReader trace = run.read(TraceKind.GRANTS, cutLine -> {})) {
      int time = trace.column("time_s");
      int cellColumn = trace.column("cell");
      while (trace.next() && trace.whole(time) < analysis.used().toNanos()) {
        int cell = trace.index(cellColumn, run.manifest().cells());
        if (trace.whole(time) < fromNanos
            || (shownCell < 0 ? !analysis.used().keepsCell(cell) : cell != shownCell)) {
          continue;
        }
        shownCell = cell;
        boolean nextTti = ttis == 0 || parts.get(parts.size() - 1).nanos != trace.whole(time);
        if (nextTti && ++ttis > MAX_TTIS) {
          break;
        }
        parts.add(partOf(trace, namesRelays));
      }
    }
    return new FirstGrants(shownCell, parts);
  }

  private static long optional(TraceReader trace, String name) {
    return trace.isEmpty(trace.column(name)) ? -1 : trace.whole(trace.column(name));
  }

  private static Part partOf(TraceReader trace, boolean namesRelays) {
    String role = trace.text(trace.column("role"));
    long ue = trace.whole(trace.column("ue"));
    long relay = namesRelays ? optional(trace, "relay_ue") : -1;
    String mode = trace.text(trace.column("mode"));
    boolean silent = mode.equals("fd") && trace.real(trace.column("relay_power_w")) == 0;
    return new Part(
        trace.whole(trace.column("time_s")),
        ue,
        role,
        silent || relay == ue || relay == optional(trace, "partner_ue") ? -1 : relay,
        silent ? "noma" : mode,
        role.equals("weak") ? "" : trace.text(trace.column("rb_list")),
        trace.real(trace.column("rate")),
        trace.text(trace.column("outcome")));
  }
}
