package org.cnoma.mac.cell;

import org.cnoma.engine.Mode;
import org.cnoma.mac.harq.HarqProcess;
import org.cnoma.mac.user.RadioUse;
import org.cnoma.mac.user.UserContext;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Signal;
import org.cnoma.phy.Transmission;
import org.jspecify.annotations.Nullable;

/** A transmission, with the user and the HARQ process behind each of its signals. It is reused. */
final class SentGrant {
  private final Transmission transmission;
  private final UserContext[] users = new UserContext[Transmission.MAX_SIGNALS];
  private final HarqProcess[] processes = new HarqProcess[Transmission.MAX_SIGNALS];
  private @Nullable UserContext helper;

  SentGrant(RbSet rbs) {
    transmission = new Transmission(rbs);
  }

  Transmission transmission() {
    return transmission;
  }

  /** The user of a signal, by the signal's place in the order of decoding. */
  UserContext user(int order) {
    return users[order];
  }

  /** The user that only relays, if there is one. */
  @Nullable UserContext helper() {
    return helper;
  }

  /** Adds the signal that comes next in the order of decoding. */
  SentGrant addSignal(UserContext user, HarqProcess process, double powerShare) {
    users[transmission.signalCount()] = user;
    processes[transmission.signalCount()] = process;
    transmission.addSignal(user.index(), process.block(), process.buffers(), powerShare);
    return this;
  }

  /** Completes a grant without a hop. */
  void complete() {
    complete(null, Mode.NOMA, 0);
  }

  /**
   * Completes the grant with its hop, unless the mode is {@code NOMA}, and books it on its users'
   * radios. Without a helper, the strong user relays.
   */
  void complete(@Nullable UserContext relayOnly, Mode mode, double watts) {
    helper = relayOnly;
    UserContext last = users[transmission.signalCount() - 1];
    if (mode != Mode.NOMA) {
      transmission.addHop((relayOnly == null ? last : relayOnly).index(), mode == Mode.HD, watts);
    }
    RadioUse.book(
        users[0].use(),
        transmission.superposed() ? last.use() : null,
        relayOnly == null ? null : relayOnly.use(),
        mode,
        watts);
  }

  /** Hands each signal's feedback to its user, the strong user first. */
  void settle(long tti) {
    int last = transmission.signalCount() - 1;
    int helperUe = helper == null ? HarqProcess.NO_HELPER : helper.ue();
    for (int order = last; order >= 0; order--) {
      Signal signal = transmission.signal(order);
      if (signal.lost()) {
        int partnerUe = users[last - order].ue();
        processes[order].rememberGrant(
            tti, transmission.role(order), partnerUe, helperUe, transmission);
      }
      users[order].settle(tti, signal, processes[order]);
    }
  }
}
