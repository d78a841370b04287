package org.cnoma.phy;

import java.io.IOException;
import java.util.Arrays;
import org.cnoma.channel.BandGains;
import org.cnoma.channel.Channel;
import org.cnoma.channel.Interference;
import org.cnoma.input.Internal;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * The true signal and interference at one UE in the present TTI, band by band. A noise share is
 * noise / (noise + interference), so that SINR = SNR * noise share.
 */
@Internal
public final class Receiver implements Checkpointed {
  private final int ue;
  private final int index;
  private final RandomStream errors;
  private final double[] snr;
  private final double[] firstHalf;
  private final double[] secondHalf;
  private boolean halvesDiffer;
  private double selfInterference;

  // If the channel can give single bands, the whole carrier is read only on demand. The two
  // "unread" fields hold the source until then, and are null afterwards.
  private final @Nullable BandGains bandGains;
  private @Nullable Channel unreadSnr;
  private @Nullable Interference unreadInterference;

  /** A receiver that hears no interference yet, and draws its block errors from a stream. */
  public Receiver(int ue, int index, Channel channel, RandomStream errors) {
    int bands = channel.bands();
    bandGains = channel.bandGains().orElse(null);
    this.ue = ue;
    this.index = index;
    this.errors = errors;
    snr = new double[bands];
    firstHalf = new double[bands];
    secondHalf = new double[bands];
    Arrays.fill(firstHalf, 1);
  }

  /** The UE's number in the traces. */
  public int ue() {
    return ue;
  }

  /** The UE's index in the channel, which another UE may get after this one has left. */
  public int index() {
    return index;
  }

  /** Takes the UE's gains for this TTI from the channel. */
  public void tune(Channel channel) {
    if (bandGains == null) {
      channel.snr(index, snr);
    } else {
      unreadSnr = channel;
    }
    selfInterference = channel.selfInterference(index);
  }

  /**
   * Measures the first half's interference, which also counts for the second half unless {@link
   * #measureSecondHalf} follows.
   */
  public void measureFirstHalf(Interference interference) {
    halvesDiffer = false;
    unreadInterference = interference;
    if (bandGains == null) {
      keepMeasurement();
    }
  }

  /**
   * Reads the interference that has not been read yet. Call this before the set of senders changes,
   * if the measurement is still needed afterwards.
   */
  public void keepMeasurement() {
    if (unreadInterference != null) {
      measure(unreadInterference, firstHalf);
      unreadInterference = null;
    }
  }

  /** Reads the gains and interference that are still unread, before the channel forgets this UE. */
  public void leaveChannel() {
    keepMeasurement();
    snr();
  }

  public void measureSecondHalf(Interference interference) {
    measure(interference, secondHalf);
    halvesDiffer = true;
  }

  /** Stores noise shares, so that later uses multiply and need not divide. */
  private void measure(Interference interference, double[] noiseShare) {
    interference.noiseRise(index, noiseShare);
    for (int band = 0; band < noiseShare.length; band++) {
      noiseShare[band] = 1 / noiseShare[band];
    }
  }

  /** The SNR on each band, at full power. The array is not a copy. */
  public double[] snr() {
    if (unreadSnr != null) {
      unreadSnr.snr(index, snr);
      unreadSnr = null;
    }
    return snr;
  }

  public double selfInterference() {
    return selfInterference;
  }

  /**
   * The noise share on each band, from the interference of the last whole TTI. The result is either
   * {@code spare} or an internal array, which is valid until the middle of this TTI.
   */
  public double[] measuredNoiseShare(double[] spare) {
    keepMeasurement();
    if (!halvesDiffer) {
      return firstHalf;
    }
    for (int band = 0; band < spare.length; band++) {
      spare[band] = 2 * firstHalf[band] * secondHalf[band] / (firstHalf[band] + secondHalf[band]);
    }
    return spare;
  }

  /** The mean signal over the mean noise and interference. */
  public double widebandSinr() {
    keepMeasurement();
    double[] snr = snr();
    double signal = 0;
    double noise = 0;
    for (int band = 0; band < snr.length; band++) {
      signal += snr[band];
      noise += (1 / firstHalf[band] + 1 / secondHalf()[band]) / 2;
    }
    return signal / noise;
  }

  /**
   * Fills in the gains of a transmission, with a relay gain for each of its bands. In half duplex
   * the base station meets the first half's interference, and the relay the second's.
   */
  RbGains gains(Transmission sent, double[] relayGains, RbGains out) {
    if (bandGains != null && unreadInterference != null) {
      out.read(bandGains, index, sent.rbs(), relayGains);
      return out;
    }
    out.clear();
    add(sent.rbs(), firstHalf, relayGains, sent.halfDuplex() ? secondHalf() : firstHalf, out);
    if (halvesDiffer && !sent.halfDuplex()) {
      add(sent.rbs(), secondHalf, relayGains, secondHalf, out);
    }
    return out;
  }

  private void add(
      RbSet rbs, double[] directShare, double[] relayGains, double[] relayShare, RbGains out) {
    int[] bands = rbs.bands();
    double[] snr = snr();
    for (int i = 0; i < rbs.bandCount(); i++) {
      int band = bands[i];
      out.add(snr[band] * directShare[band], relayGains[i] * relayShare[band]);
    }
  }

  /** Whether the second half's interference has been measured apart from the first's. */
  public boolean halvesDiffer() {
    return halvesDiffer;
  }

  /** The noise share on each band in one half of the TTI. The array is not a copy. */
  public double[] noiseShare(boolean inSecondHalf) {
    keepMeasurement();
    return inSecondHalf ? secondHalf() : firstHalf;
  }

  private double[] secondHalf() {
    return halvesDiffer ? secondHalf : firstHalf;
  }

  /** Draws whether a block with this error probability is decoded. */
  boolean survives(double errorProbability) {
    return errorProbability <= 0
        || (errorProbability < 1 && errors.nextDouble() >= errorProbability);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    keepMeasurement();
    out.putBytes("block_errors", errors);
    out.putBoolean("halves_differ", halvesDiffer);
    out.putDoubles("first_half_noise_share", firstHalf);
    out.putDoubles("second_half_noise_share", secondHalf);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.readBytes("block_errors", errors);
    halvesDiffer = in.getBoolean("halves_differ");
    in.readDoubles("first_half_noise_share", firstHalf);
    in.readDoubles("second_half_noise_share", secondHalf);
  }
}
