package org.cnoma.channel.physical;

import static org.cnoma.channel.fading.FadedLinks.LANES;

import org.cnoma.channel.fading.FadedLinks;

/**
 * The interference over noise that the users of a {@link UserBlock} receive from the base stations
 * of other cells. A user's strongest few interferers have fast fading, and the others count with
 * their mean gain.
 */
final class BaseStationInterference {
  private static final int FIRST_LINK = UserBlock.SERVING_LINK + 1;

  // Mean SNRs, without a user's serving cell and its faded interferers. meanGains has a row for
  // each near cell and a last row of zeros. farCells is the sum over the far cells, and fullLoad
  // the sum over all cells.
  final float[] meanGains;
  private final float[] farCells = new float[LANES];
  final float[] fullLoad = new float[LANES];

  private final LinkBudget linkBudget;
  private final int[] nearCells;
  private final FadedLinks links;

  /** The interfering cells that have fast fading, from the strongest down, and then by lane. */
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

  /**
   * Lists the rows of the faded interfering links on each RB. The list is the same for every block.
   */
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

  /** Updates a user's lane after its mean gains or its cell have changed. */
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

  /** The interfering cell of a lane's user at this rank, where rank 0 is the strongest. */
  int fadedCell(int rank, int lane) {
    return fadedCells[rank][lane];
  }

  /** Writes the interference from the far cells if this share of them is sending. */
  void writeFarCells(float share, float[] row) {
    for (int lane = 0; lane < LANES; lane++) {
      row[lane] = share * farCells[lane];
    }
  }

  /**
   * Adds the faded interferers to {@code received}, which has a row for each RB. It covers only the
   * RBs on which some base stations are silent, where each link must be switched on or off.
   */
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
