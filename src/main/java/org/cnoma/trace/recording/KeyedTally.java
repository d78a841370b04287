package org.cnoma.trace.recording;

import java.io.IOException;
import java.util.List;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.RowBuffer;
import org.cnoma.trace.output.TraceFile;
import org.cnoma.trace.stats.KeyedSums;

/** A trace that sums values by key over several intervals, and then writes a row for each key. */
abstract class KeyedTally implements Tally {
  final KeyedSums sums;
  final TraceInterval interval;
  private final TraceFile file;
  private final List<String> sumNames;

  KeyedTally(Manifest manifest, TraceFile file, List<String> sumNames) {
    this.sumNames = sumNames;
    this.sums = new KeyedSums(sumNames.size());
    this.interval = new TraceInterval(manifest, file.every());
    this.file = file;
  }

  /** Writes the fields after {@code time_s}, from a key and its row of the sums. */
  abstract void write(RowBuffer rows, long key, int row);

  @Override
  public final void reach(long ttis, boolean last) {
    if (!interval.endsAt(ttis, last)) {
      return;
    }
    long[] keys = sums.sortedKeys();
    RowBuffer rows = file.rows();
    for (int i = 0; i < sums.size(); i++) {
      write(rows.seconds(interval.nanos(ttis)), keys[i], sums.rowOf(keys[i]));
      rows.endRow();
    }
    file.endGroup();
    sums.clear();
    interval.startAt(ttis);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.put("interval", interval);
    sums.save(out, sumNames);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.restore("interval", interval);
    sums.restore(in, sumNames);
  }
}
