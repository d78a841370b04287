package org.cnoma.schedulers.beams;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cnoma.mac.CellState;
import org.cnoma.schedulers.weighted.Search;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * Each user's number of layers and its partner, as a cell has chosen them since its latest reports
 * arrived. Until the next ones do, the channels stay as they are and the weights hardly move. So
 * these choices are made again only for a user that is new, whose weight has moved, or whose queue
 * can run empty.
 */
final class KeptChoices implements Checkpointed {
  private static final long NEVER = Long.MIN_VALUE;

  /** What is kept about one user. */
  static final class Entry {
    private int ue;

    /** Its weight when its choices were last thrown away. */
    private double weight;

    /** Whether it has had data since the latest reports arrived. */
    private boolean seen;

    /** The layers of its grants; 0 if they are still to be chosen. */
    int layers;

    /** Whether it has been weighed as the partner of every beam. */
    boolean weighedAsPartner;

    /** Whether every user has been weighed as the partner of its beam. */
    boolean partnersWeighed;

    /** The UE number of the best of those partners, or {@link Contender#NOBODY}. */
    int partnerUe;

    private void forgetPartners() {
      weighedAsPartner = false;
      partnersWeighed = false;
      partnerUe = Contender.NOBODY;
    }
  }

  private long reportTti = NEVER;

  /** The first {@link #size} of these are in use, in the order of their UE numbers. */
  private final List<Entry> entries = new ArrayList<>();

  private int size;

  /** Gives each contender its entry, and says whether new reports have arrived. */
  boolean open(CellState cell, Contenders contenders) {
    boolean newReports = reportTti != cell.reportTti();
    if (newReports) {
      reportTti = cell.reportTti();
      dropUnseen();
    }
    int place = 0;
    for (int user = 0; user < cell.users(); user++) {
      int ue = cell.ue(user);
      while (place < size && entries.get(place).ue < ue) {
        place++;
      }
      boolean known = place < size && entries.get(place).ue == ue;
      Entry entry = known ? entries.get(place) : insert(place, ue);
      Contender contender = contenders.user(user);
      boolean outdated =
          !known
              || Double.isFinite(contender.load)
              || (entry.seen && Search.hasMoved(entry.weight, contender.weight));
      if (outdated || !entry.seen) {
        // A user that was repeating a block when the reports arrived keeps its earlier layers.
        entry.layers = outdated ? 0 : entry.layers;
        entry.weight = contender.weight;
        entry.seen = true;
        entry.forgetPartners();
      }
      contender.kept = entry;
    }
    return newReports;
  }

  private void dropUnseen() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (entries.get(i).seen) {
        entries.get(i).seen = false;
        Collections.swap(entries, i, kept++);
      }
    }
    size = kept;
  }

  private Entry insert(int place, int ue) {
    if (size == entries.size()) {
      // Making many at once leaves nothing to allocate in later TTIs.
      for (int i = size + Contenders.MOST_SHORTLISTED; i > 0; i--) {
        entries.add(new Entry());
      }
    }
    for (int i = size++; i > place; i--) {
      Collections.swap(entries, i, i - 1);
    }
    entries.get(place).ue = ue;
    return entries.get(place);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    if (reportTti == NEVER) {
      return;
    }
    out.putLong("beams_report_tti", reportTti);
    out.putList(
        "beam_users",
        size,
        (item, i) -> {
          Entry entry = entries.get(i);
          item.putLong("ue", entry.ue);
          item.putDouble("weight", entry.weight);
          item.putBoolean("seen", entry.seen);
          item.putLong("layers", entry.layers);
          item.putBoolean("weighed_as_partner", entry.weighedAsPartner);
          item.putBoolean("partners_weighed", entry.partnersWeighed);
          item.putLong("partner_ue", entry.partnerUe);
        });
  }

  @Override
  public void restore(StateReader in) throws IOException {
    if (!in.has("beams_report_tti")) {
      return;
    }
    reportTti = in.getLong("beams_report_tti");
    for (StateReader item : in.list("beam_users")) {
      Entry entry = insert(size, item.getInt("ue"));
      entry.weight = item.getDouble("weight");
      entry.seen = item.getBoolean("seen");
      entry.layers = item.getInt("layers");
      entry.weighedAsPartner = item.getBoolean("weighed_as_partner");
      entry.partnersWeighed = item.getBoolean("partners_weighed");
      entry.partnerUe = item.getInt("partner_ue");
    }
  }
}
