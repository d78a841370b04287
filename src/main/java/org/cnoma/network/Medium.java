package org.cnoma.network;

import java.util.Arrays;
import java.util.List;
import org.cnoma.channel.Airtime;
import org.cnoma.channel.Interference;
import org.cnoma.mac.Downlink;
import org.cnoma.state.Timeline;

/** The air between cells. After each half of a TTI it tells every UE what interference it met. */
final class Medium {
  private final Interference interference;
  private final List<BaseStation> stations;
  private final List<UserEquipment> users;
  private final TtiClock clock;
  private final Airtime airtime;
  private final Airtime fullLoad;
  private final Timeline.Timer firstHalf;
  private final Timeline.Timer secondHalf;
  private long fullLoadTti = -1;

  Medium(
      Interference interference,
      List<BaseStation> stations,
      List<UserEquipment> users,
      Surroundings around) {
    this.interference = interference;
    this.stations = stations;
    this.users = users;
    clock = around.clock();
    int resourceBlocks = around.radio().carrier().resourceBlocks();
    airtime = new Airtime(stations.size(), resourceBlocks);
    fullLoad = new Airtime(stations.size(), resourceBlocks);
    for (int cell = 0; cell < stations.size(); cell++) {
      Arrays.fill(fullLoad.baseStation(cell), 1);
    }
    firstHalf = around.timeline().timer(Timeline.Phase.FIRST_HALF_END, 0, this::endFirstHalf);
    secondHalf = around.timeline().timer(Timeline.Phase.SECOND_HALF_END, 0, this::endSecondHalf);
  }

  /** A user that is new in its cell has measured nothing there, so it assumes full load. */
  void measureFirst(UserEquipment user) {
    if (fullLoadTti != clock.index()) {
      fullLoadTti = clock.index();
      interference.onAir(fullLoad);
    }
    user.receiver().measureFirstHalf(interference);
  }

  void startTti() {
    firstHalf.at(clock.middleNanos());
  }

  void stop() {
    firstHalf.stop();
    secondHalf.stop();
  }

  private void endFirstHalf() {
    boolean anyHalfDuplex = occupy(false);
    for (int i = 0; i < users.size(); i++) {
      users.get(i).receiver().measureFirstHalf(interference);
    }
    if (anyHalfDuplex) {
      secondHalf.at(clock.endNanos());
    }
  }

  private void endSecondHalf() {
    occupy(true);
    for (int i = 0; i < users.size(); i++) {
      users.get(i).receiver().measureSecondHalf(interference);
    }
  }

  /** Puts one half's senders on the air, and says whether any grant is half duplex. */
  private boolean occupy(boolean second) {
    boolean anyHalfDuplex = false;
    for (int cell = 0; cell < stations.size(); cell++) {
      airtime.silence(cell);
      Downlink downlink = stations.get(cell).mac().downlink();
      for (int i = 0; i < downlink.size(); i++) {
        downlink.get(i).occupy(airtime, cell, second);
        anyHalfDuplex |= downlink.get(i).halfDuplex();
      }
    }
    interference.onAir(airtime);
    return anyHalfDuplex;
  }
}
