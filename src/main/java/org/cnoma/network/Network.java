package org.cnoma.network;

import java.io.Closeable;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.Channel;
import org.cnoma.input.Internal;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.mac.cell.CellMac;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.ParallelLoop;
import org.cnoma.state.RunningPlugins;
import org.cnoma.state.SavedState;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.state.Stateful;
import org.cnoma.state.Timeline;
import org.cnoma.traffic.Flow;
import umontreal.ssj.simevents.Simulator;

/**
 * A network of cells and their users on an SSJ simulator, whose clock counts seconds.
 *
 * <p>Its TTIs start at the moment of installation and go on until it is closed, so a caller ends
 * the simulation with an event of its own or with {@link #runUntil}.
 */
public final class Network implements Closeable, Stateful, Checkpointed {
  /** A thread saves more time than its synchronization costs only if it has this many cells. */
  private static final int LEAST_CELLS_PER_THREAD = 6;

  private final Timeline timeline;
  private final TtiClock clock;
  private final AirInterface air;
  private final Traces traces;
  private final Population population;
  private final List<Cell> cells = new ArrayList<>();
  private final TtiCycle cycle;
  private final RunningPlugins plugins = new RunningPlugins();
  private ParallelLoop threads = ParallelLoop.SERIAL;
  private boolean closed;

  /** Installs a network into a simulator that has been initialised. */
  @Internal
  public Network(NetworkPlan plan, Simulator simulator) {
    timeline = new Timeline(simulator);
    clock = new TtiClock(plan.carrier().ttiNanos());
    Channel channel = plan.channel().create(plan.seed().child("channel"), plugins);
    if (channel.bands() != 1 && channel.bands() != plan.carrier().resourceBlocks()) {
      throw new IllegalArgumentException(
          "a channel has 1 band or one for each RB, not " + channel.bands());
    }
    air = AirInterface.of(plan.carrier(), channel, plan.link(), plan.mac());

    Tracer tracer = new Tracer(clock);
    traces = tracer.traces();
    NetworkLog.attach(traces, clock);
    NetworkContext network = new NetworkContext(timeline, clock, air, tracer, plan.seed());
    List<UserGroup> groups = new ArrayList<>();
    for (UserGroup group : plan.groups()) {
      groups.add(group.started(plan.seed().child("traffic").child(groups.size()), plugins));
    }
    population = new Population(groups, network);
    SchedulerFactory schedulers = plan.scheduler().forRun();
    for (int cell = 0; cell < channel.cells(); cell++) {
      cells.add(new Cell(cell, schedulers, population, network));
    }
    cycle = new TtiCycle(cells, schedulers.threadSafe(), population, network);
    cycle.arm();
  }

  public Traces traces() {
    return traces;
  }

  /** The users that are present, by UE number. The first ones join as the first TTI starts. */
  public List<User> users() {
    return Collections.unmodifiableList(population.present());
  }

  public int cells() {
    return cells.size();
  }

  public Carrier carrier() {
    return air.carrier();
  }

  /** The number of TTIs that have ended. */
  public long ttisDone() {
    return clock.index();
  }

  /** Runs the simulator, with any other events on it, until this many TTIs have ended in all. */
  public void runUntil(long ttis) {
    if (closed) {
      throw new IllegalStateException("the network is closed");
    }
    if (ttis > clock.index()) {
      cycle.pauseAt(ttis);
      timeline.simulator().start();
    }
  }

  /**
   * Runs the next TTI up to the point where the cells have observed, and gives one cell's MAC, for
   * the caller to decide. {@link #runUntil} goes on from there.
   */
  @Internal
  public CellMac runUntilDecision(int cell) {
    cycle.pauseAfterObserving();
    runUntil(clock.index() + 1);
    return cells.get(cell).mac();
  }

  /**
   * Puts a packet into a user's queue, at the simulator's present time.
   *
   * @throws IllegalArgumentException if the user is not present, or has a full buffer
   */
  public void send(int ue, long bits) {
    if (cycle.holdUntilStart(() -> send(ue, bits))) {
      return;
    }
    Flow flow = population.find(ue).flow();
    if (flow == null) {
      throw new IllegalArgumentException(
          "UE " + ue + " has a full buffer and takes no packets; set traffic.model to none");
    }
    flow.offer(bits, timeline.nowNanos());
  }

  /** The true channel. */
  @Internal
  public Channel channel() {
    return air.channel();
  }

  /**
   * Runs the cells in parallel from now on, if the channel and the plug-ins allow it. There are
   * never more threads than cells. If {@code asked} is 0, the number follows from the cells and the
   * machine's processors.
   */
  @Internal
  public void useThreads(int asked) {
    Channel channel = air.channel();
    int worthwhile = channel.bands() == 1 ? 1 : cells.size() / LEAST_CELLS_PER_THREAD;
    int count =
        asked > 0 ? asked : Math.min(worthwhile, Runtime.getRuntime().availableProcessors());
    count = Math.min(count, cells.size());
    if (count > 1 && channel.allowsThreads() && plugins.allowThreads()) {
      threads.close();
      threads = new ParallelLoop(count);
      channel.useThreads(threads);
      cycle.useThreads(threads);
    }
  }

  /** Starts to time the schedulers. */
  @Internal
  public void timeDecisions() {
    cells.forEach(cell -> cell.mac().decisionClock().switchOn());
  }

  @Internal
  public long decisionNanos() {
    return cells.stream().mapToLong(cell -> cell.mac().decisionClock().nanos()).sum();
  }

  @Internal
  public long decisions() {
    return cells.stream().mapToLong(cell -> cell.mac().decisionClock().decisions()).sum();
  }

  /** Whether a checkpoint holds all that the schedulers need to go on. */
  @Internal
  public boolean schedulersResumable() {
    return cells.stream().allMatch(cell -> cell.mac().resumable());
  }

  /**
   * Names a channel or traffic plug-in that does not save its state, such as "channel My.java". A
   * traffic model whose sources do not save theirs is named only once it has made a source.
   */
  @Internal
  public Optional<String> unsavedPlugin() {
    return plugins.unsaved();
  }

  /** Saves the network between two TTIs, where {@link #runUntil} leaves it. */
  @Internal
  @Override
  public void save(DataOutput out) throws IOException {
    SavedState.of(this::save).writeTo(out);
  }

  @Internal
  @Override
  public void restore(DataInput in) throws IOException {
    SavedState.readFrom(in).restoreInto(this);
  }

  @Internal
  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("ttis", clock.index());
    out.put("channel", channelState());
    out.put("population", population);
    out.putList("cells", macs());
    plugins.save(out);
  }

  @Internal
  @Override
  public void restore(StateReader in) throws IOException {
    clock.set(in.getLong("ttis"));
    in.restore("channel", channelState());
    in.restore("population", population);
    for (UserEquipment user : population.present()) {
      user.moveTo(user.cell(), cells.get(user.cell()));
      cells.get(user.cell()).mac().add(user.context());
    }
    in.restoreList("cells", macs());
    // The plug-ins come last, because restoring the users asks the traffic models for sources
    // again, which may change the models' state.
    plugins.restore(in);
    cycle.arm();
  }

  private List<CellMac> macs() {
    return cells.stream().map(Cell::mac).toList();
  }

  private Checkpointed channelState() {
    return Checkpointed.of(air.channel())
        .orElseThrow(
            () -> new IllegalStateException("the channel is not Stateful, so it cannot be saved"));
  }

  /**
   * Takes the network's events off the simulator, and closes its schedulers, channel and plug-ins.
   */
  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      cycle.stop();
      threads.close();
      try (plugins) {
        closeFrom(0);
      }
    }
  }

  /** Closes the schedulers from this cell on, and then the channel, even if one of them fails. */
  private void closeFrom(int cell) throws IOException {
    if (cell < cells.size()) {
      try {
        cells.get(cell).mac().close();
      } finally {
        closeFrom(cell + 1);
      }
    } else if (air.channel() instanceof Closeable closeable) {
      closeable.close();
    }
  }
}
