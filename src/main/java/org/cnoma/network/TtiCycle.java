package org.cnoma.network;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.channel.Channel;
import org.cnoma.state.Timeline;
import org.cnoma.traffic.Flow;
import org.jspecify.annotations.Nullable;

/** The two events that frame each TTI: users come, move and go, and the channel advances. */
final class TtiCycle {
  private final List<BaseStation> stations;
  private final Population population;
  private final List<UserEquipment> users;
  private final Channel channel;
  private final TtiClock clock;
  private final Traces traces;
  private final Timeline timeline;
  private final @Nullable Medium medium;
  private final Timeline.Timer start;
  private final Timeline.Timer end;
  private final List<Runnable> held = new ArrayList<>();
  private long pauseAtTti = -1;
  private boolean started;
  private boolean stopped;

  TtiCycle(List<BaseStation> stations, Population population, Surroundings around) {
    this.stations = stations;
    this.population = population;
    users = population.present();
    channel = around.radio().channel();
    clock = around.clock();
    traces = around.tracer().traces();
    timeline = around.timeline();
    medium = channel.interference().map(i -> new Medium(i, stations, users, around)).orElse(null);
    start = timeline.timer(Timeline.Phase.TTI_START, 0, this::startTti);
    end = timeline.timer(Timeline.Phase.TTI_END, 0, this::endTti);
  }

  /** Schedules the start of the clock's present TTI. */
  void arm() {
    start.stop();
    start.at(clock.startNanos());
  }

  /** Makes the simulator return once this many TTIs have ended. */
  void pauseAt(long ttis) {
    pauseAtTti = ttis;
  }

  /** Keeps an action for the moment when the first users have joined, unless they already have. */
  boolean holdUntilStart(Runnable action) {
    return clock.index() == 0 && !started && held.add(action);
  }

  /** Takes all of the network's events off the simulator. */
  void stop() {
    stopped = true;
    start.stop();
    end.stop();
    stations.forEach(BaseStation::stop);
    users.forEach(UserEquipment::stop);
    if (medium != null) {
      medium.stop();
    }
  }

  private void startTti() {
    long tti = clock.index();
    if (tti == 0) {
      population.admitFirst();
    }
    population.admitArrivals(tti);
    channel.advance(tti);
    for (int i = 0; i < users.size(); i++) {
      UserEquipment user = users.get(i);
      user.receiver().tune(channel);
      int cell = channel.servingCell(user.slot());
      if (cell != user.cell()) {
        attach(user, cell);
      }
      Flow flow = user.flow();
      if (flow != null) {
        flow.expire(clock.startNanos());
      }
    }
    for (int i = 0; i < stations.size(); i++) {
      stations.get(i).startTti();
    }
    if (medium != null) {
      medium.startTti();
    }
    end.at(clock.endNanos());
    if (!started) {
      started = true;
      held.forEach(Runnable::run);
      held.clear();
    }
    traces.ttiStarted().fire(clock);
  }

  private void attach(UserEquipment user, int cell) {
    boolean joins = user.cell() == UserEquipment.NO_CELL;
    if (!joins) {
      stations.get(user.cell()).mac().remove(user.context());
    }
    user.moveTo(cell);
    if (medium != null) {
      medium.measureFirst(user);
    }
    user.context().attach();
    stations.get(cell).mac().add(user.context());
    (joins ? traces.joined() : traces.handedOver()).fire(user);
    Flow flow = user.flow();
    if (joins && flow != null) {
      flow.start(clock.startNanos());
    }
  }

  private void endTti() {
    long tti = clock.index();
    for (int i = 0; i < users.size(); i++) {
      users.get(i).qos().checkWindow(tti);
    }
    if (population.anyLeavesAfter(tti)) {
      for (UserEquipment user : users) {
        if (user.visit().lastTti() == tti) {
          detach(user);
        }
      }
      population.removeLeavers(tti);
    }
    traces.ttiEnded().fire(clock);
    clock.set(tti + 1);
    if (!stopped) {
      start.at(clock.startNanos());
    }
    if (clock.index() == pauseAtTti) {
      timeline.simulator().stop();
    }
  }

  private void detach(UserEquipment user) {
    Flow flow = user.flow();
    if (flow != null) {
      flow.close(clock.endNanos());
    }
    stations.get(user.cell()).mac().remove(user.context());
    traces.left().fire(user);
  }
}
