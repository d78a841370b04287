package org.cnoma.channel.physical;

import static org.cnoma.channel.fading.FadedLinks.LANES;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a block's users receive from the relays of other cells, over their noise. A relay reaches
 * each user with their own path loss and shadowing, and the strong links also have fast fading.
 */
final class RelayInterference {
  /** A link that would need more than this on one RB to count as strong is never given fading. */
  private static final double MAX_FADING_WATTS = 1;

  private final @Nullable PlacedUser[] users;
  private final double fadingShare;

  /**
   * In the region's {@link RelayRows}: the mean gains for a watt on one RB, and 0 within a cell.
   */
  private float[] gains = new float[0];

  // By row: a bit for each lane in which the relay may have fading, and a power below which it has
  // none in any.
  private int[] strongLanes = new int[0];
  private float[] leastFadingWatts = new float[0];

  private int rowsDone;

  /** The rows that were done before this pass over the blocks, which other blocks may read. */
  private int rowsSettled;

  /** The users are by lane, and lent. */
  RelayInterference(@Nullable PlacedUser[] users, double fadingShare) {
    this.users = users;
    this.fadingShare = fadingShare;
  }

  float[] gains() {
    return gains;
  }

  void forgetAll() {
    rowsDone = 0;
    rowsSettled = 0;
  }

  /** Must precede each pass over the blocks. */
  void prepare(int rowCapacity) {
    rowsSettled = rowsDone;
    if (strongLanes.length < rowCapacity) {
      gains = Arrays.copyOf(gains, rowCapacity * LANES);
      strongLanes = Arrays.copyOf(strongLanes, rowCapacity);
      leastFadingWatts = Arrays.copyOf(leastFadingWatts, rowCapacity);
    }
  }

  /** Works out the rows of the relays that have not sent before. */
  void catchUp(RelayRows rows, D2dLinks links) {
    for (; rowsDone < rows.count(); rowsDone++) {
      leastFadingWatts[rowsDone] = Float.POSITIVE_INFINITY;
      for (int lane = 0; lane < LANES; lane++) {
        enter(rows.relay(rowsDone), rowsDone, lane, links);
      }
    }
  }

  /** Takes note that a lane has a new user, or none. */
  void update(int lane, RelayRows rows, D2dLinks links) {
    for (int row = 0; row < rowsDone; row++) {
      enter(rows.relay(row), row, lane, links);
    }
  }

  /** Whether the relay of a row may have fading at any of the users. */
  boolean mayFade(int row, float watts) {
    return watts >= leastFadingWatts[row];
  }

  /** Puts faded gains in place of the mean ones where a burst is strong, in rows by RB. */
  void fadeStrong(
      Senders senders, int burst, int row, NetworkInterference.Workspace work, float[] received) {
    float watts = senders.burstWatts[burst];
    int count = senders.listRbs(burst, work.rbs);
    for (int lanes = strongLanes[row]; lanes != 0; lanes &= lanes - 1) {
      int lane = Integer.numberOfTrailingZeros(lanes);
      PlacedUser user = Objects.requireNonNull(users[lane]);
      float gain = gains[row * LANES + lane];
      if (watts >= (float) (fadingLevel(user) / gain)) {
        float mean = watts * gain;
        work.links
            .fading(senders.burstRelays[burst], user.userIndex)
            .gains(work.rbs, count, work.fading);
        for (int i = 0; i < count; i++) {
          int at = work.rbs[i] * LANES + lane;
          // Rounding must not leave less than nothing where this relay was all there was.
          float others = received[at] > mean ? received[at] - mean : 0;
          received[at] = others + mean * (float) work.fading[i];
        }
      }
    }
  }

  private void enter(@Nullable PlacedUser relay, int row, int lane, D2dLinks links) {
    PlacedUser user = users[lane];
    float gain = 0;
    strongLanes[row] &= ~(1 << lane);
    if (relay != null && user != null && user.cell != relay.cell) {
      gain = meanGain(relay, user, links);
      if (gain * MAX_FADING_WATTS >= fadingLevel(user)) {
        strongLanes[row] |= 1 << lane;
        leastFadingWatts[row] = Math.min(leastFadingWatts[row], (float) (fadingLevel(user) / gain));
      }
    }
    gains[row * LANES + lane] = gain;
  }

  /** A link is the same in both directions, so it is known if the user has been a relay. */
  private static float meanGain(PlacedUser relay, PlacedUser user, D2dLinks links) {
    RelayInterference back = relay.block().relays;
    int row = relay.block().region.relayRows.find(user.userIndex);
    return row != RelayRows.NONE && row < back.rowsSettled
        ? back.gains[row * LANES + relay.lane]
        : links.meanGain(relay, user);
  }

  private double fadingLevel(PlacedUser user) {
    return fadingShare * user.fullLoadNoiseRise;
  }
}
