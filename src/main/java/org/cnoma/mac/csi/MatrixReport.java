package org.cnoma.mac.csi;

import java.io.IOException;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.beams.AntennaArrays;
import org.cnoma.phy.beams.Listener;
import org.cnoma.phy.beams.MeasuredInterference;
import org.cnoma.phy.lanes.LaneMath;
import org.cnoma.phy.lanes.SavedMatrices;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** One measurement of a user's channel matrices, and of the interference that it meets. */
final class MatrixReport implements Checkpointed {
  final SubbandMatrices channel;
  final MeasuredInterference interference;
  private final int subbands;
  double selfInterference;

  /** See {@link Listener#leakage}. */
  double leakage;

  MatrixReport(AntennaArrays arrays) {
    channel = arrays.newMatrices(arrays.uePorts(), arrays.bsPorts());
    interference = new MeasuredInterference(arrays);
    subbands = arrays.spatial().subbands();
  }

  void copy(MatrixReport other) {
    LaneMath.copy(other.channel, channel);
    interference.copy(other.interference);
    selfInterference = other.selfInterference;
    leakage = other.leakage;
  }

  /**
   * Multiplies each entry by exp(s (x + j y)), for normal x and y. The deviation s is that which
   * gives the entry's gain this error in dB, and the phase gets an error of s radians.
   */
  void addErrors(double errorDb, RandomStream errors) {
    double deviation = DownlinkReports.NEPERS_PER_DB * errorDb / 2;
    float[] real = channel.real();
    float[] imaginary = channel.imaginary();
    for (int start = 0; start < real.length; start += channel.stride()) {
      for (int at = start; at < start + subbands; at++) {
        double size = StrictMath.exp(deviation * errors.nextGaussian());
        double angle = deviation * errors.nextGaussian();
        double x = size * StrictMath.cos(angle);
        double y = size * StrictMath.sin(angle);
        double turned = real[at] * x - imaginary[at] * y;
        imaginary[at] = (float) (real[at] * y + imaginary[at] * x);
        real[at] = (float) turned;
      }
    }
  }

  /**
   * The mean power on a port of the true channel, from a beam that has a null at this report's. For
   * the true row h and the reported row r over M ports, it is (|h|² - |h r^H|² / |r|²) / (M - 1).
   */
  double leakageOf(SubbandMatrices truth) {
    float[] trueReal = truth.real();
    float[] trueImaginary = truth.imaginary();
    float[] real = channel.real();
    float[] imaginary = channel.imaginary();
    int stride = channel.stride();
    double sum = 0;
    for (int port = 0; port < channel.rows(); port++) {
      for (int subband = 0; subband < subbands; subband++) {
        double reported = Double.MIN_NORMAL;
        double x = 0;
        double y = 0;
        int end = channel.start(port + 1, 0);
        for (int at = channel.start(port, 0) + subband; at < end; at += stride) {
          double a = trueReal[at];
          double b = trueImaginary[at];
          double c = real[at];
          double d = imaginary[at];
          sum += a * a + b * b;
          reported += c * c + d * d;
          x += a * c + b * d;
          y += b * c - a * d;
        }
        sum -= (x * x + y * y) / reported;
      }
    }
    return sum > 0 ? sum / ((double) channel.rows() * subbands * (channel.columns() - 1)) : 0;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.put("channel", new SavedMatrices(channel, subbands));
    out.put("interference", interference);
    out.putDouble("self_interference", selfInterference);
    out.putDouble("leakage", leakage);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.restore("channel", new SavedMatrices(channel, subbands));
    in.restore("interference", interference);
    selfInterference = in.getDouble("self_interference");
    leakage = in.getDouble("leakage");
  }
}
