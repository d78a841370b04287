package org.cnoma.phy;

import org.cnoma.input.Internal;

/** One block on the air: its receiver, its share of the power, and what the receiver made of it. */
@Internal
public final class Signal {
  private int receiver;
  private TransportBlock block = new TransportBlock();
  private SoftBuffers buffers = new SoftBuffers(0);
  private double powerShare;
  private Outcome outcome = Outcome.EMPTY;

  Signal() {}

  void set(int receiver, TransportBlock block, SoftBuffers buffers, double powerShare) {
    this.receiver = receiver;
    this.block = block;
    this.buffers = buffers;
    this.powerShare = powerShare;
    outcome = Outcome.EMPTY;
  }

  /** The index of the user that the block is addressed to. */
  public int receiver() {
    return receiver;
  }

  public TransportBlock block() {
    return block;
  }

  public SoftBuffers buffers() {
    return buffers;
  }

  /** Its share of the base station's power on the RBs of its transmission. */
  public double powerShare() {
    return powerShare;
  }

  /** Whether the block has no data, so that there is nothing to decode. */
  public boolean empty() {
    return block.empty();
  }

  /** Records the receiver's ACK, or the cause of its NACK. */
  public void acknowledge(Outcome result) {
    outcome = result;
  }

  public Outcome outcome() {
    return outcome;
  }

  /** Whether the block was sent and not decoded. */
  public boolean lost() {
    return outcome == Outcome.SIC_FAILED || outcome == Outcome.DECODING_FAILED;
  }

  /** The user's bits that arrived. */
  public long deliveredBits() {
    return outcome == Outcome.DECODED ? block.dataBits() : 0;
  }
}
