package org.cnoma.mac;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cnoma.engine.Mode;
import org.cnoma.phy.Role;
import org.cnoma.phy.Transmission;
import org.cnoma.phy.TransportBlock;
import org.cnoma.state.Stateful;
import org.cnoma.traffic.Payload;

/** A block with the packets in it, and the grant that it was last sent in. It is reused. */
final class HarqProcess implements Stateful {
  final TransportBlock block = new TransportBlock();
  final Payload payload = new Payload();
  long sentTti;
  Role role = Role.ALONE;
  int partnerUe;
  Mode mode = Mode.NOMA;
  double alpha;
  double relayPowerWatts;

  void remember(long tti, Role role, int partnerUe, Transmission sent) {
    this.sentTti = tti;
    this.role = role;
    this.partnerUe = partnerUe;
    this.mode = sent.mode();
    this.alpha = sent.alpha();
    this.relayPowerWatts = sent.relayPowerWatts();
  }

  @Override
  public void save(DataOutput out) throws IOException {
    block.save(out);
    payload.save(out);
    out.writeLong(sentTti);
    out.writeUTF(role.name());
    out.writeInt(partnerUe);
    out.writeUTF(mode.name());
    out.writeDouble(alpha);
    out.writeDouble(relayPowerWatts);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    block.restore(in);
    payload.restore(in);
    sentTti = in.readLong();
    role = Role.valueOf(in.readUTF());
    partnerUe = in.readInt();
    mode = Mode.valueOf(in.readUTF());
    alpha = in.readDouble();
    relayPowerWatts = in.readDouble();
  }
}
