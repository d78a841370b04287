package org.cnoma.channel;

/**
 * The time and frequency grid that every cell has to itself.
 *
 * @param ttiNanos the length of a TTI
 * @param resourceBlocks the RBs of a cell
 * @param rbBandwidthHz the width of one RB
 * @param bsPowerWatts a cell's power over the whole carrier
 */
public record Carrier(
    long ttiNanos, int resourceBlocks, double rbBandwidthHz, double bsPowerWatts) {
  public double ttiSeconds() {
    return ttiNanos / 1e9;
  }

  public double bandwidthHz() {
    return resourceBlocks * rbBandwidthHz;
  }

  /** The bits that 1 bit/s/Hz carries on one RB in one TTI. */
  public double bitsPerRb() {
    return rbBandwidthHz * ttiNanos / 1e9;
  }
}
