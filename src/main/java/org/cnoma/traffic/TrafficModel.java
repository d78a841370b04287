package org.cnoma.traffic;

import org.cnoma.state.RandomStream;

/** A kind of traffic. One model serves every user of a group, in any number of runs at once. */
@FunctionalInterface
public interface TrafficModel {
  /**
   * Makes the source of one user's packets.
   *
   * @param ue the user's number in the traces
   * @param random the source's own stream; drawing from it alone keeps runs repeatable
   */
  TrafficSource source(int ue, RandomStream random);
}
