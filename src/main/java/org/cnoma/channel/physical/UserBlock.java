package org.cnoma.channel.physical;

import static org.cnoma.channel.fading.FadedLinks.LANES;

import java.util.Arrays;
import org.cnoma.channel.fading.FadedLinks;
import org.cnoma.channel.fading.Fading;
import org.jspecify.annotations.Nullable;

/**
 * Up to 32 users of one region, whose gains are computed together with vector instructions. A
 * user's position in the block is its lane; see {@link FadedLinks}. Threads work on different
 * blocks at once, and no gain depends on a user's block or lane.
 */
final class UserBlock {
  /** The link from the serving cell. Those from the strongest other cells follow it. */
  static final int SERVING_LINK = 0;

  final Region region;
  final FadedLinks links;
  final BaseStationInterference baseStations;
  final RelayInterference relays;

  private final LinkBudget linkBudget;
  private final @Nullable PlacedUser[] users = new PlacedUser[LANES];
  private final int bands;

  /** Interference over noise, in a row for each RB. */
  final float[] received;

  /**
   * By lane: the SNRs without fading. They are used until the serving link's fading has been
   * computed, and always in a channel without fading.
   */
  private final double[] meanSnrs = new double[LANES];

  /** A bit for each lane whose serving link has faded since its user was placed. */
  private int faded;

  /** A bit for each lane that has a user. */
  private int taken;

  UserBlock(Region region, PhysicalModel model, int bands, boolean flat) {
    this.region = region;
    this.bands = bands;
    linkBudget = model.linkBudget();
    int cells = model.layout().cells();
    links = new FadedLinks(1 + model.fadedCells(), bands, flat);
    baseStations = new BaseStationInterference(model, region.nearCells, links);
    relays = new RelayInterference(users, model.approximation().relayShare());
    received = new float[cells > 1 ? LANES * bands : 0];
  }

  /** One more than the highest lane that has a user. */
  int lanes() {
    return LANES - Integer.numberOfLeadingZeros(taken);
  }

  int userCount() {
    return Integer.bitCount(taken);
  }

  @Nullable PlacedUser find(int lane) {
    return users[lane];
  }

  void add(PlacedUser user) {
    int lane = Integer.numberOfTrailingZeros(~taken);
    taken |= 1 << lane;
    users[lane] = user;
    user.assignLane(this, lane);
  }

  void remove(PlacedUser user) {
    taken &= ~(1 << user.lane);
    users[user.lane] = null;
  }

  /** Updates a user's lane after its mean gains or its cell have changed. */
  void place(PlacedUser user) {
    meanSnrs[user.lane] = linkBudget.snr(user.cellGains[user.cell]);
    faded &= ~(1 << user.lane);
    user.describeLink(user.cell, linkBudget, links, SERVING_LINK);
    baseStations.place(user);
  }

  void fade(Fading fading, long tti) {
    int lanes = lanes();
    for (int lane = 0; lane < lanes; lane++) {
      PlacedUser user = users[lane];
      if (user != null) {
        links.move(lane, user.wavelengthsAt(tti));
      }
    }
    if (fading.fade(links, tti, lanes)) {
      markAllFaded();
    }
  }

  /**
   * Notes that the serving links of all users now hold faded gains, from which their SNRs are read.
   */
  void markAllFaded() {
    faded = taken;
  }

  /** Copies the latest interference of a user who has come from another block. */
  void copyInterference(int lane, UserBlock left, int laneThere) {
    for (int row = 0; row < received.length; row += LANES) {
      received[row + lane] = left.received[row + laneThere];
    }
  }

  void snr(int lane, double[] perBand) {
    if (hasFaded(lane)) {
      float[] gains = links.gains();
      int step = links.rbStep();
      for (int band = 0; band < bands; band++) {
        perBand[band] = gains[band * step + lane];
      }
    } else {
      Arrays.fill(perBand, 0, bands, meanSnrs[lane]);
    }
  }

  void snr(int lane, int[] listed, int count, double[] out) {
    if (hasFaded(lane)) {
      float[] gains = links.gains();
      int step = links.rbStep();
      for (int i = 0; i < count; i++) {
        out[i] = gains[listed[i] * step + lane];
      }
    } else {
      Arrays.fill(out, 0, count, meanSnrs[lane]);
    }
  }

  private boolean hasFaded(int lane) {
    return ((faded >>> lane) & 1) != 0;
  }

  void noiseRise(int lane, double[] perRb) {
    for (int rb = 0; rb < bands; rb++) {
      perRb[rb] = 1.0 + received[rb * LANES + lane];
    }
  }

  void noiseRise(int lane, int[] listed, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = 1.0 + received[listed[i] * LANES + lane];
    }
  }
}
