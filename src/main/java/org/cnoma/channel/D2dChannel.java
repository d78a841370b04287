package org.cnoma.channel;

import org.cnoma.input.Internal;

/**
 * Reads the links between users. Each method has the meaning of the D2D method of {@link Channel}
 * that it resembles. A reader may keep scratch values, so each cell has its own.
 */
@Internal
public interface D2dChannel {
  double gain(int from, int to);

  void gainOnBands(int from, int to, int[] bands, int count, double[] out);

  void gainToUsers(int from, int[] to, int count, double[] out, int offset);

  /** A reader that only calls the channel, for channels that need no scratch values. */
  record Direct(Channel channel) implements D2dChannel {
    @Override
    public double gain(int from, int to) {
      return channel.d2dGain(from, to);
    }

    @Override
    public void gainOnBands(int from, int to, int[] bands, int count, double[] out) {
      channel.d2dGainOnBands(from, to, bands, count, out);
    }

    @Override
    public void gainToUsers(int from, int[] to, int count, double[] out, int offset) {
      channel.d2dGainToUsers(from, to, count, out, offset);
    }
  }
}
