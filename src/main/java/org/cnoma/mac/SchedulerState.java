package org.cnoma.mac;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import org.cnoma.state.Stateful;

/** Keeps a scheduler's state apart, so that one that misreads it cannot shift what follows. */
final class SchedulerState {
  private SchedulerState() {}

  static void save(Stateful scheduler, DataOutput out) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    scheduler.save(new DataOutputStream(bytes));
    out.writeInt(bytes.size());
    out.write(bytes.toByteArray());
  }

  static void restore(Stateful scheduler, String name, DataInput in) throws IOException {
    byte[] saved = new byte[in.readInt()];
    in.readFully(saved);
    ByteArrayInputStream bytes = new ByteArrayInputStream(saved);
    String ofWhat = " than the " + saved.length + " bytes that it saved";
    try {
      scheduler.restore(new DataInputStream(bytes));
    } catch (EOFException e) {
      throw new IOException("scheduler " + name + " reads more" + ofWhat, e);
    }
    if (bytes.available() > 0) {
      throw new IOException("scheduler " + name + " reads less" + ofWhat);
    }
  }
}
