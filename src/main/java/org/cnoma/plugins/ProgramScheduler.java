package org.cnoma.plugins;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;

/** Asks a program for one cell's grants. */
final class ProgramScheduler implements Scheduler, Closeable {
  private final Dialogue dialogue;
  private final Request request;

  ProgramScheduler(Dialogue dialogue, Request request) {
    this.dialogue = dialogue;
    this.request = request;
  }

  @Override
  public void schedule(CellState cell, Grants grants) {
    boolean answered = false;
    try {
      long id = dialogue.exchanges();
      Answer.apply(dialogue.ask(request.of(id, cell)), id, grants);
      answered = true;
    } catch (IOException e) {
      throw new UncheckedIOException(String.valueOf(e.getMessage()), e);
    } finally {
      if (!answered) {
        dialogue.kill();
      }
    }
  }

  @Override
  public void close() {
    dialogue.endOrWarn();
  }
}
