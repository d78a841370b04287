package org.cnoma.analysis.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SortedSet;
import java.util.TreeSet;
import org.cnoma.analysis.read.TraceReader;
import org.cnoma.analysis.stats.Seconds;
import org.cnoma.input.Numbers;
import org.cnoma.settings.Levels;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.Manifest;

/**
 * Writes the current row of a trace as ns-3 would: in seconds, bytes, watts and linear ratios, with
 * cells and users counted from 1. A value that the run did not record is {@code nan}.
 */
final class Ns3Rows {
  private static final int FIRST_DATA_BEARER = 3;
  private static final int SUBCARRIERS_PER_RB = 12;
  private static final int SUBFRAMES_PER_FRAME = 10;
  private static final long SUBFRAME_NANOS = 1_000_000;
  private static final MathContext DIGITS = new MathContext(6);

  private final TraceReader trace;
  private final Manifest manifest;
  private final Writer out;
  private final SortedSet<String> unknown = new TreeSet<>();

  Ns3Rows(TraceReader trace, Manifest manifest, Writer out) {
    this.trace = trace;
    this.manifest = manifest;
    this.out = out;
  }

  /** The columns in which a value was unknown. */
  SortedSet<String> unknown() {
    return unknown;
  }

  /**
   * Writes a row of throughput.csv. Each transport block counts as a PDU. As in ns-3, statistics
   * without samples are zero.
   */
  void rlc() throws IOException {
    out.write(Seconds.digits(whole("start_s")) + "\t" + Seconds.digits(whole("time_s")));
    long user = whole("ue") + 1;
    long sent = whole("blocks_sent");
    counts(whole("cell") + 1, user, user, FIRST_DATA_BEARER);
    long decoded = whole(manifest.has(Feature.SEVERAL_GRANTS) ? "blocks_decoded" : "served_ttis");
    counts(sent, bytes("sent_bits"), decoded, bytes("bits"));
    long packets = manifest.has(Feature.PACKETS) ? whole("packets_delivered") : 0;
    if (packets > 0) {
      reals("delay", whole("delay_sum_ns") / 1e9 / packets, spread("delay_sd_s") / 1e9);
      reals("delay", whole("delay_min_s") / 1e9, whole("delay_max_s") / 1e9);
    } else {
      double none = manifest.has(Feature.PACKETS) && whole("bits") == 0 ? 0 : Double.NaN;
      reals("delay", none, none, none, none);
    }
    reals("PduSize", sent == 0 ? 0 : whole("sent_bits") / 8.0 / sent, spread("block_sd_bits") / 8);
    reals("PduSize", spread("block_min_bits") / 8, spread("block_max_bits") / 8);
    out.write("\t\n");
  }

  /** Writes a row of grants.csv. Each user of a pair has its own row, with one transport block. */
  void mac() throws IOException {
    if (trace.text(trace.column("outcome")).equals("empty")) {
      return;
    }
    long user = whole("ue") + 1;
    long subframe = whole("time_s") / SUBFRAME_NANOS;
    out.write(Seconds.digits(whole("time_s")));
    counts(whole("cell") + 1, user);
    counts(subframe / SUBFRAMES_PER_FRAME + 1, subframe % SUBFRAMES_PER_FRAME + 1, user);
    reals("mcsTb1", trace.isEmpty(trace.column("mcs")) ? Double.NaN : (double) whole("mcs"));
    counts(bytes("size_bits"), 0, 0, 0);
    out.write('\n');
  }

  /** Writes a row of sinr.csv. The RSRP is the power of one subcarrier after the coupling loss. */
  void sinr() throws IOException {
    long user = whole("ue") + 1;
    out.write(Seconds.digits(whole("time_s")));
    counts(whole("cell") + 1, user, user);
    double subcarrierWatts =
        manifest.carrier().bsPowerWatts()
            / manifest.carrier().resourceBlocks()
            / SUBCARRIERS_PER_RB;
    reals(
        "rsrp",
        manifest.has(Feature.POSITIONS)
            ? subcarrierWatts / linear("coupling_loss_db")
            : Double.NaN);
    reals("sinr", linear("sinr_db"));
    out.write("\t0\n");
  }

  private long whole(String column) {
    return trace.whole(trace.column(column));
  }

  private double spread(String column) {
    return trace.isEmpty(trace.column(column)) ? 0 : (double) whole(column);
  }

  /**
   * A column of bits, in bytes. Halves are rounded to the even number, so that sums are unbiased.
   */
  private long bytes(String column) {
    return (long) Math.rint(whole(column) / 8.0);
  }

  private double linear(String decibelColumn) {
    return Levels.ratio(trace.real(trace.column(decibelColumn)));
  }

  private void counts(long... values) throws IOException {
    for (long value : values) {
      out.append('\t').append(Long.toString(value));
    }
  }

  private void reals(String column, double... values) throws IOException {
    for (double value : values) {
      if (Double.isFinite(value)) {
        out.append('\t')
            .append(Numbers.format(new BigDecimal(value, DIGITS).doubleValue()).replace('E', 'e'));
      } else {
        out.write("\tnan");
        unknown.add(column);
      }
    }
  }
}
