package org.cnoma.mac.csi;

import org.cnoma.phy.Receiver;
import org.cnoma.state.Checkpointed;

/** One user's reports on its link from the base station: the one in use and those under way. */
public interface UserReports extends Checkpointed {
  /** The report in use. */
  ChannelReport known();

  /** Takes a first report when the user joins a cell. It serves until a regular one arrives. */
  void attach(Receiver receiver);

  /** Takes a measurement if one is due in this TTI, and turns to the latest that has arrived. */
  void advance(long tti, Receiver receiver);
}
