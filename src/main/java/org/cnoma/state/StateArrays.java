package org.cnoma.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cnoma.input.Internal;

/** Saves and restores arrays whose length the settings fix. */
@Internal
public final class StateArrays {
  private StateArrays() {}

  public static void write(DataOutput out, double[] values) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  public static void read(DataInput in, double[] values) throws IOException {
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readDouble();
    }
  }
}
