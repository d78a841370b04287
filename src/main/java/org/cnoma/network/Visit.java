package org.cnoma.network;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * One user's time in the network.
 *
 * @param lastTti {@link Long#MAX_VALUE} if it stays
 */
record Visit(int ue, int slot, int group, long firstTti, long lastTti) {
  static Visit read(DataInput in) throws IOException {
    return new Visit(in.readInt(), in.readInt(), in.readInt(), in.readLong(), in.readLong());
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(ue);
    out.writeInt(slot);
    out.writeInt(group);
    out.writeLong(firstTti);
    out.writeLong(lastTti);
  }
}
