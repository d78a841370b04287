package org.cnoma.channel.physical;

import org.cnoma.channel.Ports;
import org.cnoma.channel.SpatialChannel;
import org.cnoma.channel.Spreads;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.channel.clustered.ClusteredFading;
import org.cnoma.channel.clustered.ClusteredModel;
import org.cnoma.channel.fading.FadedLinks;

/**
 * The users' links from their serving cells and from the strongest other cells, under clustered
 * fading.
 *
 * <p>With one port at each end, the power gains of all these links go into the {@link FadedLinks},
 * as under any other fading. With more ports, only the serving link's gain from port 0 does. The
 * gains of the interfering links then stay zero, so the interference sums leave their cells out,
 * and receivers use their matrices instead.
 */
final class ClusteredLinks implements SpatialChannel {
  private final ClusteredFading fading;
  private final ClusteredModel model;
  private final PlacedUsers users;
  private final LinkBudget linkBudget;
  private final int links;
  private final int linksWithGains;

  ClusteredLinks(ClusteredFading fading, PhysicalModel physical, PlacedUsers users) {
    this.fading = fading;
    this.users = users;
    model = fading.model();
    linkBudget = physical.linkBudget();
    links = 1 + physical.fadedCells();
    linksWithGains = model.ports().isSingle() ? links : 1;
  }

  void useThreads(int threads) {
    fading.useThreads(threads);
  }

  /** Announces that all users are about to fade. */
  void expect() {
    fading.expect(users.indexCount() * links);
  }

  /**
   * Updates a block's matrices and gains for this TTI. Threads may call this for different blocks
   * at once.
   */
  void fade(UserBlock block, int thread) {
    boolean changed = false;
    for (int lane = 0; lane < block.lanes(); lane++) {
      PlacedUser user = block.find(lane);
      if (user != null) {
        changed |= fade(user, thread);
      }
    }
    if (changed) {
      block.markAllFaded();
    }
  }

  private boolean fade(PlacedUser user, int thread) {
    double serving = heldWavelengths(user, true);
    double interfering = heldWavelengths(user, false);
    boolean changed = user.fadedAt == PlacedUser.NOT_FADED;
    for (int link = 0; link < links; link++) {
      int cell = link == 0 ? user.cell : user.block().baseStations.fadedCell(link - 1, user.lane);
      double snr = linkBudget.snr(user.cellGains[cell]);
      changed |=
          fading.update(user.rays(), link, cell, snr, link == 0 ? serving : interfering, thread);
    }
    if (changed) {
      user.fadedAt = users.tti();
      for (int link = 0; link < linksWithGains; link++) {
        writeGains(user, link);
      }
    }
    return changed;
  }

  /**
   * A user's matrices are held for a period of TTIs. This gives the distance that the user has
   * moved by the middle of the current period. Users start their periods in different TTIs, which
   * spreads the work and keeps the periods from lining up with the reports.
   */
  private double heldWavelengths(PlacedUser user, boolean serving) {
    long period = model.holdTtis(user.wavelengthsPerTti(), serving);
    long first = users.tti() - Math.floorMod(users.tti() + (user.key >> 2), period);
    return user.wavelengthsAt(first) + 0.5 * (double) (period - 1) * user.wavelengthsPerTti();
  }

  /** Writes the power from the cell's port 0 on each RB, as a mean over the user's ports. */
  private void writeGains(PlacedUser user, int link) {
    SubbandMatrices matrices = user.rays().matrices(link);
    FadedLinks rows = user.block().links;
    int rbs = linkBudget.carrier().resourceBlocks();
    for (int subband = 0, rb = 0; rb < rbs; subband++) {
      float sum = 0;
      for (int port = 0; port < matrices.rows(); port++) {
        float real = matrices.real()[matrices.start(port, 0) + subband];
        float imaginary = matrices.imaginary()[matrices.start(port, 0) + subband];
        sum += real * real + imaginary * imaginary;
      }
      float mean = sum / matrices.rows();
      for (int end = Math.min(rbs, rb + model.subbandRbs()); rb < end; rb++) {
        rows.gains()[rows.row(link, rb) + user.lane] = mean;
      }
    }
  }

  Spreads spreads(PlacedUser user) {
    return fading.tracker(0).spreads(user.rays(), user.cell);
  }

  @Override
  public Ports ports() {
    return model.ports();
  }

  @Override
  public int subbandRbs() {
    return model.subbandRbs();
  }

  @Override
  public int subbands() {
    return model.subbands();
  }

  @Override
  public int links() {
    return links;
  }

  @Override
  public int cell(int userIndex, int link) {
    return users.get(userIndex).rays().cell(link);
  }

  @Override
  public SubbandMatrices matrices(int userIndex, int link) {
    return users.get(userIndex).rays().matrices(link);
  }

  @Override
  public long changedAt(int userIndex) {
    return users.get(userIndex).fadedAt;
  }
}
