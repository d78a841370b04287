package org.cnoma.trace.recording;

import java.util.Arrays;
import java.util.List;
import org.cnoma.network.Delivery;
import org.cnoma.network.Traces;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.RowBuffer;
import org.cnoma.trace.output.TraceFile;

/**
 * Writes relays.csv. A key has the relay's UE number in its upper half, and the UE number of the
 * user that it helps in its lower half.
 */
final class RelayTally extends KeyedTally {
  private static final int CELL = 0;
  private static final int TTIS = 1;
  private static final int BITS = 2;
  private static final int JOULES = 3;

  /**
   * The last TTI that was counted, plus 1. It keeps a TTI with several grants from counting twice.
   */
  private static final int TTIS_SEEN = 4;

  /**
   * The sums do not fit into the processor's cache. Grants are therefore added in batches, so that
   * their cache misses overlap.
   */
  private final RelayedGrant[] batch = new RelayedGrant[64];

  private int batched;

  RelayTally(Traces traces, Manifest manifest, TraceFile file) {
    super(
        manifest, file, List.of("cell", "relay_ttis", "weak_bits", "relay_energy_j", "ttis_seen"));
    Arrays.setAll(batch, i -> new RelayedGrant());
    traces.deliveries().subscribe(this::delivered);
    traces.ttiEnded().subscribe(tti -> addBatch());
  }

  @Override
  void write(RowBuffer rows, long key, int row) {
    rows.integer(key >> Integer.SIZE)
        .integer((long) sums.get(row, CELL))
        .integer(key & Integer.MAX_VALUE);
    interval.writeStart(rows).integer((long) sums.get(row, TTIS));
    rows.integer((long) sums.get(row, BITS)).real(sums.get(row, JOULES));
  }

  private void delivered(Delivery delivery) {
    double joules = delivery.relayJoules();
    if (joules > 0) {
      Delivery.Block weak = delivery.paired() ? delivery.weak() : delivery.strong();
      RelayedGrant grant = batch[batched++];
      grant.key = ((long) delivery.relay().ue() << Integer.SIZE) | weak.user().ue();
      grant.cell = delivery.cell();
      grant.tti = delivery.tti();
      grant.bits = weak.deliveredBits();
      grant.joules = joules;
      if (batched == batch.length) {
        addBatch();
      }
    }
  }

  private void addBatch() {
    for (int i = 0; i < batched; i++) {
      batch[i].row = sums.rowOf(batch[i].key);
    }
    for (int i = 0; i < batched; i++) {
      RelayedGrant grant = batch[i];
      int row = grant.row;
      sums.set(row, CELL, grant.cell);
      sums.add(row, TTIS, sums.get(row, TTIS_SEEN) <= (double) grant.tti ? 1 : 0);
      sums.set(row, TTIS_SEEN, grant.tti + 1.0);
      sums.add(row, BITS, (double) grant.bits);
      sums.add(row, JOULES, grant.joules);
    }
    batched = 0;
  }

  private static final class RelayedGrant {
    long key;
    int row;
    int cell;
    long tti;
    long bits;
    double joules;
  }
}
