package org.cnoma.channel.physical;

import static org.cnoma.channel.fading.FadedLinks.LANES;

import java.util.Arrays;
import org.cnoma.channel.fading.FadedLinks;
import org.cnoma.channel.fading.Fading;
import org.jspecify.annotations.Nullable;

/**
 * Up to 32 users of one region, each in a lane, whose gains are worked out together. Blocks are
 * worked on side by side, and no gain depends on a user's block or lane.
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

  // By lane and then by band, as receivers read them.
  private final double[] snrs;
  private final double[] noiseRises;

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
    snrs = new double[LANES * bands];
    noiseRises = new double[cells > 1 ? LANES * bands : 0];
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
    user.sitIn(this, lane);
  }

  void remove(PlacedUser user) {
    taken &= ~(1 << user.lane);
    users[user.lane] = null;
  }

  /** Takes a user's latest mean gains and cell. */
  void place(PlacedUser user) {
    int start = user.lane * bands;
    Arrays.fill(snrs, start, start + bands, linkBudget.snr(user.cellGains[user.cell]));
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
      takeFadedSnrs();
    }
  }

  /** Takes the SNRs from the gains of the serving links. */
  void takeFadedSnrs() {
    if (links.rbStep() == 0) {
      for (int lane = 0; lane < lanes(); lane++) {
        Arrays.fill(snrs, lane * bands, (lane + 1) * bands, links.gains()[lane]);
      }
    } else {
      turn(links.gains(), 0, snrs);
    }
  }

  /** Takes the interference over noise, in a row for each RB. */
  void receive(float[] interference) {
    turn(interference, 1, noiseRises);
  }

  void snr(int lane, double[] perBand) {
    System.arraycopy(snrs, lane * bands, perBand, 0, bands);
  }

  void noiseRise(int lane, double[] perRb) {
    System.arraycopy(noiseRises, lane * bands, perRb, 0, bands);
  }

  /** Turns rows by band into rows by lane, and adds a constant. */
  private void turn(float[] byBand, double constant, double[] byLane) {
    int lanes = lanes();
    int count = bands;
    for (int lane = 0; lane < lanes; lane += 4) {
      int start = lane * count;
      for (int band = 0; band < count; band++) {
        int from = band * LANES + lane;
        byLane[start + band] = constant + byBand[from];
        byLane[start + count + band] = constant + byBand[from + 1];
        byLane[start + 2 * count + band] = constant + byBand[from + 2];
        byLane[start + 3 * count + band] = constant + byBand[from + 3];
      }
    }
  }
}
