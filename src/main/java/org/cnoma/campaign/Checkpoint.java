package org.cnoma.campaign;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import org.cnoma.campaign.formatone.FormatOne;
import org.cnoma.campaign.formatone.FormatOneShape;
import org.cnoma.campaign.formatone.FormatOneTraces;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.Scenario;
import org.cnoma.state.SavedState;
import org.cnoma.state.StateWriter;
import org.cnoma.state.UnreadableStateException;
import org.cnoma.trace.format.JsonFile;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.DamagedTraceException;
import org.cnoma.trace.output.TraceFiles;

/**
 * A checkpoint file whose checksum has been verified. It holds, in the big-endian forms of {@link
 * java.io.DataOutput}: an identifying line, the format number, the digest of the run's inputs, the
 * number of TTIs done, the simulation's state, and the CRC-32 of all these. The state is a {@link
 * SavedState}. {@link FormatOne} converts the state of format 1 into one.
 *
 * @param stateStart the position of the state in the file
 */
record Checkpoint(Path file, int format, long ttis, long stateStart) {
  private static final byte[] MAGIC = "cnoma checkpoint\n".getBytes(StandardCharsets.US_ASCII);
  private static final int FORMAT = 2;
  private static final String MANIFEST = "manifest";
  private static final int BUFFER_BYTES = 1 << 16;
  private static final long TRANSCODED_IN_MEMORY_BYTES = 1 << 24;

  /** Writes a simulation's checkpoint, all but its checksum. */
  static void writeDraft(Path draft, String inputs, Simulation simulation) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new FileOutputStream(draft.toFile())))) {
      out.write(MAGIC);
      out.writeInt(FORMAT);
      out.writeUTF(inputs);
      out.writeLong(simulation.ttisDone());
    }
    try (RandomAccessFile out = new RandomAccessFile(draft.toFile(), "rw")) {
      SavedState.append(
          out,
          state -> {
            state.putText(MANIFEST, simulation.manifest().toJson());
            simulation.save(state);
          });
    }
  }

  /** Appends a draft's checksum, and waits until the file is on the disk. */
  static void seal(Path draft) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(draft.toFile(), "rw")) {
      out.writeInt(checksum(out, out.length()));
      out.getFD().sync();
    }
  }

  /**
   * Checks a file.
   *
   * @throws IOException with the reason, if it is damaged or belongs to other inputs
   */
  static Checkpoint open(Path file, String inputs) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      long length = in.length() - Integer.BYTES;
      if (length < MAGIC.length || checksum(in, length) != in.readInt()) {
        throw new IOException("it is damaged");
      }
      byte[] magic = new byte[MAGIC.length];
      in.seek(0);
      in.readFully(magic);
      if (!Arrays.equals(magic, MAGIC)) {
        throw new IOException("it is not a checkpoint");
      }
      int format = in.readInt();
      if (format < 1 || format > FORMAT) {
        throw new BadInputException(
            file + ": has format " + format + "; this cnoma reads formats up to " + FORMAT);
      }
      if (!in.readUTF().equals(inputs)) {
        throw new IOException("it belongs to another run");
      }
      return new Checkpoint(file, format, in.readLong(), in.getFilePointer());
    }
  }

  /** Whether a file is a whole checkpoint of a run with these inputs. */
  static boolean belongsTo(Path file, String inputs) {
    try {
      open(file, inputs);
      return true;
    } catch (IOException absentDamagedOrForeign) {
      return false;
    }
  }

  /**
   * Puts its state into a simulation that has not run.
   *
   * @throws DamagedTraceException if a trace no longer holds what it held at this checkpoint
   */
  void restore(Scenario scenario, Simulation simulation) throws IOException {
    try (OpenState open = openState(scenario, simulation)) {
      open.state().restoreInto(simulation);
      if (format == 1) {
        FormatOneTraces.check(
            file.resolveSibling(""), simulation.manifest(), open.state(), simulation::stopAsked);
      }
    }
  }

  /** Checks the traces as {@link #restore} does, but restores nothing. It serves a replayed run. */
  void checkTraces(Scenario scenario, Simulation simulation) throws IOException {
    Path folder = file.resolveSibling("");
    try (OpenState open = openState(scenario, simulation);
        TraceFiles files = TraceFiles.open(folder, simulation.manifest(), simulation::stopAsked)) {
      open.state().reader().section("recorder").restore("files", files);
      if (format == 1) {
        FormatOneTraces.check(folder, simulation.manifest(), open.state(), simulation::stopAsked);
      }
    }
  }

  /** Whether it holds only the counters, because some part of the run did not save its state. */
  boolean lacksNetwork() throws IOException {
    if (format == 1) {
      return false;
    }
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      in.seek(stateStart);
      return !SavedState.in(in).reader().has("network");
    } catch (UnreadableStateException toldOnRestoring) {
      return false;
    }
  }

  /** The checkpoint's copy of the run's manifest. Format 1 has none. */
  Optional<Manifest> manifest() throws IOException {
    if (format == 1) {
      return Optional.empty();
    }
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      in.seek(stateStart);
      String json = SavedState.in(in).reader().getText(MANIFEST);
      return Optional.of(Manifest.of(new JsonFile(json, file.toString())));
    }
  }

  /** Whether a simulation that was replayed up to this checkpoint has the state that was saved. */
  boolean agreesWith(Scenario scenario, Simulation replayed) throws IOException {
    try (OpenState open = openState(scenario, replayed)) {
      return open.state().firstDifference(SavedState.of(replayed::save)).isEmpty();
    }
  }

  /** A state, with the file that it is read from. */
  private record OpenState(SavedState state, Closeable source) implements Closeable {
    @Override
    public void close() throws IOException {
      source.close();
    }
  }

  private OpenState openState(Scenario scenario, Simulation simulation) throws IOException {
    if (format == 1) {
      return transcode(
          FormatOneShape.of(
              scenario.settings(),
              simulation.manifest(),
              simulation.bands(),
              simulation.restorable()));
    }
    RandomAccessFile in = new RandomAccessFile(file.toFile(), "r");
    in.seek(stateStart);
    return new OpenState(SavedState.in(in), in);
  }

  /** A large state goes through a temporary file, so that it need not fit into memory twice. */
  private OpenState transcode(FormatOneShape shape) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES))) {
      in.skipNBytes(stateStart);
      StateWriter.Content content = out -> FormatOne.transcode(in, shape, out);
      if (Files.size(file) < TRANSCODED_IN_MEMORY_BYTES) {
        return new OpenState(SavedState.of(content), () -> {});
      }
      Path copy = Files.createTempFile("cnoma-state", ".bin");
      RandomAccessFile out = new RandomAccessFile(copy.toFile(), "rw");
      Closeable discard =
          () -> {
            out.close();
            Files.delete(copy);
          };
      try {
        return new OpenState(SavedState.append(out, content), discard);
      } catch (IOException | RuntimeException e) {
        discard.close();
        throw e;
      }
    }
  }

  /** The CRC-32 of the first bytes of a file. The file pointer is left after those bytes. */
  private static int checksum(RandomAccessFile in, long length) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[BUFFER_BYTES];
    for (long left = length; left > 0; left -= BUFFER_BYTES) {
      int count = (int) Math.min(left, BUFFER_BYTES);
      in.readFully(buffer, 0, count);
      checksum.update(buffer, 0, count);
    }
    return (int) checksum.getValue();
  }
}
