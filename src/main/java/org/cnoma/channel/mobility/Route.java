package org.cnoma.channel.mobility;

import org.cnoma.channel.geometry.Extent;

/**
 * The route of one node of a movement file, in metres on the map. It never changes, so runs can
 * share it.
 */
public interface Route {
  /** Sets a trajectory's position, odometer and speed to the node's at a time in the file. */
  void place(Trajectory trajectory, double seconds);

  /** The bounding box of the route. */
  Extent extent();

  /** The index of the last of {@code count} sorted times that is not after a time, or else 0. */
  static int lastNotAfter(double[] times, int count, double time) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (times[middle] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
