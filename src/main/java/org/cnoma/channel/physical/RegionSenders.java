package org.cnoma.channel.physical;

import static org.cnoma.channel.fading.FadedLinks.LANES;

import java.util.Arrays;
import java.util.List;

/**
 * Lists the base stations and relays that one {@link Region} hears in half a TTI, as {@link Terms}
 * that each of its blocks then sums.
 */
final class RegionSenders {
  // Limits on the cached gains from relays to users, over the whole network: how many are allocated
  // in advance, and how many may be kept before the cache is cleared.
  private static final int RESERVED_GAINS = 16_000_000;
  private static final int MAX_KEPT_GAINS = 64_000_000;

  /**
   * The near base stations that send. They are listed only on RBs on which some base station is
   * silent, and on which the sending base stations differ from those of the RB before.
   */
  final Terms baseStations;

  /** On the same RBs as {@link #baseStations}: the share of the far base stations that send. */
  final float[] farShares;

  /**
   * The relays that send, weighted by their watts. They are listed only on RBs whose senders differ
   * from those of the RB before.
   */
  final Terms relays;

  // The bursts (see Senders) that the region hears, and the row of each burst's relay.
  int[] bursts;
  int[] burstRows;
  int burstCount;

  private final Region region;
  private final List<Region> regions;
  private final PlacedUsers users;

  RegionSenders(Region region, List<Region> regions, PlacedUsers users, Senders senders) {
    this.region = region;
    this.regions = regions;
    this.users = users;
    baseStations = new Terms(senders.rbs, region.nearCells.length, region.nearCells.length * LANES);
    farShares = new float[senders.rbs];
    relays = new Terms(senders.rbs, region.nearCells.length, 0);
    bursts = new int[region.nearCells.length * senders.rbs];
    burstRows = new int[bursts.length];
  }

  void read(Senders senders) {
    if (region.relayRows.count() > mostRows()) {
      region.forgetRelays();
    }
    for (int rb = 0; rb < senders.rbs; rb++) {
      relays.clear(rb);
      if (senders.baseStationsChangeAt(rb) && !senders.atFullLoad(rb)) {
        listBaseStations(senders, rb);
      }
    }
    burstCount = 0;
    for (int near : region.nearRegions) {
      for (int burst = senders.firstBursts[near];
          burst != Senders.NO_BURST;
          burst = senders.nextBursts[burst]) {
        listBurst(burst);
      }
    }
    // These look-ups often miss the cache. In a loop of their own, the processor can overlap them.
    for (int i = 0; i < burstCount; i++) {
      burstRows[i] = region.relayRows.find(senders.burstRelays[bursts[i]]);
    }
    for (int i = 0; i < burstCount; i++) {
      if (burstRows[i] == RelayRows.NONE) {
        burstRows[i] = rowOf(senders.burstRelays[bursts[i]]);
      }
      addTerms(senders, bursts[i], burstRows[i]);
    }
    for (int rb = 0; rb < senders.rbs; rb++) {
      relays.finish(rb);
    }
    for (int i = 0; i < region.blocks.size(); i++) {
      region.blocks.get(i).relays.prepare(region.relayRows.capacity());
    }
  }

  private void listBaseStations(Senders senders, int rb) {
    int[] nearCells = region.nearCells;
    baseStations.clear(rb);
    for (int near = 0; near < nearCells.length; near++) {
      baseStations.addIf(senders.sends(nearCells[near], rb), rb, near * LANES);
    }
    int farSending = senders.baseStationCounts[rb] - baseStations.end(rb) + baseStations.start(rb);
    farShares[rb] = farSending == 0 ? 0 : (float) farSending / (senders.cells - nearCells.length);
    baseStations.finish(rb);
  }

  private void listBurst(int burst) {
    if (burstCount == bursts.length) {
      bursts = Arrays.copyOf(bursts, 2 * burstCount);
      burstRows = Arrays.copyOf(burstRows, 2 * burstCount);
    }
    bursts[burstCount++] = burst;
  }

  private void addTerms(Senders senders, int burst, int row) {
    for (int word = 0; word < senders.words; word++) {
      int bits = senders.burstRbs[burst * senders.words + word] & senders.senderChanges[word];
      for (; bits != 0; bits &= bits - 1) {
        int rb = word * Integer.SIZE + Integer.numberOfTrailingZeros(bits);
        relays.add(rb, row * LANES, senders.burstWatts[burst]);
      }
    }
  }

  private int rowOf(int relay) {
    RelayRows rows = region.relayRows;
    int row = rows.find(relay);
    if (row != RelayRows.NONE) {
      return row;
    }
    if (!rows.hasRoomFor(relay)) {
      int reserved = Math.min(nearUsers(), RESERVED_GAINS / users.capacity());
      rows.reserve(Math.max(reserved, rows.count() + rows.count() / 2 + 1), users.capacity());
    }
    return rows.add(users.get(relay));
  }

  /**
   * The number of rows above which the cache is cleared. Rows of relays that have left are not
   * reused, so even a small network can reach it.
   */
  private int mostRows() {
    return Math.min(2 * users.capacity(), MAX_KEPT_GAINS / Math.max(1, users.capacity()));
  }

  private int nearUsers() {
    return Arrays.stream(region.nearRegions)
        .flatMap(near -> regions.get(near).blocks.stream().mapToInt(UserBlock::userCount))
        .sum();
  }
}
