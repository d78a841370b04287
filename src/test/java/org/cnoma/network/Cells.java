package org.cnoma.network;

import org.cnoma.channel.Channel;
import org.cnoma.mac.Scheduler;
import org.cnoma.scenario.CellHelper;
import umontreal.ssj.simevents.Simulator;

/** Builds small cells: two users and four RBs of 180 bits for 1 bit/s/Hz, unless told otherwise. */
final class Cells {
  private Cells() {}

  static Network of(Channel channel, Scheduler scheduler, String... settings) {
    CellHelper helper = new CellHelper().channel(channel).scheduler(() -> scheduler);
    helper.set("users.count", 2).set("radio.resource_blocks", 4);
    for (String setting : settings) {
      helper.set(setting.split("=")[0], setting.split("=")[1]);
    }
    return helper.install(simulator());
  }

  static Simulator simulator() {
    Simulator simulator = new Simulator();
    simulator.init();
    return simulator;
  }

  static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }
}
