package org.cnoma.plugins;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.cnoma.input.BadInputException;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.SchedulerException;
import org.cnoma.plugins.agent.AgentRequest;
import org.cnoma.plugins.agent.Frame;
import org.cnoma.plugins.agent.Observer;
import org.jspecify.annotations.Nullable;

/** Asks a {@link Policy} for one cell's actions. Each {@link Frame} is one line, in Base64. */
final class PolicyScheduler implements Scheduler, Closeable {
  /**
   * Each answer starts with this mark, so that it can be told from what a library prints while it
   * loads.
   */
  private static final String MARK = "cnoma-frame:";

  private static final int MAX_OTHER_LINES = 1000;

  private final Policy.Run run;
  private final Dialogue dialogue;
  private final int cell;
  private final long seed;
  private final Frame frame = new Frame();
  private @Nullable Session session;

  private record Session(AgentRequest request, Observer observer, AgentActions actions) {}

  PolicyScheduler(Policy.Run run, int cell, long seed) {
    this.run = run;
    dialogue = run.dialogue();
    this.cell = cell;
    this.seed = seed;
  }

  /** This starts the policy, since only the policy knows its level of action. */
  @Override
  public boolean sharesRbs() {
    try {
      return session().request().sharesRbs();
    } catch (IOException | BadInputException e) {
      dialogue.kill();
      throw new SchedulerException(run.name(), cell, 0, String.valueOf(e.getMessage()), e);
    }
  }

  @Override
  public void schedule(CellState state, Grants grants) {
    boolean answered = false;
    try {
      Observer observer = session().observer();
      observer.write(state, frame.start(Frame.ACT, observer.bytes()));
      exchange();
      session().actions().decision(frame).schedule(state, grants);
      answered = true;
    } catch (IOException e) {
      throw new UncheckedIOException(String.valueOf(e.getMessage()), e);
    } finally {
      if (!answered) {
        dialogue.kill();
      }
    }
  }

  /**
   * The first call asks the policy what it wants to observe, and sends it the seed and the layout.
   */
  private Session session() throws IOException {
    if (session == null) {
      frame.start(Frame.OPEN, 0);
      exchange();
      AgentRequest request = AgentRequest.parse(frame.bodyAsText());
      Observer observer = new Observer(request, run.size());
      frame.text(Frame.RESET, cell + "\n" + seed + "\n" + observer.layout());
      exchange();
      AgentActions actions = new AgentActions(request.level(), observer.rows(), run.guidance());
      session = new Session(request, observer, actions);
    }
    return session;
  }

  /** Sends the frame, and reads the answer into it. */
  private void exchange() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    frame.writeTo(bytes);
    String question = Base64.getEncoder().encodeToString(bytes.toByteArray()) + "\n";
    String line = dialogue.ask(question.getBytes(StandardCharsets.US_ASCII));
    for (int others = 0; !line.contains(MARK); others++) {
      if (others == MAX_OTHER_LINES) {
        throw new IOException("the program keeps printing, and has not called serve_policy");
      }
      System.err.println(line);
      line = dialogue.ask(new byte[0]);
    }
    String answer = line.substring(line.indexOf(MARK) + MARK.length()).strip();
    if (!frame.readFrom(new ByteArrayInputStream(Base64.getDecoder().decode(answer)))) {
      throw new IOException("the policy's answer is cut short");
    }
    if (frame.kind() == Frame.REFUSAL) {
      throw new IOException(frame.bodyAsText());
    }
  }

  @Override
  public void close() {
    dialogue.endOrWarn();
  }
}
