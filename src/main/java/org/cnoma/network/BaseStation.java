package org.cnoma.network;

import org.cnoma.mac.CellMac;
import org.cnoma.mac.DecisionClock;
import org.cnoma.mac.Downlink;
import org.cnoma.mac.UserContext;
import org.cnoma.phy.Role;
import org.cnoma.phy.Transmission;
import org.cnoma.state.Timeline;

/** One cell's base station. One event starts its transmissions, and another ends them. */
final class BaseStation {
  private final CellMac mac;
  private final Population population;
  private final TtiClock clock;
  private final DecisionClock decisions;
  private final TraceSource<Delivery> deliveries;
  private final DeliveryView delivery;
  private final Timeline.Timer sending;
  private final Timeline.Timer reception;
  private long deliveredBits;
  private int violations;

  BaseStation(
      int cell, CellMac mac, Population population, DecisionClock decisions, Surroundings around) {
    this.mac = mac;
    this.population = population;
    this.decisions = decisions;
    clock = around.clock();
    deliveries = around.tracer().traces().deliveries();
    delivery = new DeliveryView(cell, population, around);
    sending = around.timeline().timer(Timeline.Phase.SCHEDULING, cell, this::send);
    reception = around.timeline().timer(Timeline.Phase.RECEPTION, cell, this::finishSending);
  }

  CellMac mac() {
    return mac;
  }

  void startTti() {
    sending.at(clock.startNanos());
  }

  void stop() {
    sending.stop();
    reception.stop();
  }

  private void send() {
    mac.schedule(clock.index(), decisions);
    Downlink downlink = mac.downlink();
    for (int i = 0; i < downlink.size(); i++) {
      Transmission transmission = downlink.get(i);
      population.inSlot(transmission.strongSlot()).asStrong().startReceiving(transmission);
    }
    reception.at(clock.endNanos());
  }

  private void finishSending() {
    deliveredBits = 0;
    violations = 0;
    Downlink downlink = mac.downlink();
    for (int i = 0; i < downlink.size(); i++) {
      deliver(downlink.get(i));
      deliveries.fire(delivery.show(downlink.get(i)));
    }
    for (int i = 0; i < mac.userCount(); i++) {
      UserContext user = mac.user(i);
      if (user.infeasible()) {
        count(population.inSlot(user.slot()).qos().leftOut());
      }
    }
    mac.settle(clock.index(), deliveredBits, violations);
  }

  private void deliver(Transmission transmission) {
    UserEquipment strong = population.inSlot(transmission.strongSlot());
    strong.asStrong().finishReceiving(transmission);
    if (!transmission.borrowsRelay()) {
      count(strong.qos().checkBlock(transmission.strongRole(), transmission.strongBlock()));
    }
    deliveredBits += transmission.strongBlock().deliveredBits();
    if (transmission.paired()) {
      UserEquipment weak = population.inSlot(transmission.weakSlot());
      weak.asWeak().finishReceiving(transmission);
      count(weak.qos().checkBlock(Role.WEAK, transmission.weakBlock()));
      deliveredBits += transmission.weakBlock().deliveredBits();
    }
  }

  private void count(boolean violated) {
    violations += violated ? 1 : 0;
  }
}
