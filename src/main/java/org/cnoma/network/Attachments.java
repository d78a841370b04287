package org.cnoma.network;

import java.util.List;
import org.cnoma.channel.Channel;
import org.cnoma.traffic.Flow;
import org.jspecify.annotations.Nullable;

/** Keeps each user attached to the cell that serves it: users join, are handed over and leave. */
final class Attachments {
  private final List<Cell> cells;
  private final Population population;
  private final @Nullable Medium medium;
  private final Channel channel;
  private final Tti clock;
  private final Traces traces;

  Attachments(
      List<Cell> cells, Population population, @Nullable Medium medium, NetworkContext network) {
    this.cells = cells;
    this.population = population;
    this.medium = medium;
    channel = network.air().channel();
    clock = network.clock();
    traces = network.tracer().traces();
  }

  /** Attaches a user that is new, or that the channel has given to another cell. */
  void update(UserEquipment user) {
    int cell = channel.servingCell(user.index());
    if (cell == user.cell()) {
      return;
    }
    boolean joins = user.cell() == UserEquipment.NO_CELL;
    if (!joins) {
      cells.get(user.cell()).mac().remove(user.context());
    }
    user.moveTo(cell, cells.get(cell));
    if (medium != null) {
      medium.measureFullLoad(user, clock.index());
    }
    user.context().attach();
    cells.get(cell).mac().add(user.context());
    (joins ? traces.joined() : traces.handedOver()).fire(user);
    Flow flow = user.flow();
    if (joins && flow != null) {
      flow.start(clock.startNanos());
    }
  }

  /** Takes out the users whose last TTI this is. */
  void removeLeavers() {
    long tti = clock.index();
    if (!population.anyLeavesAfter(tti)) {
      return;
    }
    for (UserEquipment user : population.present()) {
      if (user.visit().lastTti() == tti) {
        detach(user);
      }
    }
    population.removeLeavers(tti);
  }

  private void detach(UserEquipment user) {
    Flow flow = user.flow();
    if (flow != null) {
      flow.close(clock.endNanos());
    }
    cells.get(user.cell()).mac().remove(user.context());
    user.receiver().leaveChannel();
    traces.left().fire(user);
  }
}
