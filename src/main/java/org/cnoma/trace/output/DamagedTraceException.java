package org.cnoma.trace.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A trace no longer holds the bytes that it held when a checkpoint was written. */
public final class DamagedTraceException extends IOException {
  private final String trace;
  private final boolean cut;

  /** Names a trace and what is wrong with it. */
  public DamagedTraceException(Path trace, String fault) {
    this(trace, fault, /* cut= */ false);
  }

  private DamagedTraceException(Path trace, String fault, boolean cut) {
    super(trace.getFileName() + " " + fault);
    this.cut = cut;
    this.trace = String.valueOf(trace.getFileName());
  }

  /** The name of the trace's file. */
  public String trace() {
    return trace;
  }

  /** Whether the trace was shortened or deleted, as opposed to changed. */
  public boolean isCut() {
    return cut;
  }

  /** The trace is gone, or shorter than it was. */
  public static DamagedTraceException cut(Path trace, long bytes) {
    return new DamagedTraceException(
        trace,
        Files.exists(trace)
            ? "has been cut from " + bytes + " to " + trace.toFile().length() + " bytes"
            : "has been deleted",
        /* cut= */ true);
  }

  /** The trace does not match its checksum. */
  public static DamagedTraceException changed(Path trace) {
    return new DamagedTraceException(trace, "has been changed or damaged since it was written");
  }
}
