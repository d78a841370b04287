package org.cnoma.phy.beams;

import java.util.List;
import java.util.Optional;
import org.cnoma.channel.Ports;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * How base stations and UEs use their arrays.
 *
 * @param regularisation the factor on the noise term of zero forcing
 * @param maxLayers the most layers on one RB of a cell, over all of its beams
 * @param maxUserLayers the most layers of one grant
 */
public record MimoSettings(
    Precoder precoder, double regularisation, Filter receiver, int maxLayers, int maxUserLayers) {
  /** How a beam is formed. */
  public enum Precoder {
    ZERO_FORCING,
    MAXIMUM_RATIO,
    CODEBOOK
  }

  /** How a UE combines its ports. */
  public enum Filter {
    MMSE,
    MAXIMUM_RATIO
  }

  /** NR has this many orthogonal pilots for the layers on one RB. */
  private static final int USUAL_MAX_LAYERS = 12;

  private static final Setting<Precoder> PRECODER =
      Setting.choice(
          "mimo.precoder",
          Precoder.ZERO_FORCING,
          "How beams are formed from the reports: with nulls at the other users of an RB, along the"
              + " user's own channel, or from a DFT codebook.");
  private static final Setting<Double> REGULARISATION =
      Setting.number(
          "mimo.regularization",
          1,
          0,
          1000,
          "The factor on the noise term of zero-forcing. 0 gives exact nulls, and a large one comes near maximum-ratio.");
  private static final Setting<Filter> RECEIVER =
      Setting.choice(
          "mimo.receiver",
          Filter.MMSE,
          "How a UE combines its ports: against the interference, or along its own signal.");
  private static final Setting<Integer> MAX_LAYERS =
      Setting.integer(
              "mimo.max_layers",
              USUAL_MAX_LAYERS,
              1,
              Ports.MAX_AT_BASE_STATION,
              "The most layers on one RB, over all beams. Unless given, the base station's ports, up to 12.")
          .withoutDefault();
  private static final Setting<Integer> MAX_USER_LAYERS =
      Setting.integer(
              "mimo.max_user_layers",
              Ports.MAX_AT_UE,
              1,
              Ports.MAX_AT_UE,
              "The most layers of a lone user's grant. Unless given, as many as its ports and mimo.max_layers allow.")
          .withoutDefault();

  /** Every setting under {@code mimo}. */
  public static final List<Setting<?>> SETTINGS =
      List.of(PRECODER, REGULARISATION, RECEIVER, MAX_LAYERS, MAX_USER_LAYERS);

  /**
   * Reads the settings for a channel with these ports. With one antenna at each end there are none.
   */
  public static Optional<MimoSettings> read(Settings settings, Ports ports) {
    if (ports.isSingle()) {
      return Optional.empty();
    }
    Precoder precoder = settings.get(PRECODER);
    int layers = settings.get(MAX_LAYERS, Math.min(USUAL_MAX_LAYERS, ports.atBaseStation()));
    if (layers > ports.atBaseStation()) {
      settings.reject(
          MAX_LAYERS, "is more than the base station's ports, which are " + ports.atBaseStation());
    }
    int possible = Math.min(layers, ports.atUe());
    int userLayers = settings.get(MAX_USER_LAYERS, possible);
    if (userLayers > possible) {
      settings.reject(
          MAX_USER_LAYERS,
          "is more than the " + possible + " that a UE's ports and mimo.max_layers allow");
    }
    double regularisation = precoder == Precoder.ZERO_FORCING ? settings.get(REGULARISATION) : 0;
    return Optional.of(
        new MimoSettings(precoder, regularisation, settings.get(RECEIVER), layers, userLayers));
  }
}
