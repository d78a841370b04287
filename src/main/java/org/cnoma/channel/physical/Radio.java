package org.cnoma.channel.physical;

import org.cnoma.channel.Carrier;

/**
 * The carrier's place in the spectrum, and the receivers' noise.
 *
 * @param noiseWatts thermal noise on one RB, the noise figure included
 */
record Radio(Carrier carrier, double frequencyHz, double noiseWatts) {
  private static final double LIGHT_METRES_PER_SECOND = 299_792_458;

  /** Gains stay above this, where arithmetic on floats keeps its speed. */
  private static final double MIN_GAIN = 1e-20;

  double gigahertz() {
    return frequencyHz / 1e9;
  }

  /** The SNR on an RB of a cell at full power, behind a loss of 1 / {@code gain}. */
  double snr(double gain) {
    return Math.max(
        MIN_GAIN, gain * carrier.bsPowerWatts() / carrier.resourceBlocks() / noiseWatts);
  }

  /** The SNR for a watt on one RB. */
  float snrPerWatt(double gain) {
    double snr = gain / noiseWatts;
    return (float) (snr < MIN_GAIN ? MIN_GAIN : snr);
  }

  double wavelengthsPerTti(double metresPerSecond) {
    return metresPerSecond * carrier.ttiSeconds() * frequencyHz / LIGHT_METRES_PER_SECOND;
  }
}
