package org.cnoma.network;

import java.util.Arrays;
import java.util.List;
import org.cnoma.channel.Airtime;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.Interference;

/**
 * The interference between cells. It collects who sends in each half of a TTI, and passes that to
 * the channel's {@link Interference}.
 */
final class Medium {
  private final Interference interference;
  private final List<Cell> cells;

  private final Airtime airtime;
  private final Airtime fullLoad;
  private long fullLoadTti = -1;

  Medium(Interference interference, List<Cell> cells, Carrier carrier) {
    this.interference = interference;
    this.cells = cells;

    airtime = new Airtime(cells.size(), carrier.resourceBlocks());
    fullLoad = new Airtime(cells.size(), carrier.resourceBlocks());
    for (int cell = 0; cell < cells.size(); cell++) {
      Arrays.fill(fullLoad.baseStation(cell), 1);
    }
  }

  /**
   * A user that is new in its cell has no measurement yet, so it assumes that all base stations
   * send on all RBs.
   */
  void measureFullLoad(UserEquipment user, long tti) {
    if (fullLoadTti != tti) {
      fullLoadTti = tti;
      cells.forEach(Cell::keepMeasurements);
      interference.onAir(fullLoad);
    }
    user.receiver().measureFirstHalf(interference);
  }

  /**
   * Notes one cell's senders in a half of the TTI. Different threads may do this for different
   * cells at once.
   */
  void addSenders(Cell cell, boolean secondHalf) {
    cell.station().occupy(airtime, secondHalf);
  }

  /** Puts the senders that all cells have added on the air. */
  void putOnAir() {
    interference.onAir(airtime);
  }
}
