package org.cnoma.channel.propagation;

import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;

/**
 * A random map of standard normal values, whose correlation at a distance d is exp(-d). Callers
 * divide their coordinates by the decorrelation distance.
 *
 * <p>The map is a sum of plane waves. To give that correlation, the wave numbers k must have the
 * CDF 1 - 1 / sqrt(1 + k^2). They are drawn by stratified sampling, one from each of 32 equally
 * likely ranges.
 */
final class SpatialField {
  private static final int WAVES = 32;
  private static final double ANGLE_PER_RADIAN = 0x1p32 / (2 * Math.PI);
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /**
   * Coordinates are rounded to this many steps for each unit. A phase is then an int, which
   * overflows after exactly one turn.
   */
  private static final double STEPS_PER_UNIT = 0x1p12;

  private final int[] waveX = new int[WAVES];
  private final int[] waveY = new int[WAVES];
  private final int[] phases = new int[WAVES];

  SpatialField(Seed seed) {
    RandomStream random = seed.stream();
    double firstDirection = 2 * Math.PI * random.nextDouble();
    for (int i = 0; i < WAVES; i++) {
      double rest = 1 - (i + random.nextDouble()) / WAVES;
      double perStep = Math.sqrt(1 / (rest * rest) - 1) * ANGLE_PER_RADIAN / STEPS_PER_UNIT;
      double direction = firstDirection + i * GOLDEN_ANGLE;
      waveX[i] = (int) (perStep * StrictMath.cos(direction));
      waveY[i] = (int) (perStep * StrictMath.sin(direction));
      phases[i] = random.nextInt();
    }
  }

  /**
   * The value at a place.
   *
   * @param copy hashed bits, which choose one of many independent copies of the map by shifting it
   */
  double at(double x, double y, long copy) {
    int stepsX = (int) ((long) (x * STEPS_PER_UNIT) + copy);
    int stepsY = (int) ((long) (y * STEPS_PER_UNIT) + (copy >>> 32));
    float sum = 0;
    for (int i = 0; i < WAVES; i++) {
      sum += Draws.cosine(waveX[i] * stepsX + waveY[i] * stepsY + phases[i]);
    }
    return sum * Math.sqrt(2.0 / WAVES);
  }

  /**
   * The value of {@link #at}, made uniform between 0 and 1 by the normal CDF. That is approximated
   * by formula 26.2.17 of Abramowitz and Stegun.
   */
  double uniformAt(double x, double y, long copy) {
    double z = at(x, y, copy);
    double t = 1 / (1 + 0.2316419 * Math.abs(z));
    double series =
        t
            * (0.319381530
                + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
    double tail = Decibels.exp(-z * z / 2) * series / Math.sqrt(2 * Math.PI);
    return z < 0 ? tail : 1 - tail;
  }
}
