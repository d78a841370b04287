package org.cnoma.schedulers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cnoma.network.Delivery;
import org.cnoma.network.Network;
import org.cnoma.network.User;
import org.cnoma.network.Violation;
import org.cnoma.phy.Outcome;
import org.cnoma.scenario.CellHelper;
import umontreal.ssj.simevents.Simulator;

/** Runs one cell and counts, by user, what its scheduler did. */
final class Tally {
  /** What 1 bit/s/Hz carries on one RB in one TTI, at the default settings. */
  static final double BITS_PER_RB = 180;

  final Network network;
  final long[] bits;
  final long[] rbs;
  final long[] infeasible;
  final List<Violation.Cause> causes = new ArrayList<>();
  long lostBlocks;
  long pairs;

  /** The TTIs that left RBs idle that could have carried a waiting bit. */
  long wastefulTtis;

  private final long[] waiting;
  private int usedRbs;

  /** The settings are {@code key=value}, with blanks between them. */
  Tally(TestChannel channel, int resourceBlocks, String settings) {
    CellHelper helper =
        new CellHelper().channel(channel).set("radio.resource_blocks", resourceBlocks);
    if (!settings.contains("groups.")) {
      helper.set("users.count", channel.users());
    }
    for (String setting : settings.trim().split(" +")) {
      helper.set(setting.split("=")[0], setting.split("=")[1]);
    }
    Simulator simulator = new Simulator();
    simulator.init();
    network = helper.install(simulator);
    bits = new long[channel.users()];
    rbs = new long[channel.users()];
    infeasible = new long[channel.users()];
    waiting = new long[channel.users()];
    network.traces().ttiStarted().subscribe(tti -> start());
    network.traces().deliveries().subscribe(this::count);
    network.traces().violations().subscribe(this::count);
    network.traces().ttiEnded().subscribe(tti -> end(channel, resourceBlocks - usedRbs));
  }

  Tally eachGrant(Consumer<Delivery> check) {
    network.traces().deliveries().subscribe(check);
    return this;
  }

  Tally run(long ttis) {
    network.runUntil(ttis);
    return this;
  }

  static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }

  private void start() {
    usedRbs = 0;
    for (User user : network.users()) {
      waiting[user.ue()] = user.fullBuffer() ? Long.MAX_VALUE : user.queuedBits();
    }
  }

  private void count(Delivery grant) {
    usedRbs += grant.rbCount();
    count(grant, grant.strong());
    if (grant.paired()) {
      pairs++;
      count(grant, grant.weak());
    }
  }

  private void count(Delivery grant, Delivery.Block block) {
    int ue = block.user().ue();
    bits[ue] += block.deliveredBits();
    waiting[ue] -= block.sizeBits();
    rbs[ue] += grant.rbCount();
    lostBlocks += block.outcome() == Outcome.DECODED || block.outcome() == Outcome.EMPTY ? 0 : 1;
  }

  private void count(Violation violation) {
    causes.add(violation.cause());
    infeasible[violation.user().ue()] += violation.cause() == Violation.Cause.INFEASIBLE ? 1 : 0;
  }

  private void end(TestChannel channel, int idleRbs) {
    double[] snrs = new double[channel.bands()];
    for (int ue = 0; ue < waiting.length && idleRbs > 0; ue++) {
      channel.snr(ue, snrs);
      double best = Arrays.stream(snrs).max().orElseThrow();
      if (waiting[ue] > 0 && idleRbs * BITS_PER_RB * log2(1 + best) >= 1) {
        wastefulTtis++;
        return;
      }
    }
  }
}
