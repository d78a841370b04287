package org.cnoma.trace.stats;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.Map;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;
import org.cnoma.trace.format.Counter;
import org.cnoma.trace.format.Manifest;

/**
 * Computes a {@link Summary} from whole-number totals, in bounded memory. A run adds its totals as
 * it goes. A reader that adds the same totals from the traces gets exactly the same summary.
 */
public final class Statistics implements Checkpointed {
  private static final MathContext DIGITS = new MathContext(15);

  private final Manifest manifest;
  private final int cells;

  /** The counters' sums after the warm-up. Doubles are exact to 9e15, and cannot overflow. */
  private final double[] measured = new double[Counter.values().length];

  private final ThroughputDistribution users = new ThroughputDistribution();
  private final ThroughputDistribution perceived = new ThroughputDistribution();
  private final Histogram delays = new Histogram();
  private final BatchMeans bitsPerTti = new BatchMeans();
  private final BatchMeans violationShare = new BatchMeans();
  private final BatchMeans delayNanos = new BatchMeans();
  private long ttis;
  private long measuredTtis;
  private long deliveredBits;
  private long offeredBits;
  private long droppedBits;
  private long queuedBits;
  private long idleUsers;
  private long unfinishedPackets;

  /** Statistics over this many of the run's cells. Values per cell are divided by that number. */
  public Statistics(Manifest manifest, int cells) {
    this.manifest = manifest;
    this.cells = cells;
  }

  /**
   * Adds the next interval in time. An interval without users counts too.
   *
   * @param totals each {@link Counter} summed over the users, at its index; 0 if it is absent
   */
  public void addInterval(long lengthTtis, boolean warmUp, long[] totals) {
    ttis += lengthTtis;
    deliveredBits += totals[Counter.BITS.index()];
    offeredBits += totals[Counter.OFFERED_BITS.index()];
    droppedBits += totals[Counter.DROPPED_BITS.index()];
    queuedBits = totals[Counter.QUEUED_BITS.index()];
    if (warmUp) {
      return;
    }
    measuredTtis += lengthTtis;
    double violationsBefore = violations();
    for (int i = 0; i < measured.length; i++) {
      measured[i] += (double) totals[i];
    }
    bitsPerTti.add((double) totals[Counter.BITS.index()], (double) lengthTtis);
    violationShare.add(violations() - violationsBefore, (double) totals[Counter.TTIS.index()]);
    delayNanos.add(
        (double) totals[Counter.DELAY_SUM_NS.index()],
        (double) totals[Counter.PACKETS_DELIVERED.index()]);
  }

  /**
   * Adds one user's totals after the warm-up. Users may be added in any order. A user that never
   * had data is left out of the throughputs, where its zero would look like starvation.
   */
  public void addUser(long bits, long presentTtis, long idleTtis) {
    if (presentTtis > idleTtis) {
      users.add(manifest.bps(bits, presentTtis));
    } else if (presentTtis > 0) {
      idleUsers++;
    }
  }

  /** Adds one user's packets after the warm-up, in any order. */
  public void addPerceivedThroughput(PerceivedThroughput user) {
    if (!Double.isNaN(user.bps())) {
      perceived.add(user.bps());
      unfinishedPackets += user.unfinished();
    }
  }

  /** Adds a bin of delays.csv from after the warm-up, in any order. */
  public void addDelay(long binNanos, long packets) {
    delays.add(binNanos, packets);
  }

  /** The throughputs of the users that had data, in bit/s, from the lowest. */
  public double[] userThroughputsBps() {
    return users.sorted();
  }

  /** The statistics of all that was added. */
  public Summary summary() {
    Values values = new Values();
    putThroughput(values);
    putViolations(values);
    putPackets(values);
    ModeShares.put(manifest, this::sum, values::put);
    putEnergy(values);
    return new Summary(values.map);
  }

  /**
   * Whether a batch has just ended, and the half-width of the throughput's confidence interval is
   * at most {@code precision} times the throughput.
   */
  public boolean reached(double precision) {
    double mean = sum(Counter.BITS) / measuredTtis;
    return bitsPerTti.atMatureBatchEnd() && mean > 0 && bitsPerTti.halfWidth() <= precision * mean;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("ttis", ttis);
    out.putLong("measured_ttis", measuredTtis);
    out.putLong("delivered_bits", deliveredBits);
    out.putLong("offered_bits", offeredBits);
    out.putLong("dropped_bits", droppedBits);
    out.putLong("queued_bits", queuedBits);
    out.putLong("idle_users", idleUsers);
    out.put("user_throughputs", users);
    out.put("perceived_throughputs", perceived);
    out.putLong("unfinished_packets", unfinishedPackets);
    out.put("delays", delays);
    out.put("throughput_batches", bitsPerTti);
    out.put("violation_batches", violationShare);
    out.put("delay_batches", delayNanos);
    out.putSection(
        "measured",
        section -> {
          for (Counter counter : Counter.values()) {
            section.putDouble(counter.key(), sum(counter));
          }
        });
  }

  @Override
  public void restore(StateReader in) throws IOException {
    ttis = in.getLong("ttis");
    measuredTtis = in.getLong("measured_ttis");
    deliveredBits = in.getLong("delivered_bits");
    offeredBits = in.getLong("offered_bits");
    droppedBits = in.getLong("dropped_bits");
    queuedBits = in.getLong("queued_bits");
    idleUsers = in.getLong("idle_users");
    in.restore("user_throughputs", users);
    if (in.has("perceived_throughputs")) {
      in.restore("perceived_throughputs", perceived);
    }
    unfinishedPackets = in.getLong("unfinished_packets", 0);
    in.restore("delays", delays);
    in.restore("throughput_batches", bitsPerTti);
    in.restore("violation_batches", violationShare);
    in.restore("delay_batches", delayNanos);
    StateReader section = in.section("measured");
    for (Counter counter : Counter.values()) {
      measured[counter.index()] = section.getDouble(counter.key(), 0);
    }
  }

  private void putThroughput(Values values) {
    double bps = sum(Counter.BITS) * 1e9 / ((double) measuredTtis * manifest.carrier().ttiNanos());
    double halfWidthBps = bitsPerTti.halfWidth() / manifest.carrier().ttiSeconds();
    double hertz = cells * manifest.carrier().bandwidthHz();
    values.count(Metric.TTIS, ttis);
    values.count(Metric.MEASURED_TTIS, measuredTtis);
    values.count(Metric.MEASURED_BITS, (long) sum(Counter.BITS));
    values.count(Metric.DELIVERED_BITS, deliveredBits);
    values.put(Metric.THROUGHPUT_BPS, bps);
    values.put(Metric.THROUGHPUT_BPS_CI95, halfWidthBps);
    values.put(Metric.SPECTRAL_EFFICIENCY, bps / hertz);
    values.put(Metric.SPECTRAL_EFFICIENCY_CI95, halfWidthBps / hertz);
    values.count(Metric.BATCHES, bitsPerTti.batches());
    values.count(Metric.USERS, users.users() + idleUsers);
    values.count(Metric.IDLE_USERS, idleUsers);
    values.put(Metric.JAIN_FAIRNESS, users.jainIndex());
    values.put(Metric.FIFTH_PERCENTILE_BPS, users.percentile(5));
    values.put(Metric.MEDIAN_BPS, users.percentile(50));
    values.put(Metric.GEOMETRIC_MEAN_BPS, users.geometricMean());
    values.count(Metric.UNSERVED_USERS, users.unserved());
    values.put(Metric.SERVED_GEOMETRIC_MEAN_BPS, users.servedGeometricMean());
    values.put(Metric.SERVED_SHARE, sum(Counter.SERVED_TTIS) / sum(Counter.TTIS));
    values.put(Metric.BLOCK_ERROR_RATE, sum(Counter.BLOCKS_LOST) / sum(Counter.BLOCKS_SENT));
    values.put(
        Metric.OUTAGE_STRONG, sum(Counter.STRONG_BLOCKS_LOST) / sum(Counter.STRONG_BLOCKS_SENT));
    values.put(Metric.OUTAGE_WEAK, sum(Counter.WEAK_BLOCKS_LOST) / sum(Counter.WEAK_BLOCKS_SENT));
    double allRbs = (double) measuredTtis * cells * manifest.carrier().resourceBlocks();
    values.put(Metric.RESOURCE_UTILIZATION, sum(Counter.USED_RBS) / allRbs);
    values.put(Metric.HANDOVERS, sum(Counter.HANDOVERS));
  }

  private void putViolations(Values values) {
    values.put(Metric.QOS_VIOLATIONS, violations());
    values.put(Metric.VIOLATION_SHARE, violations() / sum(Counter.TTIS));
    values.put(Metric.VIOLATION_SHARE_CI95, violationShare.halfWidth());
    values.put(Metric.MIN_RATE_INFEASIBLE, sum(Counter.MIN_RATE_INFEASIBLE));
    values.put(Metric.MIN_RATE_LOW_RATE, sum(Counter.MIN_RATE_LOW_RATE));
    values.put(Metric.MIN_RATE_SIC_FAILED, sum(Counter.MIN_RATE_SIC_FAILED));
    values.put(Metric.MIN_RATE_DECODING_FAILED, sum(Counter.MIN_RATE_DECODING_FAILED));
    values.put(
        Metric.GUARANTEED_RATE_VIOLATIONS,
        sum(Counter.GUARANTEED_RATE_INFEASIBLE)
            + sum(Counter.GUARANTEED_RATE_NOT_SCHEDULED)
            + sum(Counter.GUARANTEED_RATE_DECODING_FAILED));
    values.put(
        Metric.DELAY_VIOLATIONS,
        sum(Counter.DELAY_DEADLINE)
            + sum(Counter.DELAY_QUEUE_FULL)
            + sum(Counter.DELAY_SIC_FAILED)
            + sum(Counter.DELAY_DECODING_FAILED));
  }

  private void putPackets(Values values) {
    values.count(Metric.OFFERED_BITS, offeredBits);
    values.count(Metric.DROPPED_BITS, droppedBits);
    values.count(Metric.QUEUED_BITS, queuedBits);
    values.put(Metric.PACKETS_DELIVERED, sum(Counter.PACKETS_DELIVERED));
    values.put(Metric.PACKETS_DROPPED, sum(Counter.PACKETS_DROPPED));
    values.put(
        Metric.DELAY_MEAN_S, sum(Counter.DELAY_SUM_NS) / sum(Counter.PACKETS_DELIVERED) / 1e9);
    values.put(Metric.DELAY_MEAN_S_CI95, delayNanos.halfWidth() / 1e9);
    values.put(Metric.DELAY_P50_S, delaySeconds(50));
    values.put(Metric.DELAY_P95_S, delaySeconds(95));
    values.put(Metric.DELAY_P99_S, delaySeconds(99));
    values.put(Metric.UPT_MEAN_BPS, perceived.mean());
    values.put(Metric.UPT_MEDIAN_BPS, perceived.percentile(50));
    values.put(Metric.UPT_FIFTH_PERCENTILE_BPS, perceived.percentile(5));
    values.count(Metric.PACKETS_UNFINISHED, unfinishedPackets);
  }

  private void putEnergy(Values values) {
    double relayJoules = sum(Counter.RELAY_ENERGY_NJ) / 1e9;
    double bsJoules = sum(Counter.BS_ENERGY_NJ) / 1e9;
    values.put(Metric.RELAY_ENERGY_J, relayJoules);
    values.put(Metric.BS_ENERGY_J, bsJoules);
    values.put(Metric.BITS_PER_JOULE, sum(Counter.BITS) / (relayJoules + bsJoules));
  }

  /** The smallest delay that at least this percentage of the packets did not exceed. */
  private double delaySeconds(int percent) {
    long rank = (delays.total() * percent + 99) / 100 - 1;
    return rank < 0 ? Double.NaN : delays.keyAtRank(rank) / 1e9;
  }

  private double violations() {
    return sum(Counter.MIN_RATE_INFEASIBLE)
        + sum(Counter.MIN_RATE_LOW_RATE)
        + sum(Counter.MIN_RATE_SIC_FAILED)
        + sum(Counter.MIN_RATE_DECODING_FAILED);
  }

  private double sum(Counter counter) {
    return measured[counter.index()];
  }

  /** Collects the values that apply to the run and are defined. */
  private final class Values {
    private final Map<Metric, BigDecimal> map = new EnumMap<>(Metric.class);

    private boolean applies(Metric metric) {
      return manifest.has(metric.needs()) && manifest.contents().hasSummaryKey(metric.key());
    }

    void count(Metric metric, long count) {
      if (applies(metric)) {
        map.put(metric, BigDecimal.valueOf(count));
      }
    }

    void put(Metric metric, double value) {
      if (applies(metric) && Double.isFinite(value)) {
        map.put(metric, new BigDecimal(value, DIGITS));
      }
    }
  }
}
