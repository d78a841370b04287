package org.cnoma.plugins;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.cnoma.mac.CellSize;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.plugins.agent.AgentRequest;
import org.cnoma.plugins.agent.Frame;
import org.cnoma.plugins.agent.Observer;
import org.cnoma.schedulers.guided.Guidance;
import org.jspecify.annotations.Nullable;

/** Asks a {@link Policy} for one cell's actions. Each {@link Frame} is one line, in Base64. */
final class PolicyScheduler implements Scheduler, Closeable {
  /** It starts each answer, so that what a library prints while it loads does no harm. */
  private static final String MARK = "cnoma-frame:";

  private static final int MAX_OTHER_LINES = 1000;

  private final Dialogue dialogue;
  private final Guidance guidance;
  private final CellSize size;
  private final long seed;
  private final Frame frame = new Frame();
  private @Nullable Session session;

  private record Session(Observer observer, AgentActions actions) {}

  PolicyScheduler(Dialogue dialogue, Guidance guidance, CellSize size, long seed) {
    this.dialogue = dialogue;
    this.guidance = guidance;
    this.size = size;
    this.seed = seed;
  }

  @Override
  public void schedule(CellState cell, Grants grants) {
    boolean answered = false;
    try {
      if (session == null) {
        session = open(cell.cell());
      }
      Observer observer = session.observer();
      observer.write(cell, frame.start(Frame.ACT, observer.bytes()));
      exchange();
      session.actions().decision(frame).schedule(cell, grants);
      answered = true;
    } catch (IOException e) {
      throw new UncheckedIOException(String.valueOf(e.getMessage()), e);
    } finally {
      if (!answered) {
        dialogue.kill();
      }
    }
  }

  /** Asks what the policy wants to see, and tells it the cell's seed and the layout. */
  private Session open(int cell) throws IOException {
    frame.start(Frame.OPEN, 0);
    exchange();
    AgentRequest request = AgentRequest.parse(frame.bodyAsText());
    Observer observer = new Observer(request, size);
    frame.text(Frame.RESET, cell + "\n" + seed + "\n" + observer.layout());
    exchange();
    return new Session(observer, new AgentActions(request.level(), observer.rows(), guidance));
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
