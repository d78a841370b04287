package org.cnoma.schedulers.weighted;

import java.io.IOException;
import java.util.Arrays;
import org.cnoma.engine.Mode;
import org.cnoma.mac.CellState;
import org.cnoma.schedulers.allocation.OperatingPoint;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * The pairs and helpers that a cell has chosen since its latest reports arrived. Until the next
 * reports arrive, the gains stay as they are and the weights hardly move. So these candidates are
 * evaluated again in each TTI, and new ones are searched for only for users that are new or whose
 * weight has moved.
 */
final class Shortlist implements Checkpointed {

  private static final long NEVER = Long.MIN_VALUE;

  /** A candidate whose users are named by their UE numbers. */
  private static final class Entry {
    int firstUe;
    int strongUe;
    int helperUe;

    /** Only its mode, powers and strong rate are saved, so nothing else of it may be read. */
    final OperatingPoint point = new OperatingPoint();

    int spreadRbs;
  }

  private long reportTti = NEVER;

  // The UE numbers, in rising order, of the users whose candidates have been searched for, and
  // their weights at that search.
  private int[] ues = {};
  private double[] weights = {};
  private int users;

  private Entry[] entries = {};
  private int size;

  /** Marks the users that need a search, forgets their entries, and says whether there are any. */
  boolean markUnsearched(CellState cell, Allocation allocation, Candidates candidates) {
    if (reportTti != cell.reportTti()) {
      reportTti = cell.reportTti();
      users = 0;
      size = 0;
    }
    boolean any = false;
    int place = 0;
    for (int user = 0; user < cell.users(); user++) {
      int ue = cell.ue(user);
      while (place < users && ues[place] < ue) {
        place++;
      }
      double weight = allocation.weight(user);
      boolean known = place < users && ues[place] == ue;
      if (!known) {
        insertUser(place, ue);
        weights[place] = weight;
      }
      boolean moved = Search.hasMoved(weights[place], weight);
      if (moved) {
        forgetEntriesOf(ue);
        weights[place] = weight;
      }
      boolean needsSearch = moved || !known;
      candidates.setSearched(user, !needsSearch);
      any |= needsSearch;
    }
    return any;
  }

  private void insertUser(int place, int ue) {
    if (users == ues.length) {
      ues = Arrays.copyOf(ues, 2 * users + 32);
      weights = Arrays.copyOf(weights, ues.length);
    }
    for (int i = users++; i > place; i--) {
      ues[i] = ues[i - 1];
      weights[i] = weights[i - 1];
    }
    ues[place] = ue;
  }

  private void forgetEntriesOf(int ue) {
    int kept = 0;
    for (int k = 0; k < size; k++) {
      Entry entry = entries[k];
      if (entry.firstUe != ue && entry.strongUe != ue && entry.helperUe != ue) {
        entries[k] = entries[kept];
        entries[kept++] = entry;
      }
    }
    size = kept;
  }

  /** Stores the chosen pairs and helpers among the candidates from index {@code from} on. */
  void keepChosen(CellState cell, Candidates candidates, int from) {
    for (int k = from; k < candidates.size(); k++) {
      Candidate candidate = candidates.get(k);
      if (candidate.chosen && !candidate.alone()) {
        Entry entry = add();
        entry.firstUe = cell.ue(candidate.first);
        entry.strongUe = ueOf(cell, candidate.strong);
        entry.helperUe = ueOf(cell, candidate.point.helper);
        entry.point.copy(candidate.point);
        entry.spreadRbs = candidate.trial == null ? candidate.spreadRbs : candidate.rbs.size();
      }
    }
  }

  /** Makes candidates of the entries whose users can all take their parts in this TTI. */
  void addCandidates(
      CellState cell, Cooperation cooperation, Allocation allocation, Candidates candidates) {
    for (int k = 0; k < size; k++) {
      Entry entry = entries[k];
      int first = find(cell, entry.firstUe, cell.users());
      int strong = find(cell, entry.strongUe, cell.users());
      int helper = find(cell, entry.helperUe, cell.users() + cell.idleRelays());
      int sender = entry.helperUe == Candidate.NOBODY ? strong : helper;
      if (hasLoad(candidates, first)
          && (entry.strongUe == Candidate.NOBODY || hasLoad(candidates, strong))
          && sender != Candidate.NOBODY
          && (entry.point.mode == Mode.NOMA
              || cooperation.allows(cell, sender, entry.point.mode))) {
        Candidate candidate = candidates.add(first);
        candidate.strong = strong;
        double watts = Math.min(entry.point.relayPowerWatts, cell.relayBudgetWatts(sender));
        candidate.point.set(entry.point.mode, entry.point.alpha, watts, entry.point.strongRate, 0);
        candidate.point.helper = helper;
        candidate.evaluate(cell, allocation, entry.spreadRbs);
      }
    }
  }

  private static boolean hasLoad(Candidates candidates, int user) {
    return user != Candidate.NOBODY && candidates.load(user) > 0;
  }

  private static int ueOf(CellState cell, int user) {
    return user == Candidate.NOBODY ? Candidate.NOBODY : cell.ue(user);
  }

  /** The index of a UE among the first listed users, or {@code NOBODY}. */
  private static int find(CellState cell, int ue, int listed) {
    for (int user = 0; ue != Candidate.NOBODY && user < listed; user++) {
      if (cell.ue(user) == ue) {
        return user;
      }
    }
    return Candidate.NOBODY;
  }

  private Entry add() {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size + 16);
      for (int i = size; i < entries.length; i++) {
        entries[i] = new Entry();
      }
    }
    return entries[size++];
  }

  @Override
  public void save(StateWriter out) throws IOException {
    if (reportTti == NEVER) {
      return;
    }
    out.putLong("report_tti", reportTti);
    out.putLongs("ues", users, i -> ues[i]);
    out.putDoubles("weights", users, i -> weights[i]);
    out.putList(
        "shortlist",
        size,
        (item, k) -> {
          Entry entry = entries[k];
          item.putLong("first_ue", entry.firstUe);
          item.putLong("strong_ue", entry.strongUe);
          item.putLong("helper_ue", entry.helperUe);
          item.putEnum("mode", entry.point.mode);
          item.putDouble("alpha", entry.point.alpha);
          item.putDouble("relay_power_w", entry.point.relayPowerWatts);
          item.putDouble("strong_rate", entry.point.strongRate);
          item.putLong("spread_rbs", entry.spreadRbs);
        });
  }

  @Override
  public void restore(StateReader in) throws IOException {
    if (!in.has("report_tti")) {
      return;
    }
    reportTti = in.getLong("report_tti");
    ues = in.getInts("ues");
    users = ues.length;
    weights = new double[users];
    in.readDoubles("weights", weights);
    for (StateReader item : in.list("shortlist")) {
      Entry entry = add();
      entry.firstUe = item.getInt("first_ue");
      entry.strongUe = item.getInt("strong_ue");
      entry.helperUe = item.getInt("helper_ue");
      entry.point.mode = item.getEnum("mode", Mode.class);
      entry.point.alpha = item.getDouble("alpha");
      entry.point.relayPowerWatts = item.getDouble("relay_power_w");
      entry.point.strongRate = item.getDouble("strong_rate");
      entry.spreadRbs = item.getInt("spread_rbs");
    }
  }
}
