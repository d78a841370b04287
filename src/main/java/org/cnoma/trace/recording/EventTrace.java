package org.cnoma.trace.recording;

import java.io.IOException;
import java.util.function.BiConsumer;
import org.cnoma.network.Packet;
import org.cnoma.network.TraceSource;
import org.cnoma.network.Violation;
import org.cnoma.phy.Role;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.trace.output.RowBuffer;
import org.cnoma.trace.output.TraceFile;
import org.cnoma.traffic.PacketFate;

/** A trace with one row for each event. Thinning by n keeps the first of every n rows. */
final class EventTrace implements Checkpointed {
  private static final byte[][] ROLES = RowBuffer.words(Role.values());
  private static final byte[][] CAUSES = RowBuffer.words(Violation.Cause.values());
  private static final byte[][] KINDS = RowBuffer.words(Violation.Kind.values());
  private static final byte[][] FATES = RowBuffer.words(PacketFate.values());

  private int toSkip;

  private <T> EventTrace(TraceSource<T> source, TraceFile file, BiConsumer<RowBuffer, T> fields) {
    source.subscribe(
        happening -> {
          if (toSkip-- == 0) {
            toSkip = file.every() - 1;
            fields.accept(file.rows(), happening);
            file.rows().endRow();
            file.endGroup();
          }
        });
  }

  /** Writes qos_violations.csv. */
  static EventTrace violations(TraceSource<Violation> source, TraceFile file, long ttiNanos) {
    return new EventTrace(
        source,
        file,
        (rows, violation) ->
            rows.seconds(violation.tti() * ttiNanos)
                .integer(violation.user().ue())
                .integer(violation.user().cell())
                .word(ROLES, violation.role())
                .word(CAUSES, violation.cause())
                .real(violation.required())
                .real(violation.achieved())
                .word(KINDS, violation.kind()));
  }

  /** Writes packets.csv. */
  static EventTrace packets(TraceSource<Packet> source, TraceFile file) {
    return new EventTrace(
        source,
        file,
        (rows, packet) ->
            rows.seconds(packet.endNanos())
                .integer(packet.user().ue())
                .integer(packet.user().cell())
                .integer(packet.bits())
                .seconds(packet.arrivalNanos())
                .seconds(packet.endNanos() - packet.arrivalNanos())
                .word(FATES, packet.fate()));
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("rows_to_skip", toSkip);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    toSkip = in.getInt("rows_to_skip");
  }
}
