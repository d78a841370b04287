package org.cnoma.settings;

import org.cnoma.input.Numbers;

/**
 * What a quantity measures. Users may write any of the listed units, and code always gets the value
 * in the base unit.
 */
public enum Unit {
  /** In watts, from dBm, dBW, W, mW or kW. */
  POWER("a power", "dBm, dBW, W, mW, kW", "W"),
  /** In dB. */
  DECIBEL("a level", "dB", "dB"),
  /** In Hz, from Hz, kHz, MHz or GHz. */
  FREQUENCY("a frequency", "Hz, kHz, MHz, GHz", "Hz"),
  /** In metres, from m, km or cm. */
  LENGTH("a length", "m, km, cm", "m"),
  /** In m/s, from m/s or km/h. */
  SPEED("a speed", "m/s, km/h", "m/s"),
  /** In degrees, from deg or rad. */
  ANGLE("an angle", "deg, rad", "deg"),
  /** In bit/s, from bit/s, kbit/s, Mbit/s, Gbit/s, or bps, kbps and so on. */
  BIT_RATE("a bit rate", "bit/s, kbit/s, Mbit/s, Gbit/s", "bit/s"),
  /** In bits, from bit, kbit, Mbit, B, kB, MB, GB, KiB, MiB and so on. */
  SIZE("a size", "bit, kbit, Mbit, B, kB, MB, GB, KiB, MiB", "bit");

  private final String noun;
  private final String symbols;

  /** The unit in which code gets the value. */
  private final String baseSymbol;

  Unit(String noun, String symbols, String baseSymbol) {
    this.baseSymbol = baseSymbol;
    this.noun = noun;
    this.symbols = symbols;
  }

  String spell(double value) {
    return Numbers.format(value) + baseSymbol;
  }

  String allowed(String min, String max) {
    return noun + " from " + min + " to " + max + " (in " + symbols + ")";
  }
}
