package org.cnoma.network;

import org.cnoma.channel.D2dChannel;
import org.cnoma.channel.Interference;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.mac.Scratch;
import org.cnoma.mac.cell.CellMac;
import org.cnoma.mac.cell.Downlink;
import org.cnoma.mac.user.UserContext;
import org.cnoma.phy.Decoder;
import org.cnoma.phy.Receiver;
import org.cnoma.phy.Signal;
import org.cnoma.phy.Transmission;
import org.cnoma.phy.beams.ArrayReception;
import org.jspecify.annotations.Nullable;

/**
 * One sector: a base station, the UEs that it serves, and the decoder that those use.
 *
 * <p>Up to {@link #publish}, a phase writes only what belongs to this cell and its users, and reads
 * nothing that another cell writes in the same phase. So cells can go through such a phase in any
 * order.
 */
final class Cell {
  private final BaseStation station;
  private final CellMac mac;
  private final Downlink downlink;
  private final Decoder decoder;
  private final @Nullable ArrayReception arrays;
  private final @Nullable Interference interference;
  private final Population population;
  private final Tti clock;
  private final TraceSource<Delivery> deliveries;
  private final DeliveryView delivery;

  Cell(int index, SchedulerFactory schedulers, Population population, NetworkContext network) {
    AirInterface air = network.air();
    D2dChannel links = air.channel().newD2dChannel();
    mac = new CellMac(index, air, links, schedulers, network.seed().child("cells").child(index));
    station = new BaseStation(index, mac);
    downlink = mac.downlink();

    arrays = air.arrays().map(all -> new ArrayReception(all, index, links)).orElse(null);
    decoder =
        new Decoder(links, air.channel().bands(), air.link(), air.mac().sicResidual(), arrays);
    interference = air.channel().interference().orElse(null);
    this.population = population;
    clock = network.clock();
    deliveries = network.tracer().traces().deliveries();
    delivery = new DeliveryView(index, population, network);
  }

  /** Has its arrays use the working memory of the thread that takes it through the next phase. */
  void runOn(int thread) {
    if (arrays != null) {
      arrays.runOn(thread);
    }
  }

  BaseStation station() {
    return station;
  }

  CellMac mac() {
    return mac;
  }

  /** The base station takes in the reports, and sees who has data and which RBs are free. */
  void observe() {
    mac.observe(clock.index());
  }

  /** The base station schedules, and starts to send. */
  void send(Scratch ofThread) {
    mac.useScratch(ofThread);
    station.send();
  }

  /** At mid-TTI the UEs measure the first half's interference, and half-duplex relays decode. */
  void receiveFirstHalf() {
    for (int i = 0; interference != null && i < mac.userCount(); i++) {
      mac.user(i).receiver().measureFirstHalf(interference);
    }
    if (arrays != null) {
      arrays.startPhase(false);
    }
    for (int i = 0; i < downlink.size(); i++) {
      if (downlink.get(i).halfDuplex()) {
        receiveAtStrongAndHelper(downlink.get(i));
        if (arrays != null) {
          arrays.followRelay(downlink.get(i));
        }
      }
    }
  }

  /** The UEs store the interference that they have measured, before the set of senders changes. */
  void keepMeasurements() {
    for (int i = 0; i < mac.userCount(); i++) {
      mac.user(i).receiver().keepMeasurement();
    }
  }

  /**
   * The UEs measure the second half's interference, which differs if any cell has a half-duplex
   * grant.
   */
  void measureSecondHalf() {
    for (int i = 0; interference != null && i < mac.userCount(); i++) {
      mac.user(i).receiver().measureSecondHalf(interference);
    }
  }

  /**
   * At the end of the TTI all other UEs decode, and the base station learns from their feedback.
   */
  void receiveWholeTti() {
    if (arrays != null) {
      arrays.startPhase(true);
    }
    for (int i = 0; i < downlink.size(); i++) {
      Transmission sent = downlink.get(i);
      if (!sent.halfDuplex()) {
        receiveAtStrongAndHelper(sent);
      }
      receiverOf(sent.first()).asWeak().receive(sent, decoder);
    }
    for (int i = 0; arrays != null && i < mac.userCount(); i++) {
      arrays.measure(mac.user(i).receiver());
    }
    mac.learn();
  }

  /** A UE's mean signal over its mean noise and interference, in the latest TTI. */
  double widebandSinr(Receiver receiver) {
    return arrays == null ? receiver.widebandSinr() : arrays.widebandSinr(receiver);
  }

  private void receiveAtStrongAndHelper(Transmission sent) {
    if (sent.superposed()) {
      receiverOf(sent.last()).asStrong().receive(sent, decoder);
    }
    if (sent.hasHelper()) {
      population.atIndex(sent.hop().sender()).asStrong().help(sent, decoder);
    }
  }

  /**
   * Fires the trace sources, and updates the queues and HARQ. The cells do this one after another,
   * in the order of their numbers.
   */
  void publish() {
    int violations = 0;
    for (int i = 0; i < downlink.size(); i++) {
      Transmission sent = downlink.get(i);
      for (int order = sent.signalCount() - 1; order >= 0; order--) {
        UserEquipment user = receiverOf(sent.signal(order));
        violations += user.hasQosTargets() && user.qos().checkGrant(sent, order) ? 1 : 0;
      }
      deliveries.fire(delivery.show(sent));
    }
    for (int i = 0; i < mac.userCount(); i++) {
      UserContext user = mac.user(i);
      if (user.infeasible() && user.use().signals() == 0) {
        violations += population.atIndex(user.index()).qos().leftOut() ? 1 : 0;
      }
    }
    mac.settle(violations);
  }

  private UserEquipment receiverOf(Signal signal) {
    return population.atIndex(signal.receiver());
  }
}
