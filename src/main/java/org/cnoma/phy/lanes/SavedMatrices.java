package org.cnoma.phy.lanes;

import java.io.IOException;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * Saves and restores the matrices of some sub-bands, without their padding. Each value holds the
 * bits of a real and an imaginary part.
 */
public record SavedMatrices(SubbandMatrices matrices, int subbands) implements Checkpointed {
  @Override
  public void save(StateWriter out) throws IOException {
    out.putLongs(
        "values",
        count(),
        i ->
            ((long) Float.floatToIntBits(matrices.real()[placeOf(i)]) << Integer.SIZE)
                | Integer.toUnsignedLong(Float.floatToIntBits(matrices.imaginary()[placeOf(i)])));
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.readLongs(
        "values",
        count(),
        (i, bits) -> {
          matrices.real()[placeOf(i)] = Float.intBitsToFloat((int) (bits >> Integer.SIZE));
          matrices.imaginary()[placeOf(i)] = Float.intBitsToFloat((int) bits);
        });
  }

  private int count() {
    return matrices.rows() * matrices.columns() * subbands;
  }

  private int placeOf(int value) {
    return value / subbands * matrices.stride() + value % subbands;
  }
}
