package org.cnoma.phy.beams;

import org.cnoma.phy.lanes.LaneMath;
import org.jspecify.annotations.Nullable;

/**
 * The working memory of one thread for matrices, precoders and receive filters. All cells that the
 * thread works on share it, so that it stays in the processor's cache.
 */
public final class BeamTools {
  private final LaneMath math;
  private final DirectionFinder finder;
  private final Precoding precoding;
  private final Combiner combiner;
  final TrueListener listener;

  /** Holds a measurement on its way into an average. */
  final MeasuredInterference spare;

  BeamTools(AntennaArrays arrays, @Nullable DftCodebook codebook) {
    math = new LaneMath(arrays.spatial().subbands());
    finder = new DirectionFinder(arrays, math, codebook);
    precoding = new Precoding(arrays, math);
    combiner = new Combiner(arrays, math);
    listener = new TrueListener(arrays, math);
    spare = new MeasuredInterference(arrays);
  }

  public LaneMath math() {
    return math;
  }

  public DirectionFinder finder() {
    return finder;
  }

  public Precoding precoding() {
    return precoding;
  }

  public Combiner combiner() {
    return combiner;
  }
}
