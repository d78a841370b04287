package org.cnoma.channel.physical;

import static org.cnoma.channel.fading.FadedLinks.LANES;

import java.util.List;
import java.util.stream.Stream;
import org.cnoma.channel.Airtime;
import org.cnoma.channel.BandGains;
import org.cnoma.channel.Interference;
import org.cnoma.channel.fading.Fading;
import org.cnoma.engine.VectorChoice;
import org.cnoma.state.ParallelLoop;
import org.jspecify.annotations.Nullable;

/**
 * Sums the interference between the cells of a network, for each {@link UserBlock} and RB.
 *
 * <p>In each half of a TTI, {@link Senders} lists who is sending, and each {@link RegionSenders}
 * picks out those whom its region hears. Every block then sums their mean gains, and adds fast
 * fading for the strong base stations and relays.
 */
final class NetworkInterference implements Interference, BandGains {
  private static final long SUMS_BEFORE_VECTORS = 2_000_000;

  private final PhysicalModel model;
  private final PlacedUsers users;
  private final @Nullable Fading fading;
  private final Senders senders;
  private final List<RegionSenders> regions;
  private final Terms fadedCells;
  private final float[] zeros = new float[LANES];
  private final VectorChoice<RowSums> choice =
      new VectorChoice<>(RowSums.class, new ScalarRowSums(), "VectorRowSums", SUMS_BEFORE_VECTORS);
  private final ParallelLoop.Body listSenders;
  private final ParallelLoop.Body sumBlock = this::sumBlock;
  private RowSums sums = choice.next(0);
  private ParallelLoop loop = ParallelLoop.SERIAL;
  private List<Workspace> workspaces;

  /** One thread's scratch space. */
  static final class Workspace {
    final D2dLinks links;
    final int[] rbs;
    final double[] fading;

    private final float[] partLoad = new float[LANES];
    private final float[] unfaded = new float[LANES];

    private Workspace(D2dLinks links, int rbCount) {
      this.links = links;
      rbs = new int[rbCount];
      fading = new double[rbCount];
    }
  }

  NetworkInterference(PhysicalModel model, PlacedUsers users, @Nullable Fading fading) {
    this.model = model;
    this.users = users;
    this.fading = fading;
    int rbs = model.linkBudget().carrier().resourceBlocks();
    List<Region> all = users.regions();
    senders = new Senders(model.layout().cells(), rbs, all.size());
    regions = all.stream().map(region -> new RegionSenders(region, all, users, senders)).toList();
    fadedCells =
        BaseStationInterference.fadedTerms(model.fadedCells(), rbs, model.hasFlatDownlinks(fading));
    listSenders = (region, thread) -> regions.get(region).read(senders);
    workspaces = List.of(newWorkspace());
  }

  void useThreads(ParallelLoop threads) {
    loop = threads;
    workspaces = Stream.generate(this::newWorkspace).limit(threads.threads()).toList();
  }

  /** Updates the cached relay gains after a user has joined or left. */
  void update(PlacedUser user) {
    for (int i = 0; i < regions.size(); i++) {
      users.regions().get(i).relayRows.forget(user.userIndex);
    }
    UserBlock block = user.block();
    block.relays.update(user.lane, block.region.relayRows, workspaces.get(0).links);
  }

  @Override
  public void onAir(Airtime airtime) {
    sums = choice.next((long) users.blocks().size() * LANES * senders.rbs);
    senders.read(airtime, users);
    loop.run(regions.size(), listSenders);
    loop.run(users.blocks().size(), sumBlock);
  }

  @Override
  public void noiseRise(int userIndex, double[] perRb) {
    PlacedUser user = users.get(userIndex);
    user.block().noiseRise(user.lane, perRb);
  }

  @Override
  public void noiseRise(int userIndex, int[] bands, int count, double[] out) {
    PlacedUser user = users.get(userIndex);
    user.block().noiseRise(user.lane, bands, count, out);
  }

  @Override
  public void snr(int userIndex, int[] bands, int count, double[] out) {
    PlacedUser user = users.get(userIndex);
    user.block().snr(user.lane, bands, count, out);
  }

  private void sumBlock(int index, int thread) {
    UserBlock block = users.blocks().get(index);
    if (block.userCount() == 0) {
      return;
    }
    Workspace work = workspaces.get(thread);
    RegionSenders heard = regions.get(block.region.index);
    block.relays.catchUp(block.region.relayRows, work.links);
    sumRbs(block, heard, work);
    block.baseStations.addFadedAtPartLoad(senders, sums, block.received);
    for (int i = 0; fading != null && i < heard.burstCount; i++) {
      if (block.relays.mayFade(heard.burstRows[i], senders.burstWatts[heard.bursts[i]])) {
        block.relays.fadeStrong(senders, heard.bursts[i], heard.burstRows[i], work, block.received);
      }
    }
  }

  /**
   * Sums the mean gains on every RB. On RBs on which all base stations send, it also adds the faded
   * interferers. An RB with the same senders as the one before reuses that RB's sums.
   */
  private void sumRbs(UserBlock block, RegionSenders heard, Workspace work) {
    BaseStationInterference baseStations = block.baseStations;
    for (int rb = 0; rb < senders.rbs; rb++) {
      boolean fullLoad = senders.atFullLoad(rb);
      if (!fullLoad && senders.baseStationsChangeAt(rb)) {
        float[] far = zeros;
        if (heard.farShares[rb] > 0) {
          far = work.partLoad;
          baseStations.writeFarCells(heard.farShares[rb], far);
        }
        sums.addUnweighted(far, baseStations.meanGains, heard.baseStations, rb, work.partLoad, 0);
      }
      if (senders.sendersChangeAt(rb)) {
        float[] first = fullLoad ? baseStations.fullLoad : work.partLoad;
        sums.add(first, block.relays.gains(), heard.relays, rb, work.unfaded, 0);
      }
      if (fullLoad) {
        sums.addUnweighted(
            work.unfaded, block.links.gains(), fadedCells, rb, block.received, rb * LANES);
      } else {
        System.arraycopy(work.unfaded, 0, block.received, rb * LANES, LANES);
      }
    }
  }

  private Workspace newWorkspace() {
    return new Workspace(new D2dLinks(users, model, fading), senders.rbs);
  }
}
