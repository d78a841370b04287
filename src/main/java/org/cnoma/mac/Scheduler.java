package org.cnoma.mac;

/**
 * Decides, in each TTI, who is served on which RBs and with what powers.
 *
 * <p>Each cell has an instance of its own. One that also implements {@link
 * org.cnoma.state.Stateful} is saved in checkpoints, and one that implements {@link
 * java.io.Closeable} is closed when the run ends.
 */
@FunctionalInterface
public interface Scheduler {
  /**
   * Writes this TTI's grants. It is called only when a user has data and an RB is free. Both
   * arguments are valid only during the call.
   */
  void schedule(CellState cell, Grants grants);

  /**
   * Whether its grants may share RBs, each on a beam of its own, where the base station has several
   * ports. It is asked once, before the first TTI.
   *
   * <p>If so, all RBs count as free, and {@link Antennas#layersInUse} shows the layers that
   * retransmissions have taken on each. The layers on an RB share its power equally, and a grant's
   * rates then depend on all other grants as they stand.
   */
  default boolean sharesRbs() {
    return false;
  }
}
