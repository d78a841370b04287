package org.cnoma.trace.format;

import static org.cnoma.trace.format.Feature.PACKETS;
import static org.cnoma.trace.format.Feature.POSITIONS;
import static org.cnoma.trace.format.TraceColumn.integer;
import static org.cnoma.trace.format.TraceColumn.real;
import static org.cnoma.trace.format.TraceColumn.time;
import static org.cnoma.trace.format.TraceColumn.word;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.scenario.TraceKind;

/** The columns of every trace. {@link Manifest#columns} gives those that one run has. */
public final class TraceColumns {
  private static final TraceColumn TTI_START = time("time_s", "The start of the TTI.");
  private static final TraceColumn END = time("time_s", "The end of the time that the row covers.");
  private static final TraceColumn START =
      time("start_s", "The start of the time that the row covers.");
  private static final TraceColumn WARM_UP =
      integer("warm_up", "", "1 in the warm-up, otherwise 0.");
  private static final TraceColumn UE = integer("ue", "", "The user's number, from 0.");
  private static final TraceColumn CELL = integer("cell", "", "The serving cell's number, from 0.");
  private static final TraceColumn LAST_CELL = integer("cell", "", "The cell that served it last.");
  private static final TraceColumn GROUP =
      new TraceColumn(
          "group", TraceColumn.Type.TEXT, "", Feature.ANY, "The name of the user's group.");
  private static final TraceColumn DELIVERED =
      integer("delivered_bits", "bit", "The bits that arrived, warm-up included.");
  private static final TraceColumn MEASURED =
      integer("measured_bits", "bit", "The bits that arrived after the warm-up.");
  private static final TraceColumn X = real("x_m", "m", "The position's x.").with(POSITIONS);
  private static final TraceColumn Y = real("y_m", "m", "The position's y.").with(POSITIONS);
  private static final TraceColumn Z = real("z_m", "m", "The height.").with(POSITIONS);
  private static final TraceColumn COUPLING_LOSS =
      real(
              "coupling_loss_db",
              "dB",
              "The loss from the serving cell, with antennas, without fading.")
          .with(POSITIONS);

  private TraceColumns() {}

  /** All the columns that a trace can have, in order. */
  public static List<TraceColumn> of(TraceKind kind) {
    return switch (kind) {
      case THROUGHPUT -> throughput();
      case USERS -> users();
      case CELLS -> cells();
      case QOS_VIOLATIONS -> violations();
      case RELAYS -> relays();
      case DELAYS -> delays();
      case PACKETS -> packets();
      case GRANTS -> grants();
      case SINR -> sinr();
      case CHANNEL -> channel();
    };
  }

  private static List<TraceColumn> throughput() {
    List<TraceColumn> columns = new ArrayList<>(List.of(END, UE, LAST_CELL, Counter.BITS.column()));
    columns.add(real("throughput_bps", "bit/s", "`bits` over the time of `ttis`."));
    columns.addAll(List.of(START, WARM_UP, GROUP));
    Counter.middleColumns().forEach(counter -> columns.add(counter.column()));
    columns.addAll(
        List.of(
            integer("block_min_bits", "bit", "The smallest new block."),
            integer("block_max_bits", "bit", "The largest new block."),
            integer("block_sd_bits", "bit", "The new blocks' sample standard deviation, rounded."),
            time("delay_min_s", "The shortest delay of a delivered packet.").with(PACKETS),
            time("delay_max_s", "The longest such delay.").with(PACKETS),
            time("delay_sd_s", "Those delays' sample standard deviation.").with(PACKETS)));
    Counter.lastColumns().forEach(counter -> columns.add(counter.column()));
    return List.copyOf(columns);
  }

  private static List<TraceColumn> users() {
    return List.of(
        UE,
        LAST_CELL,
        DELIVERED,
        real("throughput_bps", "bit/s", "`measured_bits` over the time of `measured_ttis`."),
        COUPLING_LOSS,
        real("geometry_sinr_db", "dB", "The SINR without fading, with all cells at full power.")
            .with(POSITIONS),
        real("geometry_sir_db", "dB", "The same without noise; `inf` with one cell.")
            .with(POSITIONS),
        X,
        Y,
        Z,
        GROUP,
        time("start_s", "The start of its first TTI."),
        time("end_s", "The end of its last TTI. Its cell and position are those of that TTI."),
        MEASURED,
        integer("measured_ttis", "TTIs", "Its TTIs after the warm-up."),
        integer("measured_idle_ttis", "TTIs", "Those in which it had no data.").with(PACKETS),
        real("upt_bps", "bit/s", "Its user perceived throughput, if it had packets.").with(PACKETS),
        real(
                "delay_spread_ns",
                "ns",
                "The RMS spread of the delays of its serving link's rays, without antenna patterns.")
            .with(Feature.RAYS),
        real("asd_deg", "degrees", "That of their azimuths of departure.").with(Feature.RAYS),
        real("zsd_deg", "degrees", "That of their zeniths of departure.").with(Feature.RAYS),
        real("asa_deg", "degrees", "That of their azimuths of arrival.").with(Feature.RAYS),
        real("zsa_deg", "degrees", "That of their zeniths of arrival.").with(Feature.RAYS));
  }

  private static List<TraceColumn> cells() {
    return List.of(
        integer("cell", "", "The cell's number, from 0."),
        DELIVERED,
        real("throughput_bps", "bit/s", "`measured_bits` over the time after the warm-up."),
        MEASURED,
        real("rb_share", "", "The share of its RBs that were granted, after the warm-up."),
        X,
        Y,
        Z,
        real("azimuth_deg", "degrees", "Where its antenna points, anticlockwise from the x axis.")
            .with(POSITIONS));
  }

  private static List<TraceColumn> violations() {
    return List.of(
        time(
            "time_s", "The start of the TTI in which it happened, or with which its window ended."),
        UE,
        CELL,
        word("role", "`strong`, `weak`, `alone` or `none`."),
        word(
            "cause",
            "`infeasible`, `low_rate`, `not_scheduled`, `sic_failed`, `decoding_failed`,"
                + " `deadline` or `queue_full`."),
        real("required", "by `kind`", "What was promised; `inf` for a delay without a budget."),
        real("achieved", "by `kind`", "What the user got."),
        word("kind", "`min_rate` (bit/s/Hz), `guaranteed_rate` (bit/s) or `delay` (s)."));
  }

  private static List<TraceColumn> relays() {
    return List.of(
        END,
        integer("ue", "", "The user that relayed: a strong user or a helper."),
        integer("cell", "", "The cell in which it last did so."),
        integer("weak_ue", "", "The weak or lone user that it relayed for."),
        START,
        WARM_UP,
        integer("relay_ttis", "TTIs", "The TTIs in which it did so, at a power above zero."),
        integer("weak_bits", "bit", "The bits that reached that user in the relayed grants."),
        real("relay_energy_j", "J", "The energy that it sent in them."));
  }

  private static List<TraceColumn> delays() {
    return List.of(
        END,
        CELL,
        GROUP,
        START,
        WARM_UP,
        time("delay_s", "A delay, rounded to three significant digits."),
        integer("packets", "packets", "The packets that were delivered with that delay."));
  }

  private static List<TraceColumn> packets() {
    return List.of(
        time("time_s", "When its last bit arrived, at the end of a TTI, or it was given up."),
        UE,
        CELL,
        integer("bits", "bit", "Its size."),
        time("arrival_s", "When it came to the queue."),
        time("delay_s", "`time_s` less `arrival_s`."),
        word(
            "fate",
            "`delivered`, `late`, or why it was given up: `deadline`, `queue_full`, `lost` with a block,"
                + " or `user_left`."));
  }

  private static List<TraceColumn> grants() {
    return List.of(
        TTI_START,
        UE,
        CELL,
        word("role", "`strong`, `weak` or `alone`."),
        integer("partner_ue", "", "The pair's other user."),
        word("mode", "`hd` or `fd` with a relay, and `noma` for a pair without one."),
        integer("rbs", "RBs", "The number of the grant's RBs."),
        word("rb_list", "Which they are, from 0: `0..4 7` is RBs 0 to 4, and 7."),
        real("alpha", "", "The weak user's share of the base station's power."),
        real("relay_power_w", "W", "The relay power that was granted."),
        real("rate", "bit/s/Hz", "The user's rate on these RBs over the whole TTI."),
        integer("mcs", "", "The MCS index, in a link model that has one."),
        integer("size_bits", "bit", "The block's size, padding included."),
        integer("delivered_bits", "bit", "The user's bits that arrived."),
        integer("retransmission", "", "0 for a new block, then 1, 2 and so on."),
        real("sinr_db", "dB", "The true effective SINR, earlier transmissions included."),
        word("outcome", "`decoded`, `sic_failed`, `decoding_failed`, or `empty` if none was sent."),
        integer(
            "relay_ue",
            "",
            "The relay in `hd` and `fd`: the strong user, or a helper, which has no row."),
        integer(
                "beam",
                "",
                "The grant's number in its cell and TTI. Grants that share an RB have beams of their own.")
            .with(Feature.ARRAYS),
        integer(
                "layers",
                "",
                "The block's MIMO layers. `rate` counts them all, and `sinr_db` is that of one.")
            .with(Feature.ARRAYS));
  }

  private static List<TraceColumn> sinr() {
    return List.of(
        TTI_START,
        UE,
        CELL,
        real("sinr_db", "dB", "The true SINR over the carrier, at the base station's full power."),
        COUPLING_LOSS,
        X,
        Y,
        Z);
  }

  private static List<TraceColumn> channel() {
    return List.of(
        TTI_START,
        integer("ue", "", "The receiving user."),
        CELL,
        word(
            "link",
            "`bs` from the serving cell, `d2d` from a user of that cell, `si` from itself."),
        integer("from_ue", "", "The sender of a `d2d` link."),
        integer(
            "rb",
            "",
            "The RB, where RBs differ: of a `bs` link, and with `traces.channel_d2d_rbs` of a `d2d` link."),
        real(
            "gain_db",
            "dB",
            "The SNR without interference: at full power for `bs`, and for one watt otherwise."
                + " For `d2d` without an RB it is the mean over the carrier that schedulers pair on."));
  }
}
