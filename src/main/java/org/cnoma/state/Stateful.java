package org.cnoma.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A part of a simulation whose state can be saved between two TTIs.
 *
 * <p>A new object with the same settings, once restored, goes on exactly as the saved one would.
 */
public interface Stateful {
  /** Writes the state, without changing it. */
  void save(DataOutput out) throws IOException;

  /** Reads what {@link #save} wrote, into an object that has not run yet. */
  void restore(DataInput in) throws IOException;
}
