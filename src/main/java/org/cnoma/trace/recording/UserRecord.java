package org.cnoma.trace.recording;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.cnoma.channel.Channel;
import org.cnoma.channel.Placement;
import org.cnoma.channel.Spreads;
import org.cnoma.network.User;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.trace.format.Counter;
import org.cnoma.trace.format.CsvText;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.RowBuffer;
import org.jspecify.annotations.Nullable;

/** One user's data for the traces. It is kept to the end of the interval in which the user left. */
final class UserRecord {
  private static final long PRESENT = Long.MAX_VALUE;
  private static final List<String> PLACE =
      List.of("coupling_loss_db", "geometry_sinr_db", "geometry_sir_db", "x_m", "y_m", "z_m");

  private final int ue;
  private final String group;
  private final byte[] groupField;
  private final long firstTti;
  private final boolean fullBuffer;
  private final UserCounters counters = new UserCounters();

  /** The values of the columns that {@link #PLACE} names. They are set when the user ends. */
  private final double[] place = new double[PLACE.size()];

  /** The delay and angle spreads. They are set when the user ends, if the channel has rays. */
  private double[] spreads = {};

  private @Nullable User user;
  private int lastCell;
  private long endTti = PRESENT;

  UserRecord(User user) {
    this(user.ue(), user.group(), user.firstTti(), user.fullBuffer());
    this.user = user;
  }

  private UserRecord(int ue, String group, long firstTti, boolean fullBuffer) {
    this.ue = ue;
    this.group = group;
    this.groupField = RowBuffer.utf8(CsvText.field(group));
    this.firstTti = firstTti;
    this.fullBuffer = fullBuffer;
    Arrays.fill(place, Double.NaN);
  }

  /** Reads what {@link #save} wrote. A user that is present must then be {@link #attach}ed. */
  static UserRecord read(StateReader in) throws IOException {
    UserRecord read =
        new UserRecord(
            in.getInt("ue"),
            in.getText("group"),
            in.getLong("first_tti"),
            in.getBoolean("full_buffer"));
    read.lastCell = in.getInt("last_cell");
    read.endTti = in.getLong("end_tti");
    for (int i = 0; i < PLACE.size(); i++) {
      read.place[i] = in.getDouble(PLACE.get(i));
    }
    if (in.has("spreads")) {
      read.spreads = in.getDoubles("spreads");
    }
    in.restore("totals", read.counters);
    return read;
  }

  void save(StateWriter out) throws IOException {
    out.putLong("ue", ue);
    out.putText("group", group);
    out.putLong("first_tti", firstTti);
    out.putBoolean("full_buffer", fullBuffer);
    out.putLong("last_cell", lastCell);
    out.putLong("end_tti", endTti);
    for (int i = 0; i < PLACE.size(); i++) {
      out.putDouble(PLACE.get(i), place[i]);
    }
    if (spreads.length > 0) {
      out.putDoubles("spreads", spreads);
    }
    out.put("totals", counters);
  }

  void attach(User present) {
    user = present;
  }

  /** Records the user's cell and position when the user leaves or the run ends. */
  void end(long ttis, Channel channel) {
    User present = user;
    if (present == null) {
      return;
    }
    lastCell = present.cell();
    endTti = ttis;
    channel.placement(present.index()).ifPresent(this::keep);
    channel.spreads(present.index()).ifPresent(this::keepSpreads);
    user = null;
  }

  boolean hasEnded() {
    return endTti != PRESENT;
  }

  int ue() {
    return ue;
  }

  UserCounters counters() {
    return counters;
  }

  /** Counts the TTI that has just ended as idle, if the user was present and had no data. */
  void endTti(long ttis) {
    if (!fullBuffer && ttis <= endTti) {
      counters.endTti(user != null && user.queuedBits() > 0);
    }
  }

  /** Completes the counters of the interval that ends here. */
  void settle(TraceInterval interval, long ttis, long[] totals) {
    if (user != null) {
      counters.add(Counter.QUEUED_BITS, user.queuedBits());
      counters.add(Counter.PACKETS_UNFINISHED, user.unfinishedPackets());
      counters.add(
          Counter.UNFINISHED_UPT_SUM_BPS, Math.round(user.unfinishedSumBps(interval.nanos(ttis))));
      lastCell = user.cell();
    }
    if (fullBuffer) {
      counters.add(Counter.OFFERED_BITS, counters.get(Counter.BITS));
    }
    long present = Math.min(ttis, endTti) - Math.max(interval.startTti(), firstTti);
    counters.settle(Math.max(0, present), interval.inWarmUp(), totals);
  }

  /** Writes a row of throughput.csv as far as the group. */
  void startRow(RowBuffer rows, Manifest manifest, TraceInterval interval, long ttis) {
    long bits = counters.get(Counter.BITS);
    rows.seconds(interval.nanos(ttis)).integer(ue).integer(lastCell).integer(bits);
    rows.real(manifest.bps(bits, counters.get(Counter.TTIS)));
    interval.writeStart(rows).word(groupField);
  }

  /** Writes the user's row of users.csv. */
  void writeTotals(RowBuffer rows, Manifest manifest) {
    long ttiNanos = manifest.carrier().ttiNanos();
    rows.integer(ue).integer(lastCell).integer(counters.deliveredBits());
    rows.real(manifest.bps(counters.measuredBits(), counters.measuredTtis()));
    if (manifest.has(Feature.POSITIONS)) {
      for (double value : place) {
        rows.real(value);
      }
    }
    rows.word(groupField).seconds(firstTti * ttiNanos).seconds(endTti * ttiNanos);
    rows.integer(counters.measuredBits()).integer(counters.measuredTtis());
    if (manifest.has(Feature.PACKETS)) {
      rows.integer(counters.measuredIdleTtis()).real(counters.perceived().bps());
    }
    for (double value : spreads) {
      rows.real(value);
    }
    rows.endRow();
  }

  private void keepSpreads(Spreads of) {
    spreads =
        new double[] {
          of.delayNanos(), of.asdDegrees(), of.zsdDegrees(), of.asaDegrees(), of.zsaDegrees()
        };
  }

  private void keep(Placement placement) {
    place[0] = placement.couplingLossDb();
    place[1] = placement.geometrySinrDb();
    place[2] = placement.geometrySirDb();
    place[3] = placement.xMetres();
    place[4] = placement.yMetres();
    place[5] = placement.zMetres();
  }
}
