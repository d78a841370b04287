package org.cnoma.phy.beams;

import java.io.IOException;
import java.util.Arrays;
import org.cnoma.channel.SpatialChannel;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.Receiver;
import org.cnoma.phy.lanes.LaneMath;
import org.cnoma.phy.lanes.SavedMatrices;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** What a UE knows of the other cells' interference on each sub-band, over the thermal noise. */
public final class MeasuredInterference implements Checkpointed {
  private final SubbandMatrices covariance;
  private final double[] noiseRise;
  private final int subbandRbs;
  private final int resourceBlocks;

  /** Noise alone. */
  public MeasuredInterference(AntennaArrays arrays) {
    covariance = arrays.newMatrices(arrays.uePorts(), arrays.uePorts());
    noiseRise = new double[arrays.spatial().subbands()];
    Arrays.fill(noiseRise, 1);
    subbandRbs = arrays.spatial().subbandRbs();
    resourceBlocks = arrays.resourceBlocks();
  }

  /** The covariance of the beams of the strongest other cells. */
  public SubbandMatrices covariance() {
    return covariance;
  }

  /** The noise, and the rest of the interference, on each port. */
  public double noiseRise(int subband) {
    return noiseRise[subband];
  }

  /** The noise and all interference, as a mean over the ports. */
  double onAPort(int subband) {
    double trace = 0;
    for (int port = 0; port < covariance.rows(); port++) {
      trace += covariance.real()[covariance.start(port, port) + subband];
    }
    return noiseRise[subband] + trace / covariance.rows();
  }

  public void copy(MeasuredInterference other) {
    LaneMath.copy(other.covariance, covariance);
    System.arraycopy(other.noiseRise, 0, noiseRise, 0, noiseRise.length);
  }

  /** Becomes the mean over the present TTI, and over the RBs of each sub-band. */
  @SuppressWarnings("ReferenceEquality")
  void measure(TrueListener listener, LaneMath math) {
    LaneMath.clearRows(covariance, covariance.rows());
    int halves = listener.covariance(0, 0) == listener.covariance(1, 0) ? 1 : 2;
    int offsets = listener.offsets();
    for (int half = 0; half < halves; half++) {
      for (int first = 0; first < offsets; first = listener.endOfCovariance(first)) {
        float share = (float) (listener.endOfCovariance(first) - first) / (offsets * halves);
        math.addScaled(listener.covariance(half, first), share, covariance);
      }
    }
    measureNoiseRise(listener.receiver());
  }

  /** Becomes what a UE expects if the strongest other cells send evenly on all of their ports. */
  void assumeFullLoad(SpatialChannel spatial, Receiver receiver, LaneMath math) {
    LaneMath.clearRows(covariance, covariance.rows());
    int bsPorts = spatial.ports().atBaseStation();
    for (int link = 1; link < spatial.links(); link++) {
      math.addGram(
          spatial.matrices(receiver.index(), link), covariance.rows(), 0, bsPorts, covariance);
    }
    for (int at = 0; at < covariance.real().length; at++) {
      covariance.real()[at] /= bsPorts;
      covariance.imaginary()[at] /= bsPorts;
    }
    measureNoiseRise(receiver);
  }

  private void measureNoiseRise(Receiver receiver) {
    double[] first = receiver.noiseShare(false);
    double[] second = receiver.noiseShare(true);
    for (int subband = 0; subband < noiseRise.length; subband++) {
      int start = subband * subbandRbs;
      int end = Math.min(resourceBlocks, start + subbandRbs);
      double sum = 0;
      for (int rb = start; rb < end; rb++) {
        int band = first.length == 1 ? 0 : rb;
        sum += (first[band] + second[band]) / (first[band] * second[band]);
      }
      noiseRise[subband] = sum / (2 * (end - start));
    }
  }

  /** Moves a share of the way to another measurement. */
  void approach(MeasuredInterference latest, double share, LaneMath math) {
    math.addScaled(covariance, (float) -share, covariance);
    math.addScaled(latest.covariance, (float) share, covariance);
    for (int subband = 0; subband < noiseRise.length; subband++) {
      noiseRise[subband] += share * (latest.noiseRise[subband] - noiseRise[subband]);
    }
  }

  /** The mean of {@link #onAPort} over the carrier. */
  double meanOnAPort() {
    double sum = 0;
    for (int rb = 0; rb < resourceBlocks; rb++) {
      sum += onAPort(rb / subbandRbs);
    }
    return sum / resourceBlocks;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.put("covariance", new SavedMatrices(covariance, noiseRise.length));
    out.putDoubles("noise_rise", noiseRise);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.restore("covariance", new SavedMatrices(covariance, noiseRise.length));
    in.readDoubles("noise_rise", noiseRise);
  }
}
