package org.cnoma.mac.csi;

import java.util.List;
import org.cnoma.channel.D2dChannel;
import org.cnoma.mac.MacSettings;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Receiver;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** What a base station knows of the links between its users, who are named by their indexes. */
public interface D2dKnowledge extends Checkpointed {
  /** Moves to a TTI, with the cell's users in the order of their UE numbers. */
  void advance(long tti, List<Receiver> users);

  double gain(int from, int to);

  void gainToUsers(int from, int[] to, int count, double[] out, int offset);

  void gainOnBands(int from, int to, RbSet rbs, double[] out);

  /**
   * The knowledge that the given reporting provides. The stream draws the errors of the reports.
   */
  static D2dKnowledge of(
      MacSettings.Reporting reporting, D2dChannel channel, int bands, RandomStream errors) {
    return reporting.perfect()
        ? new Perfect(channel)
        : new D2dReports(reporting, channel, bands, errors);
  }

  /** Perfect knowledge: the true gains, without delay. */
  record Perfect(D2dChannel channel) implements D2dKnowledge {
    @Override
    public void advance(long tti, List<Receiver> users) {}

    @Override
    public double gain(int from, int to) {
      return channel.gain(from, to);
    }

    @Override
    public void gainToUsers(int from, int[] to, int count, double[] out, int offset) {
      channel.gainToUsers(from, to, count, out, offset);
    }

    @Override
    public void gainOnBands(int from, int to, RbSet rbs, double[] out) {
      channel.gainOnBands(from, to, rbs.bands(), rbs.bandCount(), out);
    }

    @Override
    public void save(StateWriter out) {}

    @Override
    public void restore(StateReader in) {}
  }
}
