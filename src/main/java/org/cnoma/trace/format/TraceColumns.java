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
  private static final TraceColumn LAST_CELL =
      integer("cell", "", "The cell that served the user last.");
  private static final TraceColumn GROUP =
      new TraceColumn(
          "group", TraceColumn.Type.TEXT, "", Feature.ANY, "The name of the user's group.");
  private static final TraceColumn DELIVERED =
      integer("delivered_bits", "bit", "The delivered bits, warm-up included.");
  private static final TraceColumn MEASURED =
      integer("measured_bits", "bit", "The bits that were delivered after the warm-up.");
  private static final TraceColumn X = real("x_m", "m", "The x coordinate.").with(POSITIONS);
  private static final TraceColumn Y = real("y_m", "m", "The y coordinate.").with(POSITIONS);
  private static final TraceColumn Z = real("z_m", "m", "The height.").with(POSITIONS);
  private static final TraceColumn COUPLING_LOSS =
      real(
              "coupling_loss_db",
              "dB",
              "The loss from the serving cell, with antenna gains and without fading.")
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
    columns.add(real("throughput_bps", "bit/s", "`bits` divided by the duration of `ttis`."));
    columns.addAll(List.of(START, WARM_UP, GROUP));
    Counter.middleColumns().forEach(counter -> columns.add(counter.column()));
    columns.addAll(
        List.of(
            integer("block_min_bits", "bit", "The size of the smallest new block."),
            integer("block_max_bits", "bit", "The size of the largest new block."),
            integer(
                "block_sd_bits",
                "bit",
                "The sample standard deviation of the new blocks' sizes, rounded."),
            time("delay_min_s", "The shortest delay of a delivered packet.").with(PACKETS),
            time("delay_max_s", "The longest delay of a delivered packet.").with(PACKETS),
            time("delay_sd_s", "The sample standard deviation of the packet delays.")
                .with(PACKETS)));
    Counter.lastColumns().forEach(counter -> columns.add(counter.column()));
    return List.copyOf(columns);
  }

  private static List<TraceColumn> users() {
    return List.of(
        UE,
        LAST_CELL,
        DELIVERED,
        real(
            "throughput_bps",
            "bit/s",
            "`measured_bits` divided by the duration of `measured_ttis`."),
        COUPLING_LOSS,
        real("geometry_sinr_db", "dB", "The SINR without fading, with all cells at full power.")
            .with(POSITIONS),
        real("geometry_sir_db", "dB", "The geometry SINR without noise; `inf` with one cell.")
            .with(POSITIONS),
        X,
        Y,
        Z,
        GROUP,
        time("start_s", "The start of the user's first TTI."),
        time(
            "end_s",
            "The end of the user's last TTI. The row has the cell and position of that TTI."),
        MEASURED,
        integer("measured_ttis", "TTIs", "The user's TTIs after the warm-up."),
        integer("measured_idle_ttis", "TTIs", "The measured TTIs in which the user had no data.")
            .with(PACKETS),
        real("upt_bps", "bit/s", "The user perceived throughput, if the user had packets.")
            .with(PACKETS),
        real(
                "delay_spread_ns",
                "ns",
                "The RMS delay spread of the serving link's rays, without antenna patterns.")
            .with(Feature.RAYS),
        real("asd_deg", "degrees", "The serving link's azimuth spread of departure.")
            .with(Feature.RAYS),
        real("zsd_deg", "degrees", "The serving link's zenith spread of departure.")
            .with(Feature.RAYS),
        real("asa_deg", "degrees", "The serving link's azimuth spread of arrival.")
            .with(Feature.RAYS),
        real("zsa_deg", "degrees", "The serving link's zenith spread of arrival.")
            .with(Feature.RAYS));
  }

  private static List<TraceColumn> cells() {
    return List.of(
        integer("cell", "", "The cell's number, from 0."),
        DELIVERED,
        real("throughput_bps", "bit/s", "`measured_bits` divided by the time after the warm-up."),
        MEASURED,
        real("rb_share", "", "The share of the cell's RBs that were granted after the warm-up."),
        X,
        Y,
        Z,
        real("azimuth_deg", "degrees", "The antenna's direction, anticlockwise from the x axis.")
            .with(POSITIONS));
  }

  private static List<TraceColumn> violations() {
    return List.of(
        time(
            "time_s",
            "The start of the violation's TTI. For a guaranteed rate, that is the"
                + " window's last TTI."),
        UE,
        CELL,
        word("role", "`strong`, `weak`, `alone` or `none`."),
        word(
            "cause",
            "`infeasible`, `low_rate`, `not_scheduled`, `sic_failed`, `decoding_failed`,"
                + " `deadline` or `queue_full`."),
        real(
            "required",
            "by `kind`",
            "The required rate or delay; `inf` for a delay without a budget."),
        real("achieved", "by `kind`", "The rate or delay that the user got."),
        word("kind", "`min_rate` (bit/s/Hz), `guaranteed_rate` (bit/s) or `delay` (s)."));
  }

  private static List<TraceColumn> relays() {
    return List.of(
        END,
        integer("ue", "", "The user that relayed: a strong user or a helper."),
        integer("cell", "", "The cell in which the user last relayed."),
        integer("weak_ue", "", "The weak or lone user whose data was relayed."),
        START,
        WARM_UP,
        integer(
            "relay_ttis",
            "TTIs",
            "The TTIs in which `ue` relayed for `weak_ue` at a power above zero."),
        integer("weak_bits", "bit", "The bits that were delivered to `weak_ue` in those grants."),
        real("relay_energy_j", "J", "The relay's transmit energy in those grants."));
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
        time(
            "time_s",
            "When the packet was dropped, or the end of the TTI that delivered its last bit."),
        UE,
        CELL,
        integer("bits", "bit", "The packet's size."),
        time("arrival_s", "When the packet came to the queue."),
        time("delay_s", "`time_s` minus `arrival_s`."),
        word(
            "fate",
            "`delivered`, `late`, or why the packet was dropped: `deadline`, `queue_full`,"
                + " `lost` (a block was never decoded) or `user_left`."));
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
        word("rb_list", "The grant's RBs, numbered from 0: `0..4 7` means RBs 0 to 4 and RB 7."),
        real("alpha", "", "The weak user's share of the base station's power."),
        real("relay_power_w", "W", "The relay power that was granted."),
        real("rate", "bit/s/Hz", "The user's rate on these RBs over the whole TTI."),
        integer("mcs", "", "The MCS index, in a link model that has one."),
        integer("size_bits", "bit", "The block's size, padding included."),
        integer("delivered_bits", "bit", "The bits that were delivered to the user."),
        integer("retransmission", "", "0 for a new block, then 1, 2 and so on."),
        real("sinr_db", "dB", "The true effective SINR, earlier transmissions included."),
        word(
            "outcome",
            "`decoded`, `sic_failed`, `decoding_failed`, or `empty` if no block was sent."),
        integer(
            "relay_ue",
            "",
            "The user that relays in `hd` and `fd`: the strong user or a helper. A helper has"
                + " no row for this grant."),
        integer(
                "beam",
                "",
                "The grant's number within its cell and TTI. Grants that share an RB use"
                    + " different beams.")
            .with(Feature.ARRAYS),
        integer(
                "layers",
                "",
                "The block's MIMO layers. `rate` is the sum over the layers, and"
                    + " `sinr_db` is per layer.")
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
            "`bs` for the link from the serving cell, `d2d` for one from a user of that cell,"
                + " and `si` for the user's self-interference."),
        integer("from_ue", "", "The sender of a `d2d` link."),
        integer(
            "rb",
            "",
            "The RB, if the channel differs between RBs. A `d2d` link has rows for RBs only"
                + " with `traces.channel_d2d_rbs`."),
        real(
            "gain_db",
            "dB",
            "The SNR, without interference. It is at full power for `bs`, and at 1 W for `d2d`"
                + " and `si`. A `d2d` row without an RB has the mean over the carrier, which"
                + " schedulers use for pairing."));
  }
}
