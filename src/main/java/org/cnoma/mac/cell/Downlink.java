package org.cnoma.mac.cell;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.mac.AirInterface;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Transmission;

/** The transmissions of one cell in one TTI. */
public final class Downlink {
  /** Grant objects are made in batches of this size, so that later TTIs seldom allocate any. */
  private static final int GRANTS_AT_ONCE = 24;

  private final AirInterface air;
  private final List<SentGrant> grants = new ArrayList<>();
  private int size;

  Downlink(AirInterface air) {
    this.air = air;
  }

  public int size() {
    return size;
  }

  public Transmission get(int i) {
    return grants.get(i).transmission();
  }

  SentGrant grant(int i) {
    return grants.get(i);
  }

  void clear() {
    size = 0;
  }

  /** Adds a transmission on these RBs, which has no signals yet. */
  SentGrant add(RbSet rbs) {
    if (size == grants.size()) {
      for (int i = 0; i < GRANTS_AT_ONCE; i++) {
        grants.add(new SentGrant(air.newRbSet()));
      }
    }
    SentGrant grant = grants.get(size++);
    grant.transmission().start(rbs);
    return grant;
  }
}
