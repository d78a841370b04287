package org.cnoma.channel;

import java.util.List;
import org.cnoma.input.Internal;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * The antenna ports at the two ends of the downlink.
 *
 * <p>A base station has a grid of ports for each polarisation. A port's number is (polarisation *
 * rows + row) * columns + column.
 *
 * @param atUe the number of ports of a UE
 */
@Internal
public record Ports(int rows, int columns, int polarisations, int atUe) {
  public static final int MAX_AT_BASE_STATION = 32;
  public static final int MAX_AT_UE = 4;

  /** One antenna at each end. */
  public static final Ports SINGLE = new Ports(1, 1, 1, 1);

  public static final Setting<Integer> AT_BASE_STATION =
      Setting.integer(
          "arrays.bs_ports",
          1,
          1,
          MAX_AT_BASE_STATION,
          "The antenna ports of a cell, in the rayleigh channel or under clustered fading.");
  public static final Setting<Integer> AT_UE =
      Setting.integer("arrays.ue_ports", 1, 1, MAX_AT_UE, "The antenna ports of a UE.");

  public static final List<Setting<?>> SETTINGS = List.of(AT_BASE_STATION, AT_UE);

  /** Reads the ports of a channel without geometry, where a base station's lie in one row. */
  static Ports read(Settings settings) {
    return new Ports(1, settings.get(AT_BASE_STATION), 1, settings.get(AT_UE));
  }

  /** Notes a fault for each end at which the scenario asks for more than one port. */
  public static void requireSingle(Settings settings, String why) {
    for (Setting<Integer> end : List.of(AT_BASE_STATION, AT_UE)) {
      if (settings.find(end).orElse(1) > 1) {
        settings.reject(end, why);
      }
    }
  }

  /** Whether each end has one port. */
  public boolean isSingle() {
    return atBaseStation() == 1 && atUe == 1;
  }

  /** The number of ports of a base station. */
  public int atBaseStation() {
    return rows * columns * polarisations;
  }
}
