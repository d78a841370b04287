package org.cnoma.phy.lanes;

import java.io.IOException;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** Saves and restores matrices. Each value holds the bits of a real and an imaginary part. */
public record SavedMatrices(SubbandMatrices matrices) implements Checkpointed {
  @Override
  public void save(StateWriter out) throws IOException {
    out.putLongs(
        "values",
        matrices.real().length,
        at ->
            ((long) Float.floatToIntBits(matrices.real()[at]) << Integer.SIZE)
                | Integer.toUnsignedLong(Float.floatToIntBits(matrices.imaginary()[at])));
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.readLongs(
        "values",
        matrices.real().length,
        (at, bits) -> {
          matrices.real()[at] = Float.intBitsToFloat((int) (bits >> Integer.SIZE));
          matrices.imaginary()[at] = Float.intBitsToFloat((int) bits);
        });
  }
}
