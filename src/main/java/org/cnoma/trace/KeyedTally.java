package org.cnoma.trace;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A trace with a row for each key that came up in a stretch of several intervals. */
abstract class KeyedTally implements Tally {
  final KeyedSums sums;
  final Interval interval;
  private final TraceFile file;

  KeyedTally(Manifest manifest, TraceFile file, int sumsPerKey) {
    this.sums = new KeyedSums(sumsPerKey);
    this.interval = new Interval(manifest, file.every());
    this.file = file;
  }

  /** Writes the fields after {@code time_s}, from a key and its row of the sums. */
  abstract void write(Rows rows, long key, int row);

  @Override
  public final void reach(long ttis, boolean last) {
    if (!interval.endsAt(ttis, last)) {
      return;
    }
    long[] keys = sums.sortedKeys();
    Rows rows = file.rows();
    for (int i = 0; i < sums.size(); i++) {
      write(rows.seconds(interval.nanos(ttis)), keys[i], sums.rowOf(keys[i]));
      rows.endRow();
    }
    file.endGroup();
    sums.clear();
    interval.startAt(ttis);
  }

  @Override
  public void save(DataOutput out) throws IOException {
    interval.save(out);
    sums.save(out);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    interval.restore(in);
    sums.restore(in);
  }
}
