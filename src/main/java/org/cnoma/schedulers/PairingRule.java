package org.cnoma.schedulers;

import org.cnoma.mac.CellState;

/** Replaces the pairing of the {@code cnoma} scheduler, and keeps the rest. */
@FunctionalInterface
public interface PairingRule {
  /** Names this TTI's pairs. A user that is in none is served alone, on a share of its own. */
  void pair(CellState cell, Pairs pairs);

  /** Takes a rule's pairs for one TTI. */
  interface Pairs {
    /** Adds a pair of two users that are in no other. The strong one cancels and relays. */
    void add(int strong, int weak);
  }
}
