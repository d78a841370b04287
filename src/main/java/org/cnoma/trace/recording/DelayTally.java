package org.cnoma.trace.recording;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cnoma.network.Packet;
import org.cnoma.network.Traces;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.trace.format.CsvText;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.RowBuffer;
import org.cnoma.trace.output.TraceFile;

/**
 * Writes delays.csv. A key packs three numbers: the cell in its highest bits, then the group, then
 * the delay's bin.
 */
final class DelayTally extends KeyedTally {
  private static final int FIELD_BITS = 20;
  private static final int FIELD_MASK = (1 << FIELD_BITS) - 1;
  private static final int DIGITS_LIMIT = 1000;

  /** The groups in the order of their first packets. */
  private final List<String> groups = new ArrayList<>();

  private final List<byte[]> groupFields = new ArrayList<>();

  DelayTally(Traces traces, Manifest manifest, TraceFile file) {
    super(manifest, file, List.of("packets"));
    traces.packets().subscribe(this::ended);
  }

  /**
   * The bin of a packet's delay. If the delay rounds to d * 10^s ns, where d has at most three
   * digits, the bin is 1000 s + d.
   */
  static int binOf(Packet packet) {
    long nanos = packet.endNanos() - packet.arrivalNanos();
    int scale = 0;
    long unit = 1;
    while (nanos + unit / 2 >= DIGITS_LIMIT * unit) {
      unit *= 10;
      scale++;
    }
    return scale * DIGITS_LIMIT + (int) ((nanos + unit / 2) / unit);
  }

  static long nanosOf(int bin) {
    long nanos = bin % DIGITS_LIMIT;
    for (int scale = bin / DIGITS_LIMIT; scale > 0; scale--) {
      nanos *= 10;
    }
    return nanos;
  }

  @Override
  void write(RowBuffer rows, long key, int row) {
    rows.integer(key >> (2 * FIELD_BITS));
    rows.word(groupFields.get((int) (key >> FIELD_BITS) & FIELD_MASK));
    interval.writeStart(rows).seconds(nanosOf((int) key & FIELD_MASK));
    rows.integer((long) sums.get(row, 0));
  }

  @Override
  public void save(StateWriter out) throws IOException {
    super.save(out);
    out.putList("groups", groups.size(), (item, i) -> item.putText("name", groups.get(i)));
  }

  @Override
  public void restore(StateReader in) throws IOException {
    super.restore(in);
    for (StateReader item : in.list("groups")) {
      numberOf(item.getText("name"));
    }
  }

  private void ended(Packet packet) {
    if (UserCounters.arrived(packet)) {
      long place = ((long) packet.user().cell() << FIELD_BITS) | numberOf(packet.user().group());
      sums.add(sums.rowOf((place << FIELD_BITS) | binOf(packet)), 0, 1);
    }
  }

  private int numberOf(String group) {
    int number = groups.indexOf(group);
    if (number >= 0) {
      return number;
    }
    groups.add(group);
    groupFields.add(RowBuffer.utf8(CsvText.field(group)));
    return groups.size() - 1;
  }
}
