package org.cnoma.mac;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.engine.Mode;
import org.cnoma.input.Internal;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Role;
import org.cnoma.phy.Transmission;
import org.cnoma.phy.TransportBlock;

/** The transmissions of one cell in one TTI. */
@Internal
public final class Downlink {
  private final Radio radio;
  private final List<Transmission> transmissions = new ArrayList<>();

  /** The users of each transmission in turn: the strong one, then the weak one if there is one. */
  private final List<UserContext> users = new ArrayList<>();

  private int size;

  Downlink(Radio radio) {
    this.radio = radio;
  }

  public int size() {
    return size;
  }

  public Transmission get(int i) {
    return transmissions.get(i);
  }

  void clear() {
    size = 0;
    users.clear();
  }

  /** Adds a transmission to one user. */
  void add(RbSet rbs, UserContext user, TransportBlock block) {
    if (size == transmissions.size()) {
      transmissions.add(new Transmission(radio.newRbSet()));
    }
    Transmission transmission = transmissions.get(size++);
    transmission.rbs().copy(rbs);
    transmission.toOne(user.slot(), block);
    users.add(user);
  }

  /** Makes a pair of the transmission that was added last. */
  void superpose(
      UserContext weak, TransportBlock block, Mode mode, double alpha, double relayPowerWatts) {
    transmissions.get(size - 1).superpose(weak.slot(), block, mode, alpha, relayPowerWatts);
    users.add(weak);
  }

  /** Tells each user's context how its block went. */
  void settle(long tti, LockOutGuard guard) {
    int next = 0;
    for (int i = 0; i < size; i++) {
      Transmission sent = transmissions.get(i);
      UserContext strong = users.get(next++);
      if (sent.paired()) {
        UserContext weak = users.get(next++);
        strong.settle(tti, Role.STRONG, weak.ue(), sent);
        weak.settle(tti, Role.WEAK, strong.ue(), sent);
        guard.review(sent, strong, weak);
      } else {
        strong.settle(tti, Role.ALONE, strong.ue(), sent);
        guard.review(sent, strong, strong);
      }
    }
  }
}
