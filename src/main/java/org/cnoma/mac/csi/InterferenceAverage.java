package org.cnoma.mac.csi;

import java.io.IOException;
import java.util.Arrays;
import org.cnoma.phy.Receiver;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** A UE's exponential average over time of the interference on each band. */
final class InterferenceAverage implements Checkpointed {
  private final double weightOfLatest;

  /** By band, 1 + interference / noise. */
  private final double[] noiseRise;

  private final double[] spare;

  InterferenceAverage(int bands, double windowTtis) {
    weightOfLatest = 1 / windowTtis;
    noiseRise = new double[bands];
    spare = new double[bands];
  }

  /** Restarts from the present measurement, since earlier ones were made in another cell. */
  void restart(Receiver receiver) {
    double[] noiseShare = receiver.measuredNoiseShare(spare);
    Arrays.setAll(noiseRise, band -> 1 / noiseShare[band]);
  }

  /** Adds the interference that the UE measured in the latest TTI. */
  void add(Receiver receiver) {
    double[] noiseShare = receiver.measuredNoiseShare(spare);
    for (int band = 0; band < noiseRise.length; band++) {
      noiseRise[band] += weightOfLatest * (1 / noiseShare[band] - noiseRise[band]);
    }
  }

  /** Writes noise / (noise + average interference). */
  double[] noiseShare(double[] out) {
    for (int band = 0; band < noiseRise.length; band++) {
      out[band] = 1 / noiseRise[band];
    }
    return out;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putDoubles("noise_rise", noiseRise);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.readDoubles("noise_rise", noiseRise);
  }
}
