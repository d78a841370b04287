package org.cnoma.channel.propagation;

import org.cnoma.state.Seed;

/**
 * The path loss and shadowing between two users. They depend only on the link's length, on the
 * pair's key, and on {@code coveredMetres}, the sum of the distances that both users have moved.
 *
 * <p>The line-of-sight state is drawn anew after every 50 m of that sum. Shadowing values are drawn
 * at evenly spaced points along it, the knots. Between two knots they are interpolated, and scaled
 * so that the variance stays constant.
 */
public final class D2dPropagation {
  private static final double STATE_METRES = 50;

  /**
   * The interpolated shadowing's correlation falls to 1/e over 0.87 times the distance between two
   * knots.
   */
  private static final double KNOTS_PER_DECORRELATION = 0.87;

  private final D2dLoss law;
  private final LineOfSight lineOfSight;
  private final boolean shadowed;

  D2dPropagation(D2dLoss law, LineOfSight lineOfSight, boolean shadowed) {
    this.law = law;
    this.lineOfSight = lineOfSight;
    this.shadowed = shadowed;
  }

  /**
   * Whether the loss grows so fast with distance that the interference of distant relays can be
   * neglected.
   */
  public boolean hasShortRange() {
    return law instanceof ProximityLoss;
  }

  /** Whether the line of sight or shadowing is drawn. */
  public boolean isRandom() {
    return lineOfSight == LineOfSight.RANDOM || shadowed;
  }

  public boolean hasLineOfSight(
      double metres, Terminal a, Terminal b, long key, double coveredMetres) {
    return lineOfSight == LineOfSight.RANDOM
        ? Draws.uniform(stateKey(key, coveredMetres)) < law.losProbability(metres, a, b)
        : lineOfSight == LineOfSight.ALWAYS;
  }

  public double lossDb(double metres, Terminal a, Terminal b, long key, double coveredMetres) {
    boolean los = hasLineOfSight(metres, a, b, key, coveredMetres);
    double lossDb = law.lossDb(los, metres, a, b, Seed.mix(stateKey(key, coveredMetres), 0));
    if (!shadowed) {
      return lossDb;
    }
    double knots =
        Draws.uniform(key << 32)
            + coveredMetres * KNOTS_PER_DECORRELATION / law.decorrelationMetres(los);
    long knot = (long) knots;
    double after = knots - (double) knot;
    double before = 1 - after;
    double blend =
        before * Draws.gaussian(Seed.mix(key, knot))
            + after * Draws.gaussian(Seed.mix(key, knot + 1));
    return lossDb
        + law.sigmaDb(los, metres, a, b) * blend / Math.sqrt(before * before + after * after);
  }

  private static long stateKey(long key, double coveredMetres) {
    return Seed.mix(~key, (long) (Draws.uniform(key) + coveredMetres * (1 / STATE_METRES)));
  }
}
