package org.cnoma.channel.physical;

import java.util.Arrays;
import org.cnoma.channel.Airtime;

/**
 * An {@link Airtime} in the form that the interference sums need.
 *
 * <p>A set of RBs is stored as {@link #words} ints, in which RB r is bit r % 32 of word r / 32. A
 * burst is the set of RBs on which one relay sends with one power.
 */
final class Senders {
  static final int NO_BURST = -1;

  final int cells;
  final int rbs;
  final int words;

  /** By cell and then by word: the RBs on which its base station sends. */
  final int[] baseStations;

  /** By RB: how many base stations send. */
  final int[] baseStationCounts;

  // Three sets of RBs: those on which all base stations send, those whose sending base stations
  // differ from the RB before, and those whose senders of any kind differ from it. An RB without
  // such a change reuses the sums of the RB before.
  final int[] fullLoad;
  private final int[] baseStationChanges;
  final int[] senderChanges;

  // By burst: the relay's user index, its watts on each RB, and the words of its set of RBs.
  int[] burstRelays;
  float[] burstWatts;
  int[] burstRbs;

  // The bursts of each region's relays form a linked list, in the order of their cells.
  final int[] firstBursts;
  int[] nextBursts;
  private final int[] lastBursts;
  private int bursts;

  Senders(int cells, int rbs, int regions) {
    this.cells = cells;
    this.rbs = rbs;
    words = (rbs + Integer.SIZE - 1) / Integer.SIZE;
    baseStations = new int[cells * words];
    baseStationCounts = new int[rbs];
    fullLoad = new int[words];
    baseStationChanges = new int[words];
    senderChanges = new int[words];
    burstRelays = new int[cells * rbs];
    burstWatts = new float[cells * rbs];
    burstRbs = new int[cells * rbs * words];
    nextBursts = new int[cells * rbs];
    firstBursts = new int[regions];
    lastBursts = new int[regions];
  }

  void read(Airtime airtime, PlacedUsers users) {
    Arrays.fill(baseStationCounts, 0);
    Arrays.fill(fullLoad, -1);
    Arrays.fill(baseStationChanges, 0);
    Arrays.fill(senderChanges, 0);
    Arrays.fill(firstBursts, NO_BURST);
    Arrays.fill(burstRbs, 0, bursts * words, 0);
    bursts = 0;
    for (int cell = 0; cell < cells; cell++) {
      readBaseStation(cell, airtime.baseStation(cell));
      readRelays(airtime.relayIndexes(cell), airtime.relayWatts(cell), users);
    }
    baseStationChanges[0] |= 1;
    for (int burst = 0; burst < bursts; burst++) {
      markEdges(burstRbs, burst * words, senderChanges);
    }
    for (int word = 0; word < words; word++) {
      senderChanges[word] |= baseStationChanges[word];
    }
  }

  boolean atFullLoad(int rb) {
    return baseStationCounts[rb] == cells;
  }

  boolean baseStationsChangeAt(int rb) {
    return bit(baseStationChanges, 0, rb) != 0;
  }

  boolean sendersChangeAt(int rb) {
    return bit(senderChanges, 0, rb) != 0;
  }

  /** 1 if the cell's base station sends on the RB, and 0 if not. */
  int sends(int cell, int rb) {
    return bit(baseStations, cell * words, rb);
  }

  /** Lists a burst's RBs, and says how many they are. */
  int listRbs(int burst, int[] list) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      for (int bits = burstRbs[burst * words + word]; bits != 0; bits &= bits - 1) {
        list[count++] = word * Integer.SIZE + Integer.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  /** An RB's bit in the set at {@code start}. Java takes the shift distance modulo 32. */
  private static int bit(int[] sets, int start, int rb) {
    return (sets[start + (rb >>> 5)] >>> rb) & 1;
  }

  private void readBaseStation(int cell, double[] sending) {
    for (int word = 0; word < words; word++) {
      int bits = 0;
      int end = Math.min(rbs, (word + 1) * Integer.SIZE);
      for (int rb = word * Integer.SIZE; rb < end; rb++) {
        int on = (int) sending[rb];
        baseStationCounts[rb] += on;
        bits |= on << rb;
      }
      baseStations[cell * words + word] = bits;
      fullLoad[word] &= bits;
    }
    markEdges(baseStations, cell * words, baseStationChanges);
  }

  /** Marks in {@code edges} each RB whose bit in a set differs from that of the RB before. */
  private void markEdges(int[] sets, int start, int[] edges) {
    int carry = 0;
    for (int word = 0; word < words; word++) {
      int bits = sets[start + word];
      edges[word] |= bits ^ ((bits << 1) | carry);
      carry = bits >>> (Integer.SIZE - 1);
    }
  }

  private void readRelays(int[] relays, double[] watts, PlacedUsers users) {
    int firstOfCell = bursts;
    for (int at = 0; at < relays.length; at++) {
      if (relays[at] != Airtime.NO_RELAY && watts[at] > 0) {
        int rb = at < rbs ? at : at % rbs;
        int burst = bursts - 1;
        while (burst >= firstOfCell
            && (burstRelays[burst] != relays[at] || burstWatts[burst] != (float) watts[at])) {
          burst--;
        }
        if (burst < firstOfCell) {
          burst = startBurst(users.get(relays[at]), (float) watts[at]);
        }
        burstRbs[burst * words + (rb >>> 5)] |= 1 << rb;
      }
    }
  }

  private int startBurst(PlacedUser relay, float watts) {
    if (bursts == burstRelays.length) {
      burstRelays = Arrays.copyOf(burstRelays, 2 * bursts);
      burstWatts = Arrays.copyOf(burstWatts, 2 * bursts);
      burstRbs = Arrays.copyOf(burstRbs, 2 * bursts * words);
      nextBursts = Arrays.copyOf(nextBursts, 2 * bursts);
    }
    int burst = bursts++;
    int region = relay.block().region.index;
    burstRelays[burst] = relay.userIndex;
    burstWatts[burst] = watts;
    nextBursts[burst] = NO_BURST;
    if (firstBursts[region] == NO_BURST) {
      firstBursts[region] = burst;
    } else {
      nextBursts[lastBursts[region]] = burst;
    }
    lastBursts[region] = burst;
    return burst;
  }
}
