package org.cnoma.channel.physical;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cnoma.channel.Antenna;
import org.cnoma.channel.BandGains;
import org.cnoma.channel.Channel;
import org.cnoma.channel.D2dChannel;
import org.cnoma.channel.Interference;
import org.cnoma.channel.Placement;
import org.cnoma.channel.SpatialChannel;
import org.cnoma.channel.Spreads;
import org.cnoma.channel.fading.FadedLinks;
import org.cnoma.channel.fading.Fading;
import org.cnoma.channel.mobility.Mobility;
import org.cnoma.channel.propagation.Decibels;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.ParallelLoop;
import org.cnoma.state.RunningPlugins;
import org.cnoma.state.Seed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * The channel of a network with sites and user positions.
 *
 * <p>Positions, mean gains and serving cells change once in each update period, for all users at
 * once. Fading changes in every TTI. A checkpoint holds only the users, because all gains can be
 * computed again from them.
 */
final class PhysicalChannel implements Channel, Checkpointed {
  private final PhysicalModel model;
  private final PlacedUsers users;
  private final UserMover mover;
  private final D2dChannel d2d;
  private final @Nullable Fading fading;

  /**
   * Null unless fading is clustered, in which case {@link #fading} serves only the links between
   * users.
   */
  private final @Nullable ClusteredLinks clustered;

  private final int bands;

  /**
   * For each group, how many nodes of its movement file have been given to users. Groups that share
   * a file count together.
   */
  private final int[] nodesTaken;

  private final CellPairs cellPairs;
  private final @Nullable NetworkInterference interference;
  private final ParallelLoop.Body measureBlock = this::measureBlock;
  private final ParallelLoop.Body fadeBlock = this::fadeBlock;
  private ParallelLoop loop = ParallelLoop.SERIAL;

  /** Whether the latest moves have changed anybody's gains or cell. Any thread may set it. */
  private boolean anyChanged;

  // By user index.
  private double[] selfInterference = new double[0];
  private int[] servingCells = new int[0];

  PhysicalChannel(PhysicalModel model, Seed seed, RunningPlugins plugins) {
    this.model = model;
    mover = new UserMover(model, seed, plugins);
    fading =
        model.fading().map(chosen -> chosen.create(seed.child("fading"), plugins)).orElse(null);
    boolean flat = model.hasFlatDownlinks(fading);
    bands = flat && cells() == 1 ? 1 : model.linkBudget().carrier().resourceBlocks();
    users =
        new PlacedUsers(
            Region.of(model.layout(), model.approximation().nearSites()),
            region -> new UserBlock(region, model, bands, flat));
    clustered = mover.clustered().map(rays -> new ClusteredLinks(rays, model, users)).orElse(null);
    cellPairs = new CellPairs(users, cells());
    interference = cells() > 1 ? new NetworkInterference(model, users, fading) : null;
    d2d = newD2dChannel();
    nodesTaken = new int[model.groups().size()];
  }

  @Override
  public void advance(long tti) {
    users.goTo(tti);
    if (model.moves() && tti % model.updateTtis() == 0) {
      moveUsers(tti);
    }
    if (clustered != null) {
      clustered.expect();
    }
    if (fading != null) {
      int blocks = users.blocks().size();
      fading.expect(blocks * FadedLinks.LANES * (1 + model.fadedCells()));
      loop.run(blocks, fadeBlock);
    }
  }

  @Override
  public void snr(int userIndex, double[] perBand) {
    PlacedUser user = users.get(userIndex);
    user.block().snr(user.lane, perBand);
  }

  @Override
  public double d2dGain(int from, int to) {
    return d2d.gain(from, to);
  }

  @Override
  public void d2dGainToUsers(int from, int[] to, int count, double[] out, int offset) {
    d2d.gainToUsers(from, to, count, out, offset);
  }

  @Override
  public void d2dGainOnBands(int from, int to, int[] bands, int count, double[] out) {
    d2d.gainOnBands(from, to, bands, count, out);
  }

  @Override
  public D2dChannel newD2dChannel() {
    return new D2dReader(cellPairs, new D2dLinks(users, model, fading), fading);
  }

  @Override
  public double selfInterference(int userIndex) {
    return selfInterference[userIndex];
  }

  @Override
  public int bands() {
    return bands;
  }

  @Override
  public boolean spreadsRelayPower() {
    return true;
  }

  @Override
  public boolean allowsThreads() {
    return true;
  }

  @Override
  public void useThreads(ParallelLoop threads) {
    loop = threads;
    if (clustered != null) {
      clustered.useThreads(threads.threads());
    }
    if (interference != null) {
      interference.useThreads(threads);
    }
  }

  @Override
  public int cells() {
    return model.layout().cells();
  }

  @Override
  public int servingCell(int userIndex) {
    return servingCells[userIndex];
  }

  @Override
  public void addUser(int userIndex, int ue, int group) {
    Mobility mobility = model.groups().get(group).mobility();
    int node = nodesTaken[group];
    for (int other = 0; other < nodesTaken.length; other++) {
      if (model.groups().get(other).mobility().equals(mobility)) {
        nodesTaken[other]++;
      }
    }
    add(mover.enter(new PlacedUser.Identity(userIndex, ue, group, node), users.tti() + 1));
  }

  @Override
  public void removeUser(int userIndex) {
    PlacedUser user = users.get(userIndex);
    users.remove(user);
    cellPairs.forget(userIndex);
    if (interference != null) {
      interference.update(user);
    }
  }

  @Override
  public Optional<BandGains> bandGains() {
    return Optional.ofNullable(interference);
  }

  @Override
  public Optional<Interference> interference() {
    return Optional.ofNullable(interference);
  }

  @Override
  public Optional<SpatialChannel> spatial() {
    return Optional.<SpatialChannel>ofNullable(clustered)
        .filter(links -> !links.ports().isSingle());
  }

  @Override
  public Optional<Spreads> spreads(int userIndex) {
    return Optional.ofNullable(clustered).map(links -> links.spreads(users.get(userIndex)));
  }

  @Override
  public boolean hasRays() {
    return clustered != null;
  }

  @Override
  public Optional<Placement> placement(int userIndex) {
    PlacedUser user = users.get(userIndex);
    double gain = user.cellGains[user.cell];

    return Optional.of(
        new Placement(
            user.trajectory.position().x,
            user.trajectory.position().y,
            user.terminal.heightMetres(),
            -Decibels.of(gain),
            Decibels.of(model.linkBudget().snr(gain) / user.fullLoadNoiseRise),
            Decibels.of(gain / user.otherCellsGain)));
  }

  @Override
  public Optional<Antenna> antenna(int cell) {
    return Optional.of(model.layout().antenna(cell));
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("tti", users.tti());
    out.putInts("nodes_taken", nodesTaken);
    List<PlacedUser> present = users.present();
    out.putList(
        "users",
        present.size(),
        (item, i) -> {
          PlacedUser user = present.get(i);
          item.putLong("user_index", user.userIndex);
          item.putLong("ue", user.ue);
          item.putLong("group", user.group);
          item.putLong("node", user.node);
          mover.save(user, item);
        });
  }

  @Override
  public void restore(StateReader in) throws IOException {
    users.present().forEach(user -> removeUser(user.userIndex));
    users.goTo(in.getLong("tti"));
    in.readInts("nodes_taken", nodesTaken);
    for (StateReader item : in.list("users")) {
      PlacedUser.Identity identity =
          new PlacedUser.Identity(
              item.getInt("user_index"),
              item.getInt("ue"),
              item.getInt("group"),
              item.getInt("node"));
      add(mover.restore(identity, item));
    }
  }

  PlacedUser user(int userIndex) {
    return users.get(userIndex);
  }

  private void add(PlacedUser user) {
    users.add(user);
    if (servingCells.length < users.capacity()) {
      selfInterference = Arrays.copyOf(selfInterference, users.capacity());
      servingCells = Arrays.copyOf(servingCells, users.capacity());
      cellPairs.resize(servingCells);
    }
    selfInterference[user.userIndex] =
        model.groups().get(user.group).selfInterferenceGain() / model.linkBudget().noiseWatts();
    place(user);
    if (interference != null) {
      interference.update(user);
    }
  }

  private void place(PlacedUser user) {
    servingCells[user.userIndex] = user.cell;
    user.fadedAt = PlacedUser.NOT_FADED;
    user.block().place(user);
  }

  private void moveUsers(long tti) {
    for (int userIndex = 0; userIndex < users.indexCount(); userIndex++) {
      PlacedUser user = users.find(userIndex);
      if (user != null) {
        mover.move(user, tti);
      }
    }
    anyChanged = false;
    loop.run(users.blocks().size(), measureBlock);
    if (anyChanged) {
      cellPairs.forgetAll();
      for (int i = 0; i < users.regions().size(); i++) {
        users.regions().get(i).forgetRelays();
      }
      changeRegions();
    }
  }

  private void changeRegions() {
    for (int userIndex = 0; userIndex < users.indexCount(); userIndex++) {
      PlacedUser user = users.find(userIndex);
      if (user != null && users.hasLeftItsRegion(user)) {
        UserBlock left = user.block();
        int lane = user.lane;
        users.remove(user);
        users.add(user);
        user.block().copyInterference(user.lane, left, lane);
        place(user);
      }
    }
  }

  private void measureBlock(int index, int thread) {
    UserBlock block = users.blocks().get(index);
    for (int lane = 0; lane < block.lanes(); lane++) {
      PlacedUser user = block.find(lane);
      if (user != null && mover.measure(user, users.tti(), thread)) {
        place(user);
        anyChanged = true;
      }
    }
  }

  private void fadeBlock(int index, int thread) {
    UserBlock block = users.blocks().get(index);
    if (clustered != null) {
      clustered.fade(block, thread);
    } else {
      block.fade(Objects.requireNonNull(fading), users.tti());
    }
  }
}
