package org.cnoma.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.cnoma.input.Internal;

/**
 * The unfinished runs of this process, and the point from which each would resume if the process
 * ended now. Any thread may ask, even while a run is in the middle of a TTI.
 */
@Internal
public final class OpenRuns {
  private final Map<Path, Entry> entries = new ConcurrentSkipListMap<>();

  /** One run. Only its own session writes to it. */
  static final class Entry {
    private volatile String resumePoint = "its last checkpoint";

    /**
     * The wall time that the run has spent since its last checkpoint, while it writes the next one.
     * It is -1 at other times.
     */
    private volatile long savingNanos = -1;

    /** Notes the TTIs that are safe on the disk. */
    void savedUpTo(long ttis, boolean restorable) {
      if (!restorable) {
        resumePoint = "a replay of its TTIs, since a plug-in does not save its state";
      } else {
        resumePoint = ttis == 0 ? "the first TTI" : "its checkpoint at TTI " + ttis;
      }
    }

    void startSaving(long unsavedWorkNanos) {
      savingNanos = unsavedWorkNanos;
    }

    void endSaving() {
      savingNanos = -1;
    }
  }

  Entry open(Path folder) {
    Entry entry = new Entry();
    entries.put(folder, entry);
    return entry;
  }

  void forget(Path folder) {
    entries.remove(folder);
  }

  /**
   * The most wall time that a checkpoint now being written would save, or -1 if none is being
   * written.
   */
  public long workBeingSavedNanos() {
    return entries.values().stream().mapToLong(entry -> entry.savingNanos).max().orElse(-1);
  }

  /** A sentence for each run that says where it will resume. */
  public List<String> resumePoints() {
    return entries.entrySet().stream()
        .map(run -> run.getKey() + " will go on from " + run.getValue().resumePoint + ".")
        .toList();
  }
}
