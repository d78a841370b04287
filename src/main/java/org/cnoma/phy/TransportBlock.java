package org.cnoma.phy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cnoma.input.Internal;
import org.cnoma.phy.link.BlockFormat;
import org.cnoma.state.Stateful;

/** One user's block on the air, with what its receivers have gathered of it so far. */
@Internal
public final class TransportBlock implements Stateful {
  private final BlockFormat format = new BlockFormat();
  private long dataBits;
  private int retransmission;
  private Outcome outcome = Outcome.EMPTY;

  // Chase combining: a receiver adds up the SINRs of all transmissions of a block.
  private double sinr;
  private double sinrAtRelay;
  private boolean heldByRelay;

  public BlockFormat format() {
    return format;
  }

  /** Makes this a new block with this much of the user's data. With none, it is not sent. */
  public void fill(long bits) {
    dataBits = bits;
    retransmission = 0;
    outcome = Outcome.EMPTY;
    sinr = 0;
    sinrAtRelay = 0;
    heldByRelay = false;
  }

  /** Readies the block to be sent again. */
  public void repeat() {
    retransmission++;
  }

  public boolean empty() {
    return dataBits == 0;
  }

  public long dataBits() {
    return dataBits;
  }

  /** The user's bits that arrived in the latest transmission. */
  public long deliveredBits() {
    return outcome == Outcome.DECODED ? dataBits : 0;
  }

  public int retransmission() {
    return retransmission;
  }

  public Outcome outcome() {
    return outcome;
  }

  /** Whether it was sent and not decoded. */
  public boolean lost() {
    return outcome == Outcome.SIC_FAILED || outcome == Outcome.DECODING_FAILED;
  }

  /** The effective SINR that its user has gathered. */
  public double sinr() {
    return sinr;
  }

  double combine(double moreSinr) {
    sinr += moreSinr;
    return sinr;
  }

  double combineAtRelay(double moreSinr) {
    sinrAtRelay += moreSinr;
    return sinrAtRelay;
  }

  boolean heldByRelay() {
    return heldByRelay;
  }

  void heldByRelay(boolean decoded) {
    heldByRelay = decoded;
  }

  void end(Outcome result) {
    outcome = result;
  }

  @Override
  public void save(DataOutput out) throws IOException {
    format.save(out);
    out.writeLong(dataBits);
    out.writeInt(retransmission);
    out.writeDouble(sinr);
    out.writeDouble(sinrAtRelay);
    out.writeBoolean(heldByRelay);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    format.restore(in);
    dataBits = in.readLong();
    retransmission = in.readInt();
    sinr = in.readDouble();
    sinrAtRelay = in.readDouble();
    heldByRelay = in.readBoolean();
  }
}
