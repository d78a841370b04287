package org.cnoma.channel.fading;

import java.util.List;
import java.util.Optional;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.FadingRule;
import org.cnoma.channel.geometry.Deployment;
import org.cnoma.channel.propagation.Decibels;
import org.cnoma.channel.replay.FadingFile;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;
import org.cnoma.state.RunningPlugins;
import org.cnoma.state.Seed;

/** The checked settings of {@code fading}, from which each run makes its fading. */
public final class FadingModel {
  private enum Model {
    NONE,
    RAYLEIGH,
    RICIAN,
    CLUSTERED
  }

  private static final Setting<Model> MODEL =
      Setting.choice(
              "fading.model",
              Model.NONE,
              "Fast fading. Under rician, links without a line of sight have Rayleigh fading. Under clustered, links from the sites have the rays of TR 38.901, and those between users Rayleigh fading.")
          .orPlugin();

  /** The setting that may name a plug-in. */
  public static final Setting<?> CHOICE = MODEL;

  private static final Setting<Long> DELAY_SPREAD =
      Setting.duration(
              "fading.delay_spread",
              "0s",
              "0s",
              "1ms",
              "The RMS delay spread. With 0s, all RBs fade alike. Under clustered it applies only to links between users. The default follows channel.model and radio.frequency.")
          .withoutDefault();
  private static final Setting<Double> K_FACTOR =
      Setting.quantity(
              "fading.k_factor",
              Unit.DECIBEL,
              "9dB",
              "-30dB",
              "60dB",
              "The Rician K factor: the power of the line of sight over that of the scattered waves. By default 9dB, or 7dB in rma and inh.")
          .withoutDefault();
  private static final Setting<Double> MIN_SPEED =
      Setting.quantity(
          "fading.min_speed",
          Unit.SPEED,
          "3km/h",
          "0km/h",
          "2000km/h",
          "Slower users, static ones included, fade as if they had this speed. A group may have its own.");

  public static final List<Setting<?>> SETTINGS = List.of(MODEL, DELAY_SPREAD, K_FACTOR, MIN_SPEED);

  private final RunningPlugins.Starter<Fading> factory;

  private final boolean followsSpeed;

  private FadingModel(RunningPlugins.Starter<Fading> factory, boolean followsSpeed) {
    this.factory = factory;
    this.followsSpeed = followsSpeed;
  }

  /** Reads the settings of fading. The result is empty if fading is switched off. */
  public static Optional<FadingModel> read(
      Settings settings, Deployment deployment, Carrier carrier, double gigahertz) {
    Optional<FadingFile> file = FadingFile.read(settings, carrier);
    if (file.isPresent()) {
      return Optional.of(
          new FadingModel(
              (seed, plugins) -> new FileFading(file.get()), /* followsSpeed= */ false));
    }
    Model model = settings.get(MODEL);
    if (model == Model.NONE) {
      return Optional.empty();
    }
    if (model == Model.CLUSTERED && !deployment.isThreeGpp()) {
      settings.reject(MODEL, "clustered needs channel.model uma, umi, rma or inh");
    }
    long defaultNanos =
        settings.isStored()
            ? deployment.earlierDelaySpreadNanos()
            : deployment.delaySpreadNanos(gigahertz);
    double spreadSeconds = settings.get(DELAY_SPREAD, defaultNanos) / 1e9;
    double defaultDb = deployment == Deployment.RMA || deployment == Deployment.INH ? 7 : 9;
    double riceFactor =
        model == Model.RICIAN ? Decibels.toRatio(settings.get(K_FACTOR, defaultDb)) : 0;
    return Optional.of(
        new FadingModel(
            (seed, plugins) -> new TapFading(seed, carrier, spreadSeconds, riceFactor),
            /* followsSpeed= */ true));
  }

  /** The fading of a plug-in. */
  public static FadingModel of(RunningPlugins.Starter<FadingRule> rule, Carrier carrier) {
    return new FadingModel(
        (seed, plugins) -> new RuleFading(rule.start(seed, plugins), carrier),
        /* followsSpeed= */ true);
  }

  /**
   * Whether the links from the sites have clustered fading. The fading from {@link #read} then
   * applies only between users. This method does not mark the setting as used.
   */
  public static boolean isClustered(Settings settings, Deployment deployment) {
    return deployment.isThreeGpp() && settings.inForce(MODEL).equals(Optional.of(Model.CLUSTERED));
  }

  /**
   * The least speed at which a group's users fade, in m/s. It is 0 if the fading does not depend on
   * speed.
   */
  public double minSpeed(Settings group) {
    return followsSpeed ? group.get(MIN_SPEED) : 0;
  }

  public Fading create(Seed seed, RunningPlugins plugins) {
    return factory.start(seed, plugins);
  }
}
