package org.cnoma.channel.physical;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cnoma.channel.Airtime;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.Channel;
import org.cnoma.channel.ChannelModel;
import org.cnoma.channel.Interference;
import org.cnoma.channel.Placement;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Settings;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.SavedState;
import org.cnoma.state.Seed;

/** A physical channel without a network: 50 RBs of 180 kHz, 1 W on each, and a TTI of 1 ms. */
public final class Rig {
  public static final int RBS = 50;

  /** -174 dBm/Hz and a noise figure of 9 dB, on one RB. */
  public static final double NOISE_WATTS = Math.pow(10, -19.5) * 180e3;

  private static final Carrier CARRIER = new Carrier(1_000_000, RBS, 180e3, RBS);

  public final Channel channel;
  private long tti;

  /** A channel whose users have the user indexes from 0 on. */
  public Rig(String model, String yaml, int users) {
    Settings settings = Settings.parse(yaml);
    ChannelModel read =
        PhysicalModel.read(settings, List.of(settings), model, CARRIER, ChannelRules.NONE);
    settings.finish(Scenario.catalog());
    channel = read.create(Seed.of(1, 1));
    for (int ue = 0; ue < users; ue++) {
      channel.addUser(ue, ue, 0);
    }
  }

  /** Simulates this many more TTIs. */
  public Rig advance(long ttis) {
    for (long i = 0; i < ttis; i++) {
      channel.advance(tti++);
    }
    return this;
  }

  public Placement place(int userIndex) {
    return channel.placement(userIndex).orElseThrow();
  }

  public double[] snr(int userIndex) {
    double[] snr = new double[channel.bands()];
    channel.snr(userIndex, snr);
    return snr;
  }

  public double[] d2dGains(int from, int to) {
    double[] gains = new double[channel.bands()];
    channel.d2dGainOnBands(
        from, to, IntStream.range(0, gains.length).toArray(), gains.length, gains);
    return gains;
  }

  public double d2dLossDb(int from, int to) {
    return -10 * Math.log10(channel.d2dGain(from, to) * NOISE_WATTS);
  }

  public double[] noiseRise(Airtime airtime, int userIndex) {
    double[] rise = new double[RBS];
    Interference interference = channel.interference().orElseThrow();
    interference.onAir(airtime);
    interference.noiseRise(userIndex, rise);
    return rise;
  }

  public Airtime fullLoad() {
    Airtime airtime = new Airtime(channel.cells(), RBS);
    for (int cell = 0; cell < channel.cells(); cell++) {
      Arrays.fill(airtime.baseStation(cell), 1);
    }
    return airtime;
  }

  /** The YAML of {@code users.positions}, with each position as {@code place} writes it. */
  public static String positions(int count, IntFunction<String> place) {
    return "users: {positions: "
        + IntStream.range(0, count).mapToObj(i -> "[" + place.apply(i) + "]").toList()
        + "}\n";
  }

  /** Goes on in a new channel from what this one saves. */
  Rig resumedAs(Rig fresh) throws IOException {
    SavedState.of(((Checkpointed) channel)::save).restoreInto((Checkpointed) fresh.channel);
    fresh.tti = tti;
    return fresh;
  }
}
