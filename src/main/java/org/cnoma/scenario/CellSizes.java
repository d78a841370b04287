package org.cnoma.scenario;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.Channel;
import org.cnoma.channel.ChannelModel;
import org.cnoma.channel.Stay;
import org.cnoma.mac.CellSize;
import org.cnoma.network.UserGroup;
import org.cnoma.state.Seed;

/**
 * Estimates the most users that a cell may have at one time, under any seed. Plug-ins such as
 * learning agents size their inputs by it.
 */
final class CellSizes {
  /** A network with no more users than this is taken to have all of them in one cell. */
  private static final int FEW_USERS = 64;

  /** In a larger network, a cell is taken to have at most this many times the mean. */
  private static final int MOST_OVER_MEAN = 4;

  /** A Poisson count of mean m exceeds m + 6 sqrt(m) + 6 less than once in 10^9 times. */
  private static final int DEVIATIONS = 6;

  /**
   * If the mean stay is at most this long, the cell is sized for the steady state even in a short
   * run. An agent that learns on short episodes then gets inputs of the same size in a long run.
   */
  private static final double SHORT_STAY_SECONDS = 60;

  private CellSizes() {}

  static CellSize of(ChannelModel model, List<UserGroup> groups, Carrier carrier, double seconds) {
    double all = groups.stream().mapToDouble(group -> mostUsers(group, seconds)).sum();
    double users =
        all <= FEW_USERS
            ? all
            : Math.min(all, Math.max(FEW_USERS, MOST_OVER_MEAN * all / cellsOf(model)));
    return new CellSize((int) Math.ceil(Math.max(1, users)), carrier.resourceBlocks());
  }

  private static double mostUsers(UserGroup group, double seconds) {
    if (!group.stays().isEmpty()) {
      // A user is present for whole TTIs, so two stays that nearly meet can overlap in one TTI.
      return Math.min(
          group.stays().size(), 2 * Stay.mostAtOnce(group.stays(), Double.POSITIVE_INFINITY));
    }
    double stay = group.meanStaySeconds();
    double mean =
        group.arrivalsPerSecond() * (stay <= SHORT_STAY_SECONDS ? stay : Math.min(seconds, stay));
    return group.count() + (mean > 0 ? mean + DEVIATIONS * (Math.sqrt(mean) + 1) : 0);
  }

  private static int cellsOf(ChannelModel model) {
    Channel channel = model.create(Seed.of(0, 0));
    int cells = channel.cells();
    if (channel instanceof Closeable closeable) {
      try {
        closeable.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return cells;
  }
}
