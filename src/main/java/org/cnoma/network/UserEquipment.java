package org.cnoma.network;

import java.io.IOException;
import org.cnoma.mac.user.UserContext;
import org.cnoma.mac.user.UserProfile;
import org.cnoma.phy.Receiver;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.traffic.Flow;
import org.jspecify.annotations.Nullable;

/** One user: its receiver, the two roles that it can take, and its flow of packets. */
final class UserEquipment implements User, Checkpointed {
  /** The cell of a user that has not attached yet. */
  static final int NO_CELL = -1;

  private final Visit visit;
  private final int index;
  private final String group;
  private final Receiver receiver;
  private final StrongUe asStrong;
  private final WeakUe asWeak;
  private final QosMonitor qos;

  /**
   * Whether the user has packets, a minimum rate or a guaranteed rate. If it has none of them, its
   * {@link QosMonitor} is skipped.
   */
  private final boolean hasQosTargets;

  private final @Nullable Flow flow;
  private final UserContext context;
  private int cell = NO_CELL;
  private @Nullable Cell serving;

  UserEquipment(Visit visit, UserGroup group, NetworkContext network) {
    this.visit = visit;
    this.group = group.name();
    Seed seed = network.seed().child("users").child(visit.ue());
    index = visit.index();
    RandomStream errors = seed.child("block-errors").stream();
    receiver = new Receiver(visit.ue(), index, network.air().channel(), errors);
    asStrong = new StrongUe(receiver);
    asWeak = new WeakUe(receiver);
    qos = new QosMonitor(this, group.profile(), network.tracer());
    long deadline = group.profile().delayBudgetNanos();
    flow =
        group.traffic().fullBuffer()
            ? null
            : group
                .traffic()
                .open(visit.ue(), visit.index(), network.timeline(), seed, deadline, qos);
    UserProfile profile = group.profile();
    hasQosTargets = flow != null || profile.minRate() > 0 || profile.guaranteedBps() > 0;
    context = new UserContext(receiver, group.profile(), flow, network.air(), seed);
  }

  Visit visit() {
    return visit;
  }

  Receiver receiver() {
    return receiver;
  }

  StrongUe asStrong() {
    return asStrong;
  }

  WeakUe asWeak() {
    return asWeak;
  }

  boolean hasQosTargets() {
    return hasQosTargets;
  }

  QosMonitor qos() {
    return qos;
  }

  UserContext context() {
    return context;
  }

  @Nullable Flow flow() {
    return flow;
  }

  /**
   * Brings its queue to the start of a TTI: RLC requeues the lost bits that are due, and late
   * packets are dropped.
   */
  void updateQueue(long nowNanos) {
    if (flow != null) {
      flow.startTti(nowNanos);
    }
  }

  /** Takes the user's events off the simulator. */
  void stop() {
    if (flow != null) {
      flow.stop();
    }
  }

  void moveTo(int index, Cell newCell) {
    cell = index;
    serving = newCell;
  }

  @Override
  public int ue() {
    return visit.ue();
  }

  @Override
  public int cell() {
    return cell;
  }

  @Override
  public String group() {
    return group;
  }

  @Override
  public long firstTti() {
    return visit.firstTti();
  }

  @Override
  public boolean fullBuffer() {
    return flow == null;
  }

  @Override
  public long queuedBits() {
    return flow == null ? 0 : flow.queuedBits();
  }

  @Override
  public long unfinishedPackets() {
    return flow == null ? 0 : flow.unfinishedPackets();
  }

  @Override
  public double unfinishedSumBps(long nowNanos) {
    return flow == null ? 0 : flow.unfinishedSumBps(nowNanos);
  }

  @Override
  public int slot() {
    return index;
  }

  @Override
  public double widebandSinr() {
    return serving == null ? receiver.widebandSinr() : serving.widebandSinr(receiver);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("cell", cell);
    out.put("receiver", receiver);
    out.put("mac", context);
    if (flow != null) {
      out.put("flow", flow);
    }
  }

  @Override
  public void restore(StateReader in) throws IOException {
    cell = in.getInt("cell");
    in.restore("receiver", receiver);
    in.restore("mac", context);
    if (flow != null) {
      in.restore("flow", flow);
    }
  }
}
