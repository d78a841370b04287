package org.cnoma.channel.physical;

import org.cnoma.channel.Carrier;

/**
 * Turns gains into SNRs, given the carrier and the receivers' noise.
 *
 * @param noiseWatts thermal noise on one RB, the noise figure included
 */
record LinkBudget(Carrier carrier, double frequencyHz, double noiseWatts) {
  private static final double LIGHT_METRES_PER_SECOND = 299_792_458;

  // SNRs are clamped to this range, so that sums of floats neither overflow nor become subnormal,
  // which is slow.
  private static final double MIN_SNR = 1e-20;
  private static final double MAX_SNR = 1e28;

  double gigahertz() {
    return frequencyHz / 1e9;
  }

  /** The SNR on one RB from a cell at full power, over a link with this linear gain. */
  double snr(double gain) {
    return clamp(gain * carrier.bsPowerWatts() / carrier.resourceBlocks() / noiseWatts);
  }

  /** The SNR for a watt on one RB. */
  float snrPerWatt(double gain) {
    return (float) clamp(gain / noiseWatts);
  }

  double wavelengthsPerTti(double metresPerSecond) {
    return metresPerSecond * carrier.ttiSeconds() * frequencyHz / LIGHT_METRES_PER_SECOND;
  }

  private static double clamp(double snr) {
    return snr < MIN_SNR ? MIN_SNR : snr > MAX_SNR ? MAX_SNR : snr;
  }
}
