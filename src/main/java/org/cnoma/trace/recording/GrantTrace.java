package org.cnoma.trace.recording;

import java.util.function.Consumer;
import org.cnoma.engine.Mode;
import org.cnoma.network.Delivery;
import org.cnoma.phy.Outcome;
import org.cnoma.phy.Role;
import org.cnoma.trace.output.RowBuffer;
import org.cnoma.trace.output.TraceFile;

/** Writes grants.csv. */
final class GrantTrace implements Consumer<Delivery> {
  private static final byte[][] ROLES = RowBuffer.words(Role.values());
  private static final byte[][] MODES = RowBuffer.words(Mode.values());
  private static final byte[][] OUTCOMES = RowBuffer.words(Outcome.values());

  private final TraceFile file;
  private final long ttiNanos;
  private final boolean arrays;

  GrantTrace(TraceFile file, long ttiNanos, boolean arrays) {
    this.arrays = arrays;
    this.file = file;
    this.ttiNanos = ttiNanos;
  }

  @Override
  public void accept(Delivery delivery) {
    if (delivery.tti() % file.every() != 0) {
      return;
    }
    if (delivery.paired()) {
      write(delivery, delivery.strong(), delivery.weak().user().ue());
      write(delivery, delivery.weak(), delivery.strong().user().ue());
    } else {
      write(delivery, delivery.strong(), -1);
    }
    file.endGroup();
  }

  private void write(Delivery delivery, Delivery.Block block, int partnerUe) {
    RowBuffer rows = file.rows();
    rows.seconds(delivery.tti() * ttiNanos).integer(block.user().ue()).integer(delivery.cell());
    rows.word(ROLES, block.role()).optional(partnerUe);
    boolean hasRelay = delivery.mode() != Mode.NOMA;
    boolean hasMode = hasRelay || delivery.paired();
    writeRbs(hasMode ? rows.word(MODES, delivery.mode()) : rows.empty(), delivery);
    rows.real(delivery.paired() ? delivery.alpha() : Double.NaN);
    rows.real(hasMode ? delivery.relayPowerWatts() : Double.NaN);
    rows.real(block.rate()).optional(block.mcs()).integer(block.sizeBits());
    rows.integer(block.deliveredBits()).integer(block.retransmission());
    rows.decibels(block.outcome() == Outcome.EMPTY ? Double.NaN : block.sinr());
    rows.word(OUTCOMES, block.outcome()).optional(hasRelay ? delivery.relay().ue() : -1);
    if (arrays) {
      rows.integer(delivery.beam()).integer(delivery.layers());
    }
    rows.endRow();
  }

  private static void writeRbs(RowBuffer rows, Delivery delivery) {
    int count = delivery.rbCount();
    rows.integer(count);
    for (int i = 0; i < count; i++) {
      int first = delivery.rb(i);
      while (i + 1 < count && delivery.rb(i + 1) == delivery.rb(i) + 1) {
        i++;
      }
      if (delivery.rb(i) != first) {
        rows.decimal(first, 0).end('.').end('.');
      }
      rows.decimal(delivery.rb(i), 0).end(i + 1 < count ? ' ' : ',');
    }
  }
}
