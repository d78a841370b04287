package org.cnoma.campaign;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.cnoma.input.BadInputException;

/**
 * A checkpoint file that has been found whole. In the big-endian forms of {@link
 * java.io.DataOutput} it holds a line that names it, the format, the digest of the run's inputs,
 * the number of TTIs done, the simulation's state, and the CRC-32 of all that.
 */
record Checkpoint(Path file, long ttis, int checksum) {
  private static final byte[] MAGIC = "cnoma checkpoint\n".getBytes(StandardCharsets.US_ASCII);
  private static final int FORMAT = 1;
  private static final int BUFFER_BYTES = 1 << 16;

  /** Writes a simulation's checkpoint, and gives its checksum. */
  static int write(OutputStream to, String inputs, Simulation simulation) throws IOException {
    CRC32 checksum = new CRC32();
    DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(new CheckedOutputStream(to, checksum), BUFFER_BYTES));
    out.write(MAGIC);
    out.writeInt(FORMAT);
    out.writeUTF(inputs);
    out.writeLong(simulation.ttisDone());
    simulation.save(out);
    out.flush();
    int value = (int) checksum.getValue();
    out.writeInt(value);
    out.flush();
    return value;
  }

  /**
   * Checks a file.
   *
   * @throws IOException with the reason, if it is damaged or belongs to other inputs
   */
  static Checkpoint open(Path file, String inputs) throws IOException {
    int checksum = verifiedChecksum(file);
    try (DataInputStream in = read(file)) {
      if (!readInputs(in, file).equals(inputs)) {
        throw new IOException("it belongs to another run");
      }
      return new Checkpoint(file, in.readLong(), checksum);
    }
  }

  /** Puts its state into a simulation that has not run. */
  void restore(Simulation simulation) throws IOException {
    try (DataInputStream in = read(file)) {
      readInputs(in, file);
      in.skipNBytes(Long.BYTES);
      simulation.restore(in);
      if (in.readInt() != checksum || in.read() >= 0) {
        throw new IOException("its state was not read back as it was written");
      }
    }
  }

  private static String readInputs(DataInputStream in, Path file) throws IOException {
    if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
      throw new IOException("it is no checkpoint");
    }
    int format = in.readInt();
    if (format != FORMAT) {
      throw new BadInputException(
          file + ": has format " + format + "; this cnoma reads format " + FORMAT);
    }
    return in.readUTF();
  }

  private static int verifiedChecksum(Path file) throws IOException {
    long left = Files.size(file) - Integer.BYTES;
    if (left < MAGIC.length) {
      throw new IOException("it is damaged");
    }
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[BUFFER_BYTES];
    try (DataInputStream in = read(file)) {
      while (left > 0) {
        int length = (int) Math.min(left, buffer.length);
        in.readFully(buffer, 0, length);
        checksum.update(buffer, 0, length);
        left -= length;
      }
      if (in.readInt() != (int) checksum.getValue()) {
        throw new IOException("it is damaged");
      }
    }
    return (int) checksum.getValue();
  }

  private static DataInputStream read(Path file) throws IOException {
    return new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES));
  }
}
