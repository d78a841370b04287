package org.cnoma.cli.serve;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cnoma.campaign.Episode;
import org.cnoma.channel.Carrier;
import org.cnoma.mac.CellSize;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.SchedulerException;
import org.cnoma.plugins.AgentActions;
import org.cnoma.plugins.agent.AgentRequest;
import org.cnoma.plugins.agent.Frame;
import org.cnoma.plugins.agent.Observer;
import org.cnoma.scenario.Scenario;
import org.cnoma.schedulers.guided.Guidance;

/** The episodes of one Gymnasium environment. The scenario is read once, for all of them. */
final class Environment implements AutoCloseable {
  private final Scenario scenario;
  private final AgentRequest agent;
  private final int cell;
  private final CellSize size;
  private final Guidance guidance;
  private Current current;

  private record Current(
      Episode episode, Observer observer, AgentActions actions, StepOutcome outcome) {}

  Environment(Scenario scenario, AgentRequest agent, int cell) {
    this.scenario = scenario;
    this.agent = agent;
    this.cell = cell;
    size = scenario.cellSize();
    guidance = new Guidance(scenario.settings().with(List.of()));
    if (agent.level() == AgentRequest.Level.WEIGHTS) {
      guidance.requireWeights();
    }
    // Starting an episode here reports, before the first reset, any fault that only shows when the
    // network is built.
    current = start(scenario.seed(), scenario.run());
  }

  /** The run number, the TTI in seconds, the bandwidth in Hz and the layout, each on a line. */
  String describe() {
    Carrier carrier = scenario.carrier();
    return (scenario.run() + "\n" + carrier.ttiSeconds() + "\n")
        + (carrier.resourceBlocks() * carrier.rbBandwidthHz() + "\n")
        + current.observer().layout();
  }

  /**
   * Answers a request to reset or to step. An illegal action gets a refusal, and leaves the episode
   * unchanged.
   */
  void answer(Frame request, Frame reply) {
    if (request.kind() == Frame.RESET) {
      ByteBuffer body = request.body();
      current.episode().close();
      current = start(body.getLong(), body.getLong());
    } else {
      long tti = current.episode().state().tti();
      Scheduler decision;
      try {
        decision = current.actions().decision(request);
      } catch (IllegalArgumentException e) {
        reply.text(Frame.REFUSAL, "TTI " + tti + ": " + e.getMessage());
        return;
      }
      try {
        current.episode().step(decision);
      } catch (SchedulerException e) {
        if (current.episode().failed()) {
          throw e;
        }
        reply.text(Frame.REFUSAL, String.valueOf(e.getMessage()));
        return;
      }
    }
    observe(reply);
  }

  private Current start(long seed, long run) {
    Observer observer = new Observer(agent, size);
    Episode episode = Episode.start(scenario, seed, run, cell, agent.sharesRbs());
    return new Current(
        episode,
        observer,
        new AgentActions(agent.level(), observer.rows(), guidance),
        new StepOutcome(episode, cell, observer.rows(), scenario));
  }

  /**
   * Writes the outcome of the step just taken and the next observation. When the episode is over,
   * the run's summary follows.
   */
  private void observe(Frame reply) {
    Episode episode = current.episode();
    byte[] summary =
        episode.done() ? episode.summary().toJson().getBytes(StandardCharsets.UTF_8) : new byte[0];
    ByteBuffer body =
        reply.start(
            Frame.REPLY, current.outcome().bytes() + current.observer().bytes() + summary.length);
    current.outcome().writeAndClear(body);
    current.observer().write(episode.state(), body);
    body.put(summary);
  }

  @Override
  public void close() {
    current.episode().close();
  }
}
