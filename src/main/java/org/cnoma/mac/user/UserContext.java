package org.cnoma.mac.user;

import java.io.IOException;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.adaptation.LinkAdaptation;
import org.cnoma.mac.adaptation.OuterLoops;
import org.cnoma.mac.csi.ChannelReport;
import org.cnoma.mac.csi.DownlinkReports;
import org.cnoma.mac.csi.MatrixReports;
import org.cnoma.mac.csi.UserReports;
import org.cnoma.mac.harq.HarqEntity;
import org.cnoma.mac.harq.HarqProcess;
import org.cnoma.phy.Receiver;
import org.cnoma.phy.Signal;
import org.cnoma.phy.TransportBlock;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.traffic.Flow;
import org.jspecify.annotations.Nullable;

/** All that the MAC keeps about one user. At a handover it moves to the new cell as it is. */
public final class UserContext implements Checkpointed {
  private final Receiver receiver;
  private final UserProfile profile;
  private final UserReports reports;
  private final OuterLoops outerLoops;
  private final LinkAdaptation adaptation;
  private final HarqEntity harq;
  private final Guarantee guarantee;
  private final double averageKept;
  private final double averagePerBit;

  private double averageBps;
  private long lastServedTti = -1;
  private long lastDeliveredBits;
  private long lastLostBits;

  // These hold for the present TTI alone.
  private final RadioUse use = new RadioUse();
  private boolean infeasible;
  private double sentBits;
  private long deliveredBits;
  private long lostBits;
  private long queuedAtStart;

  /** Makes the context of a user. A null {@code flow} stands for a full buffer. */
  public UserContext(
      Receiver receiver, UserProfile profile, @Nullable Flow flow, AirInterface air, Seed seed) {
    this.receiver = receiver;
    this.profile = profile;
    RandomStream errors = seed.child("reports").stream();
    reports =
        air.arrays().isPresent()
            ? new MatrixReports(air, receiver.index(), errors)
            : new DownlinkReports(air, errors);
    outerLoops = new OuterLoops(air, profile.minRate());
    adaptation = outerLoops.adaptation();
    harq = new HarqEntity(air, flow);
    double ttiSeconds = air.carrier().ttiSeconds();
    guarantee = new Guarantee(profile.guaranteedBps() * ttiSeconds);
    averageKept = 1 - 1 / air.mac().averageWindowTtis();
    averagePerBit = 1 / (air.mac().averageWindowTtis() * ttiSeconds);
  }

  public int ue() {
    return receiver.ue();
  }

  /** The user's index in the channel. */
  public int index() {
    return receiver.index();
  }

  public Receiver receiver() {
    return receiver;
  }

  public UserProfile profile() {
    return profile;
  }

  public Guarantee guarantee() {
    return guarantee;
  }

  /** The report on its link from the base station that is in use. */
  public ChannelReport report() {
    return reports.known();
  }

  /** Its reports, in a network with antenna arrays. */
  public MatrixReports matrices() {
    return (MatrixReports) reports;
  }

  public OuterLoops outerLoops() {
    return outerLoops;
  }

  public LinkAdaptation adaptation() {
    return adaptation;
  }

  public HarqEntity harq() {
    return harq;
  }

  public boolean hasData() {
    return harq.waitingBits() > 0;
  }

  /** Whether the user may act as a relay now: it has data of its own, or it relays when idle. */
  public boolean willingToRelay() {
    return profile.relaysWhenIdle() || hasData();
  }

  /** Takes the first report for a new serving cell. */
  public void attach() {
    reports.attach(receiver);
  }

  /** Starts a TTI, with no grant yet and with the report that has arrived by then. */
  public void startTti(long tti) {
    use.clear();
    infeasible = false;
    sentBits = 0;
    deliveredBits = 0;
    lostBits = 0;
    if (profile.guaranteedBps() > 0) {
      queuedAtStart = harq.queuedBits();
    }
    reports.advance(tti, receiver);
  }

  /** What this TTI's transmissions ask of its radio so far. */
  public RadioUse use() {
    return use;
  }

  /** Whether the scheduler left it out of this TTI as infeasible. */
  public boolean infeasible() {
    return infeasible;
  }

  public void markInfeasible() {
    infeasible = true;
  }

  /** Undoes {@link #markInfeasible}, after the decision that it belonged to was refused. */
  public void clearInfeasible() {
    infeasible = false;
  }

  /** Takes the feedback on one of its signals, whose block is that of the given process. */
  public void settle(long tti, Signal signal, HarqProcess process) {
    TransportBlock block = signal.block();
    deliveredBits += signal.deliveredBits();
    lostBits += block.dataBits() - signal.deliveredBits();
    if (block.retransmission() == 0) {
      // A block of less than one bit counts with its fraction. Its user's average would otherwise
      // stay at 0, however often it was served.
      sentBits += block.format().bits() < 1 ? block.format().bits() : (double) block.dataBits();
    }
    harq.settle(tti, process, signal.lost());
  }

  /** Ends a TTI whose signals have all been settled. */
  public void endTti(long tti) {
    lastServedTti = use.signals() > 0 ? tti : lastServedTti;
    lastDeliveredBits = deliveredBits;
    lastLostBits = lostBits;
    averageBps = averageKept * averageBps + averagePerBit * sentBits;
    if (averageBps < 1e-30) {
      // Further decay would reach subnormal numbers, which are very slow.
      averageBps = 0;
    }
    outerLoops.endTti(hasData());
    if (profile.guaranteedBps() > 0) {
      guarantee.add(queuedAtStart, infeasible, deliveredBits, lostBits);
    }
  }

  /** The rate of new data sent to it, averaged exponentially. */
  public double averageBps() {
    return averageBps;
  }

  public long lastServedTti() {
    return lastServedTti;
  }

  public long lastDeliveredBits() {
    return lastDeliveredBits;
  }

  public boolean lastBlockLost() {
    return lastLostBits > 0;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putDouble("average_bps", averageBps);
    out.putLong("last_served_tti", lastServedTti);
    out.putLong("last_delivered_bits", lastDeliveredBits);
    out.putLong("last_lost_bits", lastLostBits);
    out.put("downlink_reports", reports);
    out.put("link_adaptation", outerLoops);
    out.put("harq", harq);
    out.put("guarantee", guarantee);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    averageBps = in.getDouble("average_bps");
    lastServedTti = in.getLong("last_served_tti");
    lastDeliveredBits = in.getLong("last_delivered_bits");
    lastLostBits = in.getLong("last_lost_bits");
    in.restore("downlink_reports", reports);
    in.restore("link_adaptation", outerLoops);
    in.restore("harq", harq);
    in.restore("guarantee", guarantee);
  }
}
