package org.cnoma.campaign;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Internal;
import org.cnoma.mac.Antennas;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.Scratch;
import org.cnoma.mac.cell.CellMac;
import org.cnoma.network.Network;
import org.cnoma.network.Traces;
import org.cnoma.network.User;
import org.cnoma.scenario.Scenario;
import org.cnoma.schedulers.PairingRule;
import org.cnoma.schedulers.guided.Guidance;
import org.cnoma.schedulers.guided.GuidedCell;
import org.cnoma.settings.Settings;
import org.cnoma.trace.Summary;
import org.jspecify.annotations.Nullable;

/**
 * A run in which the caller makes one cell's decisions, one TTI at a time. The scenario's scheduler
 * runs the other cells. It writes no files, and one thread drives it.
 *
 * <pre>{@code
 * try (Episode episode = Episode.start(scenario)) {
 *   while (!episode.done()) {
 *     episode.stepWithWeights(agent.weights(episode.state()));
 *   }
 *   Summary summary = episode.summary();
 * }
 * }</pre>
 *
 * <p>A decision that breaks a rule throws a {@link org.cnoma.mac.SchedulerException} and changes
 * nothing, so the step may be tried again.
 */
public final class Episode implements AutoCloseable {
  private final Simulation simulation;
  private final Network network;
  private final int cell;
  private final boolean sharesRbs;
  private final Settings settings;
  private final Scratch scratch = new Scratch();
  private @Nullable GuidedCell guided;

  /** The cell's MAC while it waits for a decision, and null between two TTIs. */
  private @Nullable CellMac waiting;

  private @Nullable Summary summary;

  /** Why the episode cannot go on, if it cannot. */
  private @Nullable String fault;

  private Episode(Scenario scenario, long seed, long run, int cell, boolean sharesRbs) {
    this.sharesRbs = sharesRbs;
    simulation =
        new Run()
            .beginInMemory(scenario.with(seed, run, all -> new AgentCell(all, cell, sharesRbs)));
    network = simulation.network();
    this.cell = cell;
    settings = scenario.settings();
    if (cell < 0 || cell >= network.cells()) {
      close();
      throw new BadInputException(
          "there is no cell " + cell + "; the scenario has cells 0 to " + (network.cells() - 1));
    }
  }

  /** Starts with the scenario's own seed and run number, and with the caller in cell 0. */
  public static Episode start(Scenario scenario) {
    return start(scenario, scenario.seed(), scenario.run(), 0);
  }

  /** Starts on the channels and arrivals that a run with this seed and run number has. */
  public static Episode start(Scenario scenario, long seed, long run, int cell) {
    return start(scenario, seed, run, cell, /* sharesRbs= */ true);
  }

  /**
   * Starts an episode whose decisions may or may not {@linkplain Scheduler#sharesRbs share RBs}
   * between beams. Pass true for {@link #stepWithWeights} and false for {@link #stepWithPairs}. The
   * choice matters only if the base station has several antenna ports.
   */
  public static Episode start(Scenario scenario, long seed, long run, int cell, boolean sharesRbs) {
    return new Episode(scenario, seed, run, cell, sharesRbs);
  }

  /** The trace sources of the whole network, from which a reward can be made. */
  public Traces traces() {
    return network.traces();
  }

  /** Whether the run has reached its duration or its precision. */
  public boolean done() {
    return summary != null;
  }

  /**
   * The cell's state in the TTI that the next step decides. It is valid until that step. After the
   * last step, it describes the TTI that would follow. Unlike the state that a scheduler gets, it
   * may have no users or no free RBs.
   */
  public CellState state() {
    return observe().state();
  }

  /**
   * Simulates one TTI with the grants that {@code decision} writes. The decision is not called if
   * the cell has no user with data, or no free RB.
   */
  public void step(Scheduler decision) {
    if (done()) {
      throw new IllegalStateException("the episode is done");
    }
    Antennas antennas = state().antennas().orElse(null);
    if (antennas != null && antennas.bsPorts() > 1 && decision.sharesRbs() != sharesRbs) {
      throw new IllegalArgumentException(
          "with an array, this decision needs an episode that starts with sharesRbs " + !sharesRbs);
    }
    observe().decideBy("agent", decision);
    waiting = null;
    fault = "the episode has failed";
    network.runUntil(network.ttisDone() + 1);
    fault = null;
    if (simulation.finished()) {
      summary = simulation.result().summary();
    }
  }

  /**
   * Simulates one TTI as {@code cnoma-pf} does, with these weights in place of its own. Only their
   * ratios count, and 0 puts a user behind all others.
   *
   * @param weights by the index of a user in {@link #state}
   */
  public void stepWithWeights(double[] weights) {
    step(guided().byWeights(weights));
  }

  /** Simulates one TTI as {@code cnoma} does, with these pairs in place of its own. */
  public void stepWithPairs(PairingRule pairs) {
    step(guided().byPairs(pairs));
  }

  /** The statistics of the whole network, once the episode is {@link #done}. */
  public Summary summary() {
    if (summary == null) {
      throw new IllegalStateException("the episode is not done, so it has no summary yet");
    }
    return summary;
  }

  /**
   * Whether the episode has ended with a failure, such as that of another cell's scheduler. A
   * refused decision is not such a failure.
   */
  @Internal
  public boolean failed() {
    return fault != null;
  }

  /** The users of all cells. */
  @Internal
  public List<User> users() {
    return network.users();
  }

  @Override
  public void close() {
    fault = "the episode is closed";
    try {
      simulation.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private CellMac observe() {
    if (fault != null) {
      throw new IllegalStateException(fault);
    }
    if (waiting == null) {
      fault = "the episode has failed";
      waiting = network.runUntilDecision(cell);
      waiting.useScratch(scratch);
      fault = null;
    }
    return waiting;
  }

  private GuidedCell guided() {
    if (guided == null) {
      guided = new GuidedCell(new Guidance(settings.with(List.of())));
    }
    return guided;
  }
}
