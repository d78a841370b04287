package org.cnoma.channel.physical;

import java.io.IOException;
import java.util.Objects;
import org.cnoma.channel.clustered.UserRays;
import org.cnoma.channel.fading.FadedLinks;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.channel.geometry.SiteLayout;
import org.cnoma.channel.mobility.Trajectory;
import org.cnoma.channel.propagation.Terminal;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.Seed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.jspecify.annotations.Nullable;

/** One user: where it is, and its mean gains from the cells. */
final class PlacedUser implements Checkpointed {
  static final int NO_CELL = -1;
  static final long NOT_FADED = -1;

  final int userIndex;
  final int ue;
  final int group;

  /** The index of the node of a movement file that the user follows. */
  final int node;

  final long key;
  final Terminal terminal;
  final Trajectory trajectory;

  /** By cell: the linear mean gain, which is the inverse of the coupling loss. */
  final double[] cellGains;

  /** By site: whether the link has a line of sight for fading. An indoor user's never has. */
  final boolean[] lineOfSight;

  /** Scratch space. Each user has its own, so that threads can measure different users. */
  final GroundPoint offset = new GroundPoint();

  int nearestSite;

  /** Whether it has moved since its gains were measured. */
  boolean moved;

  // Under clustered fading: its rays, and the TTI in which its faded gains last changed.
  @Nullable UserRays rays;
  long fadedAt = NOT_FADED;

  private @Nullable UserBlock block;
  int lane;

  int cell;

  /** The cell to which a handover is pending, or {@link #NO_CELL}. */
  int candidate = NO_CELL;

  long candidateSinceTti;

  /** The sum of {@link #cellGains} over the cells that do not serve it. */
  double otherCellsGain;

  /** 1 + interference / noise, with all other cells at full power and without fading. */
  double fullLoadNoiseRise;

  // For fading, the user has moved wavelengthsAtZero + tti * wavelengthsPerTti.
  private double wavelengthsAtZero;
  private double wavelengthsPerTti;

  /**
   * What identifies a user. Its terminal and starting position are drawn from this and the seed.
   */
  record Identity(int userIndex, int ue, int group, int node) {}

  PlacedUser(
      Identity identity, long key, Terminal terminal, Trajectory trajectory, SiteLayout layout) {
    this.userIndex = identity.userIndex();
    this.ue = identity.ue();
    this.group = identity.group();
    this.node = identity.node();
    this.key = key;
    this.terminal = terminal;
    this.trajectory = trajectory;
    this.cellGains = new double[layout.cells()];
    this.lineOfSight = new boolean[layout.sites().size()];
  }

  UserBlock block() {
    return Objects.requireNonNull(block);
  }

  UserRays rays() {
    return Objects.requireNonNull(rays);
  }

  void assignLane(UserBlock block, int lane) {
    this.block = block;
    this.lane = lane;
  }

  int strongestCell() {
    int best = 0;
    for (int other = 1; other < cellGains.length; other++) {
      best = cellGains[other] > cellGains[best] ? other : best;
    }
    return best;
  }

  void sumOtherCells(LinkBudget linkBudget) {
    otherCellsGain = 0;
    for (int other = 0; other < cellGains.length; other++) {
      otherCellsGain += other == cell ? 0 : cellGains[other];
    }
    fullLoadNoiseRise = 1 + linkBudget.snr(otherCellsGain);
  }

  /** Enters the link from cell {@code from} into the user's lane of {@code links}. */
  void describeLink(int from, LinkBudget linkBudget, FadedLinks links, int link) {
    boolean los = lineOfSight[from * lineOfSight.length / cellGains.length];
    links.set(link, lane, Seed.mix(key, from), (float) linkBudget.snr(cellGains[from]), los);
  }

  double wavelengthsAt(long tti) {
    return wavelengthsAtZero + (double) tti * wavelengthsPerTti;
  }

  double wavelengthsPerTti() {
    return wavelengthsPerTti;
  }

  /** Changes the wavelengths moved in each TTI, from this TTI on, without a jump in the fading. */
  void setWavelengthsPerTti(double perTti, long tti) {
    wavelengthsAtZero += (double) tti * (wavelengthsPerTti - perTti);
    wavelengthsPerTti = perTti;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.put("trajectory", trajectory);
    out.putLong("cell", cell);
    out.putLong("handover_candidate", candidate);
    out.putLong("candidate_since_tti", candidateSinceTti);
    out.putDouble("wavelengths_at_zero", wavelengthsAtZero);
    out.putDouble("wavelengths_per_tti", wavelengthsPerTti);
    if (rays != null) {
      out.put("rays", rays);
    }
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.restore("trajectory", trajectory);
    cell = in.getInt("cell");
    candidate = in.getInt("handover_candidate");
    candidateSinceTti = in.getLong("candidate_since_tti");
    wavelengthsAtZero = in.getDouble("wavelengths_at_zero");
    wavelengthsPerTti = in.getDouble("wavelengths_per_tti");
    if (rays != null) {
      in.restore("rays", rays);
    }
  }
}
