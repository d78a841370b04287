package org.cnoma.channel.physical;

import static org.cnoma.channel.fading.FadedLinks.LANES;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The interference over noise that the users of a {@link UserBlock} receive from the relays of
 * other cells. Each link from a relay to a user has its own path loss and shadowing, and the strong
 * links also have fast fading.
 */
final class RelayInterference {
  /**
   * A link has no fast fading if the relay would need more than this power on one RB to count as a
   * strong interferer.
   */
  private static final double MAX_FADING_WATTS = 1;

  private final @Nullable PlacedUser[] users;
  private final double fadingShare;

  /**
   * The mean SNRs for a watt on one RB, with a row for each of the region's {@link RelayRows}. A
   * user in the relay's own cell has 0.
   */
  private float[] gains = new float[0];

  // By row: a bit for each lane in which the relay's link may have fast fading, and the power below
  // which none of its links has.
  private int[] strongLanes = new int[0];
  private float[] leastFadingWatts = new float[0];

  private int rowsDone;

  /**
   * The number of rows that were complete before this pass over the blocks. Other blocks may read
   * those rows during the pass.
   */
  private int rowsSettled;

  /** The array holds the block's users by lane, and the block keeps it up to date. */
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

  /** Makes room for this many rows. This must be called before each pass over the blocks. */
  void prepare(int rowCapacity) {
    rowsSettled = rowsDone;
    if (strongLanes.length < rowCapacity) {
      gains = Arrays.copyOf(gains, rowCapacity * LANES);
      strongLanes = Arrays.copyOf(strongLanes, rowCapacity);
      leastFadingWatts = Arrays.copyOf(leastFadingWatts, rowCapacity);
    }
  }

  /** Computes the rows of the relays that send for the first time since the cache was cleared. */
  void catchUp(RelayRows rows, D2dLinks links) {
    for (; rowsDone < rows.count(); rowsDone++) {
      leastFadingWatts[rowsDone] = Float.POSITIVE_INFINITY;
      for (int lane = 0; lane < LANES; lane++) {
        enter(rows.relay(rowsDone), rowsDone, lane, links);
      }
    }
  }

  /** Computes a lane's gains again, after a user has taken or left that lane. */
  void update(int lane, RelayRows rows, D2dLinks links) {
    for (int row = 0; row < rowsDone; row++) {
      enter(rows.relay(row), row, lane, links);
    }
  }

  /** Whether the relay of a row may have fading at any of the users. */
  boolean mayFade(int row, float watts) {
    return watts >= leastFadingWatts[row];
  }

  /**
   * Replaces a burst's mean interference with the faded one, at each user where the burst is
   * strong. {@code received} has a row for each RB.
   */
  void fadeStrong(
      Senders senders, int burst, int row, NetworkInterference.Workspace work, float[] received) {
    float watts = senders.burstWatts[burst];
    int count = senders.listRbs(burst, work.rbs);
    for (int lanes = strongLanes[row]; lanes != 0; lanes &= lanes - 1) {
      int lane = Integer.numberOfTrailingZeros(lanes);
      PlacedUser user = Objects.requireNonNull(users[lane]);
      float gain = gains[row * LANES + lane];
      if (watts >= (float) (fadingThreshold(user) / gain)) {
        float mean = watts * gain;
        work.links
            .fading(senders.burstRelays[burst], user.userIndex)
            .gains(work.rbs, count, work.fading);
        for (int i = 0; i < count; i++) {
          int at = work.rbs[i] * LANES + lane;
          // If this relay was the only interferer, rounding could make the difference negative.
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
      if (gain * MAX_FADING_WATTS >= fadingThreshold(user)) {
        strongLanes[row] |= 1 << lane;
        leastFadingWatts[row] =
            Math.min(leastFadingWatts[row], (float) (fadingThreshold(user) / gain));
      }
    }
    gains[row * LANES + lane] = gain;
  }

  /**
   * The mean gain from a relay to a user. A link is the same in both directions, so the cached gain
   * is used if the user has been a relay itself.
   */
  private static float meanGain(PlacedUser relay, PlacedUser user, D2dLinks links) {
    RelayInterference back = relay.block().relays;
    int row = relay.block().region.relayRows.find(user.userIndex);
    return row != RelayRows.NONE && row < back.rowsSettled
        ? back.gains[row * LANES + relay.lane]
        : links.meanGain(relay, user);
  }

  /** The mean interference over noise from which a relay's link to this user has fast fading. */
  private double fadingThreshold(PlacedUser user) {
    return fadingShare * user.fullLoadNoiseRise;
  }
}
