package org.cnoma.channel.physical;

import static org.cnoma.channel.fading.FadedLinks.LANES;

import org.cnoma.channel.fading.FadedLinks;

/**
 * What a block's users receive from the base stations of other cells, over their noise. The
 * strongest few have fast fading, and all others their mean gain.
 */
final class BaseStationInterference {
  private static final int FIRST_LINK = UserBlock.SERVING_LINK + 1;

  // Mean gains, without the cell that serves a user and without those that fade: a row for each
  // near cell and a last one of zeros, the sum of the far cells, and the sum of all.
  final float[] meanGains;
  private final float[] farCells = new float[LANES];
  final float[] fullLoad = new float[LANES];

  private final LinkBudget linkBudget;
  private final int[] nearCells;
  private final FadedLinks links;

  /** By rank of strength and then by lane: the cells that fade. */
  private final int[][] fadedCells;

  // Scratch space, by cell and by lane.
  private final float[] snrs;
  private final int[] switches = new int[LANES];

  BaseStationInterference(PhysicalModel model, int[] nearCells, FadedLinks links) {
    linkBudget = model.linkBudget();
    this.nearCells = nearCells;
    this.links = links;
    meanGains = new float[(nearCells.length + 1) * LANES];
    fadedCells = new int[model.fadedCells()][LANES];
    snrs = new float[model.layout().cells()];
  }

  /** The faded links as the terms of a sum, which are the same in every block. */
  static Terms fadedTerms(int fadedCells, int rbs, boolean flat) {
    FadedLinks links = new FadedLinks(FIRST_LINK + fadedCells, rbs, flat);
    Terms terms = new Terms(rbs, fadedCells, links.zeroRow());
    for (int rb = 0; rb < rbs; rb++) {
      for (int rank = 0; rank < fadedCells; rank++) {
        terms.add(rb, links.row(FIRST_LINK + rank, rb), 1);
      }
      terms.finish(rb);
    }
    return terms;
  }

  /** Takes a user's latest gains and cell. */
  void place(PlacedUser user) {
    for (int cell = 0; cell < snrs.length; cell++) {
      snrs[cell] = cell == user.cell ? 0 : (float) linkBudget.snr(user.cellGains[cell]);
    }
    for (int rank = 0; rank < fadedCells.length; rank++) {
      int strongest = strongestCell();
      snrs[strongest] = 0;
      fadedCells[rank][user.lane] = strongest;
      user.describeLink(strongest, linkBudget, links, FIRST_LINK + rank);
    }
    fullLoad[user.lane] = sumOfCells();
    for (int near = 0; near < nearCells.length; near++) {
      meanGains[near * LANES + user.lane] = snrs[nearCells[near]];
      snrs[nearCells[near]] = 0;
    }
    farCells[user.lane] = sumOfCells();
  }

  /** The cell that has a rank, from 0, among the strongest other cells of a lane's user. */
  int fadedCell(int rank, int lane) {
    return fadedCells[rank][lane];
  }

  /** Writes what the far cells bring if this share of them sends. */
  void writeFarCells(float share, float[] row) {
    for (int lane = 0; lane < LANES; lane++) {
      row[lane] = share * farCells[lane];
    }
  }

  /** Adds the faded links on the RBs on which some base stations are silent, to rows by RB. */
  void addFadedAtPartLoad(Senders senders, RowSums sums, float[] received) {
    for (int word = 0; word < senders.words; word++) {
      int firstRb = word * Integer.SIZE;
      int count = Math.min(Integer.SIZE, senders.rbs - firstRb);
      int fullRbs = senders.fullLoad[word];
      for (int rank = 0; Integer.bitCount(fullRbs) < count && rank < fadedCells.length; rank++) {
        int[] cells = fadedCells[rank];
        for (int lane = 0; lane < LANES; lane++) {
          switches[lane] = senders.baseStations[cells[lane] * senders.words + word] & ~fullRbs;
        }
        int row = links.row(FIRST_LINK + rank, firstRb);
        sums.addSwitched(
            switches, count, links.gains(), row, links.rbStep(), received, firstRb * LANES);
      }
    }
  }

  private int strongestCell() {
    int strongest = 0;
    float highest = snrs[0];
    for (int cell = 1; cell < snrs.length; cell++) {
      if (snrs[cell] > highest) {
        highest = snrs[cell];
        strongest = cell;
      }
    }
    return strongest;
  }

  private float sumOfCells() {
    double total = 0;
    for (float snr : snrs) {
      total += snr;
    }
    return (float) total;
  }
}
