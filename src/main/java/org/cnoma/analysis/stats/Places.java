package org.cnoma.analysis.stats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.read.TraceReader;
import org.cnoma.scenario.TraceKind;

/** The positions of a finished run's antennas and users, for those that the filter keeps. */
public record Places(List<Mast> cells, SortedMap<Integer, Spot> users) {
  private static final int MAX_USERS = 3000;
  private static final int MAX_CELLS = 3000;

  /** A cell's antenna. Its azimuth is NaN if it sends alike in all directions. */
  public record Mast(int cell, double xMetres, double yMetres, double azimuthDegrees) {}

  /** A user at its last position. */
  public record Spot(UserStats user, double xMetres, double yMetres) {}

  /** Why the positions cannot be shown, if so, for a run whose channel has positions. */
  public static Optional<String> whyAbsent(RunTraces run) throws IOException {
    if (!run.has(TraceKind.USERS)) {
      return Optional.of(run.whyAbsent(TraceKind.USERS));
    }
    return run.summary().isEmpty()
        ? Optional.of("positions are written when the run finishes")
        : Optional.empty();
  }

  /** Reads the positions. Beyond {@link #MAX_USERS} users, it takes an evenly spaced sample. */
  public static Places read(Analysis analysis, RunTraces run) throws IOException {
    return new Places(cells(analysis, run), users(analysis, run));
  }

  /** Whether both ends of a link are among the users. */
  public boolean holds(Analysis.RelayLink link) {
    return users.containsKey(link.ue()) && users.containsKey(link.weakUe());
  }

  private static SortedMap<Integer, Spot> users(Analysis analysis, RunTraces run)
      throws IOException {
    Map<Integer, UserStats> picked = new HashMap<>();
    for (int place : Distribution.spread(analysis.users().size(), MAX_USERS)) {
      picked.put(analysis.users().get(place).ue(), analysis.users().get(place));
    }
    SortedMap<Integer, Spot> users = new TreeMap<>();
    try (TraceReader trace = run.read(TraceKind.USERS, cutLine -> {})) {
      int ue = trace.column("ue");
      int x = trace.column("x_m");
      int y = trace.column("y_m");
      while (trace.next()) {
        UserStats user = picked.get(trace.index(ue, Integer.MAX_VALUE));
        if (user != null) {
          users.put(user.ue(), new Spot(user, trace.real(x), trace.real(y)));
        }
      }
    }
    return users;
  }

  private static List<Mast> cells(Analysis analysis, RunTraces run) throws IOException {
    List<Mast> cells = new ArrayList<>();
    if (run.has(TraceKind.CELLS)) {
      try (TraceReader trace = run.read(TraceKind.CELLS, cutLine -> {})) {
        while (cells.size() < MAX_CELLS && trace.next()) {
          int cell = trace.index(trace.column("cell"), run.manifest().cells());
          if (analysis.used().keepsCell(cell)) {
            cells.add(
                new Mast(
                    cell,
                    trace.real(trace.column("x_m")),
                    trace.real(trace.column("y_m")),
                    trace.real(trace.column("azimuth_deg"))));
          }
        }
      }
    }
    return cells;
  }
}
