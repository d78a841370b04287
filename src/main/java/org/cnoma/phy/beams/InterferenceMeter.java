package org.cnoma.phy.beams;

import org.cnoma.channel.SpatialChannel;
import org.cnoma.phy.Receiver;
import org.cnoma.phy.lanes.LaneMath;

/** A UE's measurement of the other cells: that of one TTI, or an exponential average over time. */
public final class InterferenceMeter {
  private final SpatialChannel spatial;
  private final MeasuredInterference value;
  private final double weightOfLatest;

  /** Whether it is still to measure in the present TTI. */
  private boolean due;

  InterferenceMeter(AntennaArrays arrays, double windowTtis) {
    spatial = arrays.spatial();
    value = new MeasuredInterference(arrays);
    weightOfLatest = 1 / windowTtis;
  }

  /** The measurement so far. Later measurements change the same object. */
  public MeasuredInterference value() {
    return value;
  }

  /** A UE that is new in its cell has measured nothing there, so it assumes full load. */
  public void restart(Receiver receiver, LaneMath math) {
    value.assumeFullLoad(spatial, receiver, math);
  }

  /** Starts a TTI. Without an average, it measures only if a report is made in the next one. */
  public void startTti(boolean reportFollows) {
    due = reportFollows || weightOfLatest < 1;
  }

  boolean due() {
    return due;
  }

  void measure(TrueListener listener, MeasuredInterference spare, LaneMath math) {
    due = false;
    if (weightOfLatest < 1) {
      spare.measure(listener, math);
      value.approach(spare, weightOfLatest, math);
    } else {
      value.measure(listener, math);
    }
  }
}
