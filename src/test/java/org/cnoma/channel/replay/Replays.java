package org.cnoma.channel.replay;

import org.cnoma.channel.Carrier;
import org.cnoma.channel.Channel;
import org.cnoma.channel.ChannelModel;
import org.cnoma.settings.Settings;
import org.cnoma.state.Seed;

/** Replayed channels on a carrier of two RBs. */
final class Replays {
  static final Carrier CARRIER = new Carrier(1_000_000, 2, 180e3, 1);

  private Replays() {}

  /** Checks the keys of a scenario's {@code channel} section. */
  static ChannelModel model(String keys) {
    Settings settings = Settings.parse("channel: {" + keys + "}");
    ChannelModel model = ReplayModel.read(settings, CARRIER);
    settings.finish(ReplayModel.SETTINGS);
    return model;
  }

  static Channel channel(ChannelModel model, int users) {
    Channel channel = model.create(Seed.of(1, 1));
    for (int ue = 0; ue < users; ue++) {
      channel.addUser(ue, ue, 0);
    }
    return channel;
  }

  /** A user's SNR on the last band, in each of the first TTIs. */
  static double[] snrDb(Channel channel, int slot, int ttis) {
    double[] bands = new double[channel.bands()];
    double[] snrDb = new double[ttis];
    for (int tti = 0; tti < ttis; tti++) {
      channel.advance(tti);
      channel.snr(slot, bands);
      snrDb[tti] = 10 * Math.log10(bands[bands.length - 1]);
    }
    return snrDb;
  }
}
