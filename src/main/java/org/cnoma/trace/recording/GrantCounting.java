package org.cnoma.trace.recording;

import java.util.function.Consumer;
import java.util.function.Function;
import org.cnoma.engine.Mode;
import org.cnoma.network.Delivery;
import org.cnoma.network.User;
import org.cnoma.phy.Outcome;
import org.cnoma.trace.format.Counter;
import org.cnoma.trace.format.Manifest;

/** Adds each grant to the counters of its users and of its relay. */
final class GrantCounting implements Consumer<Delivery> {
  private final Function<User, UserCounters> countersOf;
  private final boolean countsHelpers;

  GrantCounting(Manifest manifest, Function<User, UserCounters> countersOf) {
    this.countersOf = countersOf;
    this.countsHelpers = manifest.countsHelpers();
  }

  @Override
  public void accept(Delivery delivery) {
    double relayJoules = delivery.relayJoules();
    boolean relayed = relayJoules > 0;
    boolean paired = delivery.paired();
    double alpha = delivery.alpha();
    UserCounters strong = countSignal(delivery, delivery.strong(), 1 - alpha, relayed);
    boolean hasData = delivery.strong().outcome() != Outcome.EMPTY;
    if (paired) {
      UserCounters weak = countSignal(delivery, delivery.weak(), alpha, relayed);
      count(weak, delivery, Counter.WEAK_TTIS, Counter.WEAK_GRANTS);
      hasData |= delivery.weak().outcome() != Outcome.EMPTY;
    }
    strong.add(Counter.USED_RBS, hasData ? delivery.countedRbs() : 0);
    if (relayed) {
      strong.add(paired ? Counter.RELAYED_PAIRS : Counter.HELPED_GRANTS, 1);
      UserCounters relay = countersOf.apply(delivery.relay());
      relay.addRelayEnergy(relayJoules);
      if (countsHelpers || !delivery.hasHelper()) {
        relay.addTti(Counter.RELAY_TTIS, delivery.tti());
      }
    }
  }

  /** Counts one user's part of a grant, and gives that user's counters. */
  private UserCounters countSignal(
      Delivery delivery, Delivery.Block block, double powerShare, boolean relayed) {
    UserCounters user = countersOf.apply(block.user());
    user.addBlock(block, delivery.tti());
    user.add(Counter.RBS, delivery.rbCount());
    user.addBaseStationEnergy(powerShare * delivery.baseStationJoules());
    if (!delivery.paired()) {
      count(user, delivery, Counter.ALONE_TTIS, Counter.ALONE_GRANTS);
    } else if (delivery.mode() == Mode.HD) {
      count(user, delivery, Counter.HD_TTIS, Counter.HD_GRANTS);
    } else if (delivery.mode() == Mode.FD) {
      count(user, delivery, Counter.FD_TTIS, Counter.FD_GRANTS);
      user.add(Counter.SILENT_FD_GRANTS, relayed ? 0 : 1);
    } else {
      count(user, delivery, Counter.NOMA_TTIS, Counter.NOMA_GRANTS);
    }
    return user;
  }

  private static void count(UserCounters user, Delivery delivery, Counter ttis, Counter grants) {
    user.addTti(ttis, delivery.tti());
    user.add(grants, 1);
  }
}
