package org.cnoma.state;

import java.io.IOException;
import java.util.Optional;
import org.cnoma.input.Internal;

/**
 * A built-in part of a simulation whose state is saved between two TTIs, as named values.
 *
 * <p>After a restore, a new object with the same settings continues exactly as the saved one would.
 * A stored name never changes its meaning. Use a fallback to read a value that earlier releases did
 * not save. Raise the section's {@linkplain StateWriter#version version} if an older release would
 * continue wrongly by ignoring a new value.
 */
@Internal
public interface Checkpointed {
  /** Writes the state, without changing it. */
  void save(StateWriter out) throws IOException;

  /** Reads what {@link #save} wrote, into an object that has not run yet. */
  void restore(StateReader in) throws IOException;

  /**
   * Adapts a part that a user may supply, such as a scheduler. A {@link Stateful} part is stored as
   * bytes that only the part can read. The result is empty if the part implements neither
   * interface.
   */
  static Optional<Checkpointed> of(Object part) {
    if (part instanceof Checkpointed builtIn) {
      return Optional.of(builtIn);
    }
    return part instanceof Stateful own ? Optional.of(new OpaqueState(own)) : Optional.empty();
  }
}
