package org.cnoma.schedulers.weighted;

import java.io.IOException;
import java.util.Arrays;
import org.cnoma.engine.Mode;
import org.cnoma.mac.CellState;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * The pairs and helpers that a cell has chosen since its latest reports arrived. Until the next
 * ones do, the gains stay as they are and the weights hardly move. So these are weighed again in
 * each TTI, and others are searched for only around users that are new or whose weight has moved.
 */
final class Shortlist implements Checkpointed {
  /** A weight that has risen or fallen by this factor calls for a new search. */
  private static final double WEIGHT_DRIFT = 1.1;

  private static final long NEVER = Long.MIN_VALUE;

  /** A candidate whose users are named by their UE numbers. */
  private static final class Entry {
    int first;
    int strong;
    int helper;
    Mode mode = Mode.NOMA;
    double alpha;
    double watts;
    double strongRate;
    int spreadRbs;
  }

  private long reportTti = NEVER;

  // The users that have been searched for, in rising order, and their weights then.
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
      boolean moved =
          weight > WEIGHT_DRIFT * weights[place] || weights[place] > WEIGHT_DRIFT * weight;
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
      if (entry.first != ue && entry.strong != ue && entry.helper != ue) {
        entries[k] = entries[kept];
        entries[kept++] = entry;
      }
    }
    size = kept;
  }

  /** Keeps those that were chosen, of the candidates from one place on. */
  void keepChosen(CellState cell, Candidates candidates, int from) {
    for (int k = from; k < candidates.size(); k++) {
      Candidate candidate = candidates.get(k);
      if (candidate.chosen && !candidate.alone()) {
        Entry entry = add();
        entry.first = cell.ue(candidate.first);
        entry.strong = ueOf(cell, candidate.strong);
        entry.helper = ueOf(cell, candidate.point.helper);
        entry.mode = candidate.point.mode;
        entry.alpha = candidate.point.alpha;
        entry.watts = candidate.point.relayPowerWatts;
        entry.strongRate = candidate.point.strongRate;
        entry.spreadRbs = candidate.trial == null ? candidate.spreadRbs : candidate.rbs.size();
      }
    }
  }

  /** Makes candidates of the entries whose users can all take their parts in this TTI. */
  void addCandidates(
      CellState cell, Cooperation cooperation, Allocation allocation, Candidates candidates) {
    for (int k = 0; k < size; k++) {
      Entry entry = entries[k];
      int first = find(cell, entry.first, cell.users());
      int strong = find(cell, entry.strong, cell.users());
      int helper = find(cell, entry.helper, cell.users() + cell.idleRelays());
      int sender = entry.helper == Candidate.NOBODY ? strong : helper;
      if (hasLoad(candidates, first)
          && (entry.strong == Candidate.NOBODY || hasLoad(candidates, strong))
          && sender != Candidate.NOBODY
          && (entry.mode == Mode.NOMA || cooperation.allows(cell, sender, entry.mode))) {
        Candidate candidate = candidates.add(first);
        candidate.strong = strong;
        double watts = Math.min(entry.watts, cell.relayBudgetWatts(sender));
        candidate.point.set(entry.mode, entry.alpha, watts, entry.strongRate, 0);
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
          item.putLong("first_ue", entry.first);
          item.putLong("strong_ue", entry.strong);
          item.putLong("helper_ue", entry.helper);
          item.putEnum("mode", entry.mode);
          item.putDouble("alpha", entry.alpha);
          item.putDouble("relay_power_w", entry.watts);
          item.putDouble("strong_rate", entry.strongRate);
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
      entry.first = item.getInt("first_ue");
      entry.strong = item.getInt("strong_ue");
      entry.helper = item.getInt("helper_ue");
      entry.mode = item.getEnum("mode", Mode.class);
      entry.alpha = item.getDouble("alpha");
      entry.watts = item.getDouble("relay_power_w");
      entry.strongRate = item.getDouble("strong_rate");
      entry.spreadRbs = item.getInt("spread_rbs");
    }
  }
}
