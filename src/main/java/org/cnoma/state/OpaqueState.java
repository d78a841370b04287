package org.cnoma.state;

import java.io.IOException;

/** Stores a user's {@link Stateful} part as a section with the bytes that the part wrote. */
record OpaqueState(Stateful part) implements Checkpointed {
  @Override
  public void save(StateWriter out) throws IOException {
    out.putBytes("bytes", part);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.readBytes("bytes", part);
  }
}
