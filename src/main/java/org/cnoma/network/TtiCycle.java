package org.cnoma.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.Channel;
import org.cnoma.mac.Scratch;
import org.cnoma.phy.beams.AntennaArrays;
import org.cnoma.state.ParallelLoop;
import org.cnoma.state.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The phases of a TTI, in the order in which they happen. The methods from {@link #begin} to {@link
 * #end} are SSJ events, and each schedules the next.
 */
final class TtiCycle {
  /** Each iteration of the parallel loop over the users handles this many of them. */
  private static final int USERS_PER_ROUND = 16;

  private final List<Cell> cells;
  private final boolean schedulersThreadSafe;
  private final Population population;
  private final List<UserEquipment> users;
  private final Attachments attachments;
  private final @Nullable Medium medium;
  private final Channel channel;
  private final Optional<AntennaArrays> arrays;
  private final TtiClock clock;
  private final Traces traces;
  private final Timeline timeline;

  private final Timeline.Timer beginEvent;
  private final Timeline.Timer scheduleEvent;
  private final Timeline.Timer sendEvent;
  private final Timeline.Timer middleEvent;
  private final Timeline.Timer receiveEvent;
  private final Timeline.Timer endEvent;

  private final ParallelLoop.Body tuning = this::tune;
  private final ParallelLoop.Body cellPhase = this::runPhase;
  private final ParallelLoop.Body startingSecondHalf = this::startSecondHalf;
  private final ParallelLoop.Body observingAndSending = this::observeAndSend;
  private ParallelLoop threads = ParallelLoop.SERIAL;
  private List<Scratch> scratches = List.of(new Scratch());
  private Consumer<Cell> phase = Cell::observe;

  private final List<Runnable> held = new ArrayList<>();
  private boolean anyHalfDuplex;
  private long pauseAtTti = -1;
  private boolean pausesAfterObserving;
  private boolean started;
  private boolean stopped;

  TtiCycle(
      List<Cell> cells,
      boolean schedulersThreadSafe,
      Population population,
      NetworkContext network) {
    this.schedulersThreadSafe = schedulersThreadSafe;
    this.cells = cells;
    this.population = population;
    users = population.present();
    channel = network.air().channel();
    arrays = network.air().arrays();
    clock = network.clock();
    traces = network.tracer().traces();
    timeline = network.timeline();
    Carrier carrier = network.air().carrier();
    medium = channel.interference().map(i -> new Medium(i, cells, carrier)).orElse(null);
    attachments = new Attachments(cells, population, medium, network);
    beginEvent = timeline.timer(Timeline.Turn.AFTER_PACKETS, 0, this::begin);
    scheduleEvent = timeline.timer(Timeline.Turn.AFTER_PACKETS, 1, this::schedule);
    sendEvent = timeline.timer(Timeline.Turn.AFTER_PACKETS, 2, this::send);
    middleEvent = timeline.timer(Timeline.Turn.BEFORE_PACKETS, 0, this::middle);
    receiveEvent = timeline.timer(Timeline.Turn.BEFORE_PACKETS, 1, this::receive);
    endEvent = timeline.timer(Timeline.Turn.BEFORE_PACKETS, 2, this::end);
  }

  /** Users arrive, the channel moves on, and each user attaches to the cell that now serves it. */
  private void begin() {
    population.admit(clock.index());
    channel.advance(clock.index());
    threads.run((users.size() + USERS_PER_ROUND - 1) / USERS_PER_ROUND, tuning);
    for (int i = 0; i < users.size(); i++) {
      UserEquipment user = users.get(i);

      attachments.update(user);
      user.updateQueue(clock.startNanos());
    }
    next(scheduleEvent, clock.startNanos());
    if (!started) {
      started = true;
      held.forEach(Runnable::run);
      held.clear();
    }
    traces.ttiStarted().fire(clock);
  }

  /** Each base station observes its cell, and then schedules and starts to send. */
  private void schedule() {
    if (pausesAfterObserving) {
      pausesAfterObserving = false;
      eachCell(Cell::observe);
      next(sendEvent, clock.startNanos());
      timeline.simulator().stop();
    } else if (schedulersThreadSafe) {
      threads.run(cells.size(), observingAndSending);
      awaitReception();
    } else {
      eachCell(Cell::observe);
      send();
    }
  }

  /** The second step of {@link #schedule}. It is an event of its own only after a pause. */
  private void send() {
    for (int i = 0; i < cells.size(); i++) {
      startSending(cells.get(i), 0);
    }
    awaitReception();
  }

  private void awaitReception() {
    anyHalfDuplex = false;
    for (int i = 0; i < cells.size() && !anyHalfDuplex; i++) {
      anyHalfDuplex = cells.get(i).station().pausesAtMidTti();
    }
    if (medium != null || anyHalfDuplex) {
      next(middleEvent, clock.middleNanos());
    } else {
      next(receiveEvent, clock.endNanos());
    }
  }

  /** The first half is over. UEs measure its interference, and half-duplex relays decode. */
  private void middle() {
    if (medium != null) {
      medium.putOnAir();
    }
    eachCell(Cell::receiveFirstHalf);
    next(receiveEvent, clock.endNanos());
  }

  /** The second half is over. All other UEs decode, and the cells publish what came of the TTI. */
  private void receive() {
    if (medium != null && anyHalfDuplex) {
      threads.run(cells.size(), startingSecondHalf);
      medium.putOnAir();
      eachCell(Cell::measureSecondHalf);
    }
    // On one thread a cell publishes at once, while its users are in the processor's cache.
    boolean sideBySide = threads.threads() > 1;
    if (sideBySide) {
      eachCell(Cell::receiveWholeTti);
    }
    next(endEvent, clock.endNanos());
    for (int i = 0; i < cells.size() && !stopped; i++) {
      if (!sideBySide) {
        cells.get(i).receiveWholeTti();
      }
      cells.get(i).publish();
    }
  }

  /** Guarantee windows close and users leave. A run may pause here, for a checkpoint. */
  private void end() {
    long tti = clock.index();
    for (int i = 0; i < users.size(); i++) {
      if (users.get(i).hasQosTargets()) {
        users.get(i).qos().checkWindow(tti);
      }
    }
    attachments.removeLeavers();
    traces.ttiEnded().fire(clock);
    clock.set(tti + 1);
    next(beginEvent, clock.startNanos());
    if (clock.index() == pauseAtTti) {
      timeline.simulator().stop();
    }
  }

  /** Takes every cell through a phase in which cells do not depend on each other. */
  private void eachCell(Consumer<Cell> next) {
    phase = next;
    threads.run(cells.size(), cellPhase);
  }

  /** Observes and schedules in one go, while the cell's reports are in the processor's cache. */
  private void observeAndSend(int cell, int thread) {
    cells.get(cell).runOn(thread);
    cells.get(cell).observe();
    startSending(cells.get(cell), thread);
  }

  private void startSending(Cell cell, int thread) {
    cell.send(scratches.get(thread));
    if (medium != null) {
      medium.addSenders(cell, false);
    }
  }

  private void startSecondHalf(int cell, int thread) {
    cells.get(cell).keepMeasurements();
    Objects.requireNonNull(medium).addSenders(cells.get(cell), true);
  }

  private void runPhase(int cell, int thread) {
    cells.get(cell).runOn(thread);
    phase.accept(cells.get(cell));
  }

  private void tune(int round, int thread) {
    int end = Math.min(users.size(), (round + 1) * USERS_PER_ROUND);
    for (int i = round * USERS_PER_ROUND; i < end; i++) {
      users.get(i).receiver().tune(channel);
    }
  }

  void useThreads(ParallelLoop loop) {
    threads = loop;
    arrays.ifPresent(all -> all.useThreads(loop.threads()));
    scratches = Stream.generate(Scratch::new).limit(loop.threads()).toList();
  }

  private void next(Timeline.Timer event, long nanos) {
    if (!stopped) {
      event.at(nanos);
    }
  }

  /** Schedules the start of the clock's present TTI. */
  void arm() {
    beginEvent.stop();
    beginEvent.at(clock.startNanos());
  }

  /** Makes the simulator return once this many TTIs have ended. */
  void pauseAt(long ttis) {
    pauseAtTti = ttis;
  }

  /** Makes the simulator return once the cells have observed the next TTI. */
  void pauseAfterObserving() {
    pausesAfterObserving = true;
  }

  /**
   * Defers an action until the first users have joined.
   *
   * @return false, with nothing deferred, if they have joined already
   */
  boolean holdUntilStart(Runnable action) {
    return clock.index() == 0 && !started && held.add(action);
  }

  /** Takes all of the network's events off the simulator. */
  void stop() {
    stopped = true;
    List.of(beginEvent, scheduleEvent, sendEvent, middleEvent, receiveEvent, endEvent)
        .forEach(Timeline.Timer::stop);
    users.forEach(UserEquipment::stop);
  }
}
