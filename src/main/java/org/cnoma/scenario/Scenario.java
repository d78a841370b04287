package org.cnoma.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cnoma.channel.Carrier;
import org.cnoma.input.Internal;
import org.cnoma.mac.CellSize;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.network.Network;
import org.cnoma.network.NetworkPlan;
import org.cnoma.network.UserGroup;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.state.EventHeap;
import org.cnoma.state.Seed;
import umontreal.ssj.simevents.Simulator;

/**
 * A scenario whose settings have all been checked. Any number of networks can be built from it, on
 * any threads. Reading one throws a {@link org.cnoma.input.BadInputException} with every fault.
 */
public final class Scenario {
  private static final Setting<String> NAME =
      Setting.text("name", "", "The scenario's title in summaries and reports.").withoutDefault();

  private final Settings settings;
  private final String name;
  private final long seed;
  private final long run;
  private final NetworkPlan plan;
  private final RunSettings runSettings;
  private final TraceSettings traceSettings;
  private final Supplier<CellSize> cellSize;

  private Scenario(Settings settings) {
    this.settings = settings;
    name = settings.find(NAME).orElse("");
    NetworkReader reader = new NetworkReader(settings);
    plan = reader.read(null, null);
    seed = settings.get(NetworkReader.SEED);
    run = settings.get(NetworkReader.RUN);
    runSettings = RunSettings.read(settings, plan.carrier());
    traceSettings = TraceSettings.read(settings, plan.carrier(), hasPackets());
    reader.checkSize(plan, runSettings.ttis() * plan.carrier().ttiSeconds());
    settings.finish(catalog());
    cellSize = () -> reader.cellSize(plan.channel(), plan.groups(), plan.carrier());
  }

  private Scenario(Scenario other, long seed, long run, SchedulerFactory schedulers) {
    this.seed = seed;
    this.run = run;
    settings = other.settings;
    name = other.name;
    plan = other.plan.with(Seed.of(seed, run), schedulers);
    runSettings = other.runSettings;
    traceSettings = other.traceSettings;
    cellSize = other.cellSize;
  }

  /** Reads a file, with {@code key.path=value} overrides as {@code --set} takes them. */
  public static Scenario load(Path file, List<String> overrides) {
    return read(Settings.load(file, overrides));
  }

  /** Reads a scenario from YAML text. */
  public static Scenario parse(String yaml) {
    return read(Settings.parse(yaml));
  }

  /** Reads settings that nothing has read yet. */
  @Internal
  public static Scenario read(Settings settings) {
    return new Scenario(settings);
  }

  /** Every setting that a scenario can have. */
  @Internal
  public static List<Setting<?>> catalog() {
    return Stream.of(
            List.<Setting<?>>of(Settings.FORMAT, NAME),
            RunSettings.SETTINGS,
            NetworkReader.SETTINGS,
            TraceSettings.SETTINGS)
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Builds the network on the caller's simulator, which has been initialised. It writes no files,
   * and the caller decides how long it runs.
   */
  public Network install(Simulator simulator) {
    return new Network(plan, simulator);
  }

  /** Builds the network on a simulator of its own, to be driven by {@link Network#runUntil}. */
  public Network newNetwork() {
    Simulator simulator = new Simulator(new EventHeap());
    simulator.init();
    return install(simulator);
  }

  /**
   * A copy with another seed, run number and schedulers, made without reading the settings again.
   * Its {@link #settings} still describe the original, so it must not be run into a folder.
   */
  @Internal
  public Scenario with(long otherSeed, long otherRun, UnaryOperator<SchedulerFactory> change) {
    return new Scenario(this, otherSeed, otherRun, change.apply(plan.scheduler()));
  }

  @Internal
  public CellSize cellSize() {
    return cellSize.get();
  }

  /** The TTIs over which a user's rate is averaged. */
  @Internal
  public double averageWindowTtis() {
    return plan.mac().averageWindowTtis();
  }

  /** Its title; empty if it has none. */
  public String name() {
    return name;
  }

  public long seed() {
    return seed;
  }

  public long run() {
    return run;
  }

  public Carrier carrier() {
    return plan.carrier();
  }

  @Internal
  public RunSettings runSettings() {
    return runSettings;
  }

  @Internal
  public TraceSettings traceSettings() {
    return traceSettings;
  }

  /** The settings as they were read, with their input files and warnings. */
  @Internal
  public Settings settings() {
    return settings;
  }

  @Internal
  public String schedulerName() {
    return plan.scheduler().name();
  }

  /** See {@link org.cnoma.mac.SchedulerFactory#revision}. */
  @Internal
  public int schedulerRevision() {
    return plan.scheduler().revision();
  }

  /** Whether any group has packet traffic instead of full buffers. */
  @Internal
  public boolean hasPackets() {
    return plan.groups().stream().anyMatch(group -> !group.traffic().fullBuffer());
  }

  /** Whether the same users are in the same places, with the same mean gains, under every seed. */
  @Internal
  public boolean hasFixedDrop() {
    return plan.groups().stream()
            .allMatch(
                group ->
                    group.arrivalsPerSecond() == 0 && Double.isInfinite(group.meanStaySeconds()))
        && plan.channel().hasFixedDrop(plan.groups().stream().map(UserGroup::count).toList());
  }

  /** Whether a user may be in several grants of one TTI. */
  @Internal
  public boolean hasSeveralGrants() {
    return plan.mac().grantsPerUser() > 1;
  }

  /** Whether any group has a guaranteed bit rate. */
  @Internal
  public boolean hasGuarantees() {
    return plan.groups().stream().anyMatch(group -> group.profile().guaranteedBps() > 0);
  }
}
