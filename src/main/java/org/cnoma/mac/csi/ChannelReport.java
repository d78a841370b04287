package org.cnoma.mac.csi;

import java.io.IOException;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * One measurement of a user's link from its base station. A noise share is noise / (noise +
 * interference): it turns a gain over the thermal noise into one over both.
 */
public final class ChannelReport implements Checkpointed {
  final double[] sinr;
  final double[] ownNoiseShare;
  double[] noiseShare;
  double meanSinr;
  double meanNoiseShare;
  double selfInterference;

  ChannelReport(int bands) {
    sinr = new double[bands];
    ownNoiseShare = new double[bands];
    noiseShare = ownNoiseShare;
  }

  /** The SINR on each band, at the base station's full power. The array is not a copy. */
  public double[] sinr() {
    return sinr;
  }

  /** The noise share on each band. The array is not a copy. */
  public double[] noiseShare() {
    return noiseShare;
  }

  public double meanSinr() {
    return meanSinr;
  }

  public double meanNoiseShare() {
    return meanNoiseShare;
  }

  /** The user's interference to itself for each watt that it relays, over the thermal noise. */
  public double selfInterference() {
    return selfInterference;
  }

  void copy(ChannelReport other) {
    System.arraycopy(other.sinr, 0, sinr, 0, sinr.length);
    System.arraycopy(other.noiseShare, 0, noiseShare, 0, sinr.length);
    meanSinr = other.meanSinr;
    meanNoiseShare = other.meanNoiseShare;
    selfInterference = other.selfInterference;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putDoubles("sinr", sinr);
    out.putDoubles("noise_share", noiseShare);
    out.putDouble("mean_sinr", meanSinr);
    out.putDouble("mean_noise_share", meanNoiseShare);
    out.putDouble("self_interference", selfInterference);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.readDoubles("sinr", sinr);
    in.readDoubles("noise_share", noiseShare);
    meanSinr = in.getDouble("mean_sinr");
    meanNoiseShare = in.getDouble("mean_noise_share");
    selfInterference = in.getDouble("self_interference");
  }
}
