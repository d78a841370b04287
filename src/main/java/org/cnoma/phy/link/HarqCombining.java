package org.cnoma.phy.link;

import org.cnoma.input.Internal;

/** How a receiver combines the transmissions of a block. */
@Internal
public enum HarqCombining {
  /** Chase combining: each transmission repeats the same symbols, so the SINRs add up. */
  CHASE,
  /**
   * Incremental redundancy: each transmission brings new coded bits, so the information adds up.
   */
  INCREMENTAL
}
