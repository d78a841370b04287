package org.cnoma.channel.physical;

import java.util.Arrays;
import org.cnoma.channel.D2dChannel;
import org.cnoma.channel.fading.Fading;
import org.jspecify.annotations.Nullable;

/** A cell's view of the links between users. */
final class D2dReader implements D2dChannel {
  private final CellPairs cellPairs;
  private final D2dLinks links;
  private final boolean flat;

  /**
   * Whether there is fading and it is flat. Only then does the wideband gain include the fading.
   */
  private final boolean fadesFlat;

  D2dReader(CellPairs cellPairs, D2dLinks links, @Nullable Fading fading) {
    this.cellPairs = cellPairs;
    this.links = links;
    flat = fading == null || fading.isFlat();
    fadesFlat = fading != null && flat;
  }

  @Override
  public double gain(int from, int to) {
    double mean = cellPairs.meanGain(links, from, to);
    return fadesFlat ? mean * links.fading(from, to).gain(0) : mean;
  }

  @Override
  public void gainToUsers(int from, int[] to, int count, double[] out, int offset) {
    cellPairs.meanGains(links, from, to, count, out, offset);
    for (int i = 0; fadesFlat && i < count; i++) {
      out[offset + i] *= links.fading(from, to[i]).gain(0);
    }
  }

  @Override
  public void gainOnBands(int from, int to, int[] bands, int count, double[] out) {
    if (flat) {
      Arrays.fill(out, 0, count, gain(from, to));
      return;
    }
    double mean = cellPairs.meanGain(links, from, to);
    links.fading(from, to).gains(bands, count, out);
    for (int i = 0; i < count; i++) {
      out[i] *= mean;
    }
  }
}
