package org.cnoma.trace.recording;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cnoma.channel.Channel;
import org.cnoma.network.Network;
import org.cnoma.network.Tti;
import org.cnoma.network.User;
import org.cnoma.trace.output.RowBuffer;
import org.cnoma.trace.output.TraceFile;

/** Writes channel.csv. The gains leave out interference, so they are the same for any scheduler. */
final class ChannelTrace implements Consumer<Tti> {
  private static final byte[] BS = RowBuffer.utf8("bs");
  private static final byte[] D2D = RowBuffer.utf8("d2d");
  private static final byte[] SELF = RowBuffer.utf8("si");
  private static final int NONE = -1;

  private final List<User> users;
  private final Channel channel;
  private final TraceFile file;
  private final double[] snr;

  /** The RBs on which D2D links get rows of their own: all or none. */
  private final int[] d2dRbs;

  private final double[] d2dGains;

  ChannelTrace(Network network, TraceFile file, boolean withD2dRbs) {
    this.users = network.users();
    this.channel = network.channel();
    this.file = file;
    this.snr = new double[channel.bands()];
    this.d2dRbs = IntStream.range(0, withD2dRbs && snr.length > 1 ? snr.length : 0).toArray();
    this.d2dGains = new double[d2dRbs.length];
  }

  @Override
  public void accept(Tti tti) {
    if (tti.index() % file.every() != 0) {
      return;
    }
    for (int i = 0; i < users.size(); i++) {
      User user = users.get(i);
      channel.snr(user.index(), snr);
      for (int band = 0; band < snr.length; band++) {
        write(tti, user, BS, NONE, snr.length > 1 ? band : NONE, snr[band]);
      }
      write(tti, user, SELF, NONE, NONE, channel.selfInterference(user.index()));
      for (int j = 0; j < users.size(); j++) {
        User sender = users.get(j);
        if (j != i && sender.cell() == user.cell()) {
          writeD2d(tti, sender, user);
        }
      }
      file.endGroup();
    }
  }

  private void writeD2d(Tti tti, User sender, User user) {
    write(tti, user, D2D, sender.ue(), NONE, channel.d2dGain(sender.index(), user.index()));
    if (d2dRbs.length > 0) {
      channel.d2dGainOnBands(sender.index(), user.index(), d2dRbs, d2dRbs.length, d2dGains);
      for (int rb : d2dRbs) {
        write(tti, user, D2D, sender.ue(), rb, d2dGains[rb]);
      }
    }
  }

  private void write(Tti tti, User user, byte[] link, int senderUe, int rb, double gain) {
    RowBuffer rows = file.rows().seconds(tti.startNanos()).integer(user.ue()).integer(user.cell());
    rows.word(link).optional(senderUe).optional(rb).decibels(gain).endRow();
  }
}
