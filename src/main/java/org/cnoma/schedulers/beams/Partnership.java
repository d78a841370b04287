package org.cnoma.schedulers.beams;

import org.cnoma.engine.Mode;
import org.jspecify.annotations.Nullable;

/** A way in which a second user shares a beam with the one at which the beam is aimed. */
final class Partnership {
  /** Null where there is no partnership. */
  @Nullable Contender weak;

  /** Whether the weak user has all of the power, and the other one only forwards. */
  boolean forwardsOnly;

  Mode mode = Mode.NOMA;
  double alpha;
  double relayWatts;

  /** What it is expected to add to the weighted rate of the cell. */
  double gain;

  /** The rate to which a pair's alpha is fitted, once it has been granted. */
  double weakRate;

  void copy(Partnership other) {
    weak = other.weak;
    forwardsOnly = other.forwardsOnly;
    mode = other.mode;
    alpha = other.alpha;
    relayWatts = other.relayWatts;
    gain = other.gain;
  }
}
