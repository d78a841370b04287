package org.cnoma.traffic;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cnoma.input.Internal;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;
import org.cnoma.state.RandomStream;
import org.cnoma.state.RunningPlugins;
import org.cnoma.state.Seed;
import org.cnoma.state.Timeline;
import org.cnoma.traffic.BuiltInTraffic.Load;
import org.jspecify.annotations.Nullable;

/** The checked traffic of one group of users, from which each of them gets a flow. */
@Internal
public final class TrafficSettings {
  private enum Kind {
    FULL_BUFFER,
    CONSTANT,
    POISSON,
    ON_OFF,
    FTP3,
    VIDEO,
    REPLAY,
    NONE
  }

  private static final long DEFAULT_QUEUE_BITS = 80_000_000;

  private static final Setting<Kind> KIND =
      Setting.choice(
              "traffic.model",
              Kind.FULL_BUFFER,
              "Where packets come from. A full buffer always has data, and no packets or queue.")
          .orPlugin();

  /** The setting that may name a plug-in. */
  public static final Setting<?> MODEL = KIND;

  private static final Setting<Double> QUEUE_LIMIT =
      Setting.quantity(
          "traffic.queue_limit",
          Unit.SIZE,
          DEFAULT_QUEUE_BITS / 8_000_000 + "MB",
          "1B",
          "10GB",
          "The most data that may wait in one user's queue. A packet that does not fit is dropped whole.");
  private static final Setting<Boolean> DROP_LATE =
      Setting.flag(
          "traffic.drop_late",
          true,
          "Whether a packet is dropped at the end of its delay budget, or sent all the same.");

  /** Every setting under {@code traffic} and {@code rlc}. */
  public static final List<Setting<?>> SETTINGS =
      Stream.of(
              List.of(MODEL),
              BuiltInTraffic.SETTINGS,
              List.of(QUEUE_LIMIT, DROP_LATE),
              Rlc.SETTINGS)
          .<Setting<?>>flatMap(List::stream)
          .toList();

  /** Null for a full buffer. */
  private final @Nullable Load load;

  private final long queueBits;
  private final boolean dropsLate;
  private final Rlc rlc;

  private final Optional<RunningPlugins.Starter<TrafficModel>> plugin;

  private TrafficSettings(
      @Nullable Load load,
      long queueBits,
      boolean dropsLate,
      Rlc rlc,
      Optional<RunningPlugins.Starter<TrafficModel>> plugin) {
    this.plugin = plugin;
    this.load = load;
    this.queueBits = queueBits;
    this.dropsLate = dropsLate;
    this.rlc = rlc;
  }

  /**
   * Reads a group's traffic, and any file that it replays.
   *
   * @param hasDelayBudget asked only where there are packets
   */
  public static TrafficSettings read(Settings group, BooleanSupplier hasDelayBudget) {
    return read(group, group.get(KIND), hasDelayBudget, Optional.empty());
  }

  /** Reads the queue of a group whose packets come from a plug-in. */
  public static TrafficSettings read(
      Settings group, BooleanSupplier hasDelayBudget, RunningPlugins.Starter<TrafficModel> plugin) {
    return read(group, Kind.NONE, hasDelayBudget, Optional.of(plugin));
  }

  private static TrafficSettings read(
      Settings group,
      Kind kind,
      BooleanSupplier hasDelayBudget,
      Optional<RunningPlugins.Starter<TrafficModel>> plugin) {
    boolean queued = kind != Kind.FULL_BUFFER;
    long queueBits = queued ? Math.round(group.get(QUEUE_LIMIT)) : DEFAULT_QUEUE_BITS;
    BuiltInTraffic builtIn = new BuiltInTraffic(group, queueBits);
    Load load =
        switch (kind) {
          case FULL_BUFFER -> null;
          case CONSTANT -> builtIn.constant();
          case POISSON -> builtIn.poisson();
          case ON_OFF -> builtIn.onOff();
          case FTP3 -> builtIn.ftp3();
          case VIDEO -> builtIn.video();
          case REPLAY -> builtIn.replay();
          case NONE -> Load.unknown(BuiltInTraffic.SILENCE);
        };
    boolean canBeLate = queued && hasDelayBudget.getAsBoolean();
    boolean dropsLate = !canBeLate || group.get(DROP_LATE);
    Rlc rlc = queued ? Rlc.read(group, kind == Kind.FTP3) : Rlc.UNACKNOWLEDGED;
    return new TrafficSettings(load, queueBits, dropsLate, rlc, plugin);
  }

  /** Whether the users always have data, and so need no flow. */
  public boolean fullBuffer() {
    return load == null;
  }

  /**
   * About how many packets wait for a user who is never served, at the end of a run.
   *
   * @param deadlineNanos the delay budget of a packet, or {@link Long#MAX_VALUE}
   */
  public double mostWaitingPackets(double runSeconds, long deadlineNanos) {
    if (load == null) {
      return 0;
    }
    double keptNanos =
        Math.min(runSeconds * 1e9, dropsLate ? (double) deadlineNanos : Double.MAX_VALUE);
    return Math.min(queueBits / load.meanBits(), keptNanos / load.meanGapNanos());
  }

  /**
   * Warns if this many waiting packets, of all users together, would fill more than half of the
   * heap.
   */
  public static void warnOfMemory(Settings settings, double packets, long heapBytes) {
    double bytes = packets * PacketBacklog.USUAL_BYTES_PER_PACKET;
    if (bytes > heapBytes / 2.0) {
      settings.warn(
          (QUEUE_LIMIT.key() + ": if the cells cannot carry the load, " + Math.round(packets / 1e6))
              + (" million packets can wait, and take "
                  + Math.round(bytes / 1e6)
                  + " MB of Java's ")
              + (heapBytes / 1_000_000
                  + " MB; lower it, set qos.delay_budget, or give Java more with")
              + " JAVA_OPTS=-Xmx");
    }
  }

  /** A copy of these settings in which the packets come from the caller's model. */
  public TrafficSettings with(TrafficModel own) {
    return new TrafficSettings(Load.unknown(own), queueBits, dropsLate, rlc, Optional.empty());
  }

  /** The plug-in that each run must start, and then give to {@link #with}. */
  public Optional<RunningPlugins.Starter<TrafficModel>> plugin() {
    return plugin;
  }

  /**
   * Makes a user's flow, which is then either started or restored.
   *
   * @param userIndex orders the arrivals of several users at one instant
   * @param deadlineNanos the delay budget of a packet, or {@link Long#MAX_VALUE}
   */
  public Flow open(
      int ue,
      int userIndex,
      Timeline timeline,
      Seed seedOfThisUe,
      long deadlineNanos,
      Flow.Listener listener) {
    if (load == null) {
      throw new IllegalStateException("a full buffer has no flow");
    }
    RandomStream random = seedOfThisUe.child("packets").stream();
    QueuePolicy policy = new QueuePolicy(queueBits, deadlineNanos, dropsLate, rlc);
    return new Flow(load.model().source(ue, random), random, timeline, userIndex, policy, listener);
  }
}
