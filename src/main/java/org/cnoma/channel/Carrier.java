package org.cnoma.channel;

import org.cnoma.input.Internal;
import org.cnoma.input.Numbers;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * The time and frequency grid of the downlink. Every cell may use all of its RBs.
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

  /**
   * Reads a duration as a number of TTIs, and rejects it unless that number is whole.
   *
   * @param byDefault the default, in TTIs
   */
  @Internal
  public long ttis(Settings settings, Setting<Long> time, long byDefault) {
    long nanos = settings.get(time, byDefault * ttiNanos);
    if (nanos % ttiNanos != 0) {
      settings.reject(
          time,
          Numbers.format(nanos / 1e6)
              + "ms is not a whole number of TTIs of "
              + (Numbers.format(ttiNanos / 1e6) + "ms"));
      return byDefault;
    }
    return nanos / ttiNanos;
  }
}
