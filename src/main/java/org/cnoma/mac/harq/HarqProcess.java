package org.cnoma.mac.harq;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.cnoma.engine.Mode;
import org.cnoma.mac.AirInterface;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Role;
import org.cnoma.phy.SoftBuffers;
import org.cnoma.phy.Transmission;
import org.cnoma.phy.TransportBlock;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.traffic.Payload;
import org.jspecify.annotations.Nullable;

/** A block with the packets in it, and the grant that it was last sent in. It is reused. */
public final class HarqProcess implements Checkpointed {
  /** Stands for the helper of a grant that had none. */
  public static final int NO_HELPER = -1;

  private final TransportBlock block = new TransportBlock();
  private final SoftBuffers buffers;
  final Payload payload = new Payload();

  /** While this process is unused, the next unused one of its {@link HarqEntity}. */
  @Nullable HarqProcess nextSpare;

  private long sentTti;
  private Role role = Role.ALONE;
  private int firstRb;
  private int beam;

  /**
   * The RBs of the last grant. They are kept only with antenna arrays, where beams may share RBs.
   */
  private final @Nullable RbSet rbs;

  private int partnerUe;
  private int helperUe = NO_HELPER;
  private Mode mode = Mode.NOMA;
  private double alpha;
  private double relayPowerWatts;

  HarqProcess(AirInterface air) {
    buffers = new SoftBuffers(2 * air.sinrsPerHalf());
    rbs = air.arrays().isPresent() ? air.newRbSet() : null;
  }

  public TransportBlock block() {
    return block;
  }

  public SoftBuffers buffers() {
    return buffers;
  }

  /** Notes the grant in which the block was lost, so that it can be repeated in the same way. */
  public void rememberGrant(long tti, Role role, int partnerUe, int helperUe, Transmission sent) {
    this.sentTti = tti;
    this.firstRb = sent.rbs().get(0);
    this.beam = sent.beam();
    if (rbs != null) {
      rbs.copy(sent.rbs());
    }
    this.helperUe = helperUe;
    this.role = role;
    this.partnerUe = partnerUe;
    this.mode = sent.mode();
    this.alpha = sent.alpha();
    this.relayPowerWatts = sent.hop().watts();
  }

  public long sentTti() {
    return sentTti;
  }

  /** Whether both blocks were last sent in the same grant. */
  boolean sentWith(HarqProcess other) {
    return sentTti == other.sentTti && firstRb == other.firstRb && beam == other.beam;
  }

  /** The RBs on which it was last sent, in a network with antenna arrays. */
  public RbSet rbs() {
    return Objects.requireNonNull(rbs);
  }

  /** The helper's UE number in the last grant, or {@link #NO_HELPER}. */
  public int helperUe() {
    return helperUe;
  }

  public Role role() {
    return role;
  }

  public int partnerUe() {
    return partnerUe;
  }

  public Mode mode() {
    return mode;
  }

  public double alpha() {
    return alpha;
  }

  public double relayPowerWatts() {
    return relayPowerWatts;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.put("block", block);
    out.put("soft_buffer_at_user", buffers.atUser());
    out.put("soft_buffer_at_partner", buffers.atPartner());
    out.put("payload", payload);
    out.putLong("sent_tti", sentTti);
    out.putEnum("role", role);
    out.putLong("partner_ue", partnerUe);
    out.putLong("first_rb", firstRb);
    if (rbs != null) {
      out.putLong("beam", beam);
      out.putLongs("rbs", rbs.count(), rbs::get);
    }
    out.putLong("helper_ue", helperUe);
    out.put("soft_buffer_at_relay", buffers.atRelay());
    out.putEnum("mode", mode);
    out.putDouble("alpha", alpha);
    out.putDouble("relay_power_w", relayPowerWatts);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.restore("block", block);
    in.restore("soft_buffer_at_user", buffers.atUser());
    in.restore("soft_buffer_at_partner", buffers.atPartner());
    in.restore("payload", payload);
    sentTti = in.getLong("sent_tti");
    role = in.getEnum("role", Role.class);
    partnerUe = in.getInt("partner_ue");
    firstRb = in.getInt("first_rb", 0);
    if (rbs != null) {
      beam = in.getInt("beam");
      rbs.clear();
      Arrays.stream(in.getInts("rbs")).forEach(rbs::add);
    }
    helperUe = in.getInt("helper_ue", NO_HELPER);
    if (helperUe != NO_HELPER) {
      in.restore("soft_buffer_at_relay", buffers.atRelay());
    }
    mode = in.getEnum("mode", Mode.class);
    alpha = in.getDouble("alpha");
    relayPowerWatts = in.getDouble("relay_power_w");
  }
}
