package org.cnoma.phy;

import java.io.IOException;
import org.cnoma.input.Internal;
import org.cnoma.phy.link.BlockFormat;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** A piece of one user's data, in the format in which it is sent. Only its sender changes it. */
@Internal
public final class TransportBlock implements Checkpointed {
  private final BlockFormat format = new BlockFormat();
  private long dataBits;
  private int retransmission;
  private int layers = 1;

  /** Its format, in which an RB counts once for each layer. */
  public BlockFormat format() {
    return format;
  }

  /** The MIMO layers over which it is spread. */
  public int layers() {
    return layers;
  }

  /** The number of RBs that the block occupies. */
  public int rbs() {
    return layers == 1 ? format.rbs() : format.rbs() / layers;
  }

  /** Bit/s/Hz on its RBs over the whole TTI, on all layers together. */
  public double rate() {
    return format.rate() * layers;
  }

  /** Makes this a new block with this much of the user's data. A block of 0 bits is not sent. */
  public void fill(long bits, int layerCount) {
    layers = layerCount;
    dataBits = bits;
    retransmission = 0;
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

  /** The number of the retransmission: 0 for the first transmission, then 1, 2 and so on. */
  public int retransmission() {
    return retransmission;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.put("format", format);
    out.putLong("data_bits", dataBits);
    out.putLong("retransmission", retransmission);
    out.putLong("layers", layers);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.restore("format", format);
    dataBits = in.getLong("data_bits");
    retransmission = in.getInt("retransmission");
    layers = in.getInt("layers", 1);
  }
}
