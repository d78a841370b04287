package org.cnoma.channel;

import java.util.List;
import java.util.PriorityQueue;
import org.cnoma.input.Internal;

/**
 * The time during which a user is in the network.
 *
 * @param untilSeconds the first moment at which the user is no longer there; infinite if it never
 *     leaves
 */
@Internal
public record Stay(double fromSeconds, double untilSeconds) {
  public static final Stay ALWAYS = new Stay(0, Double.POSITIVE_INFINITY);

  /**
   * The greatest number of users who are present at once before {@code endSeconds}. The stays must
   * be sorted by their starts.
   */
  public static int mostAtOnce(List<Stay> byStart, double endSeconds) {
    PriorityQueue<Double> departures = new PriorityQueue<>();
    int most = 0;
    for (Stay stay : byStart) {
      if (stay.fromSeconds() < endSeconds) {
        while (!departures.isEmpty() && departures.peek() <= stay.fromSeconds()) {
          departures.poll();
        }
        departures.add(stay.untilSeconds());
        most = Math.max(most, departures.size());
      }
    }
    return most;
  }
}
