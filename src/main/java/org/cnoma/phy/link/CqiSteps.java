package org.cnoma.phy.link;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cnoma.input.Internal;

/** The 15 channel quality indicators of a CQI table, each with the SINR that it needs. */
@Internal
public final class CqiSteps {
  private final double[] thresholds;
  private final SinrMapping[] mappings;

  CqiSteps(int table, ToDoubleFunction<Mcs> threshold, Function<Mcs, SinrMapping> mapping) {
    thresholds = Mcs.cqiTable(table).stream().mapToDouble(threshold).toArray();
    mappings = Mcs.cqiTable(table).stream().map(mapping).toArray(SinrMapping[]::new);
  }

  /** The SINR threshold of the highest CQI that these RBs support; 0 if they support none. */
  public double roundDown(RbSinrs subband) {
    int step = highestStep(subband);
    return step < 0 ? 0 : thresholds[step];
  }

  /** The effective SINR of these RBs under the modulation of their CQI, without rounding. */
  public double effectiveSinr(RbSinrs subband) {
    return mappings[Math.max(0, highestStep(subband))].effectiveSinr(subband);
  }

  private int highestStep(RbSinrs subband) {
    double sinr = subband.mean();
    SinrMapping used = null;
    for (int step = thresholds.length - 1; step >= 0; step--) {
      // The effective SINR never exceeds the mean, so it is not computed for steps above the mean.
      if (!mappings[step].equals(used) && (used != null || thresholds[step] <= sinr)) {
        used = mappings[step];
        sinr = used.effectiveSinr(subband);
      }
      if (thresholds[step] <= sinr) {
        return step;
      }
    }
    return -1;
  }
}
