package org.cnoma.channel.propagation;

/**
 * The log-distance model, for links from sites and between users: the loss at d metres is the loss
 * at 1 m plus 10 n log10(d), where n is the exponent. Every link counts as having a line of sight.
 */
record LogDistance(double lossAtOneMetreDb, double exponent, Shadowing shadowing)
    implements PathLoss, D2dLoss {
  /** Friis's law, 20 lg(4 pi d f / c). */
  static LogDistance freeSpace(double gigahertz) {
    return new LogDistance(
        20 * Decibels.lg(4 * Math.PI * gigahertz / LIGHT), 2, new Shadowing(0, 1));
  }

  double lossDb(double metres) {
    return lossAtOneMetreDb + exponent * Decibels.of(Math.max(1, metres));
  }

  @Override
  public double lossDb(boolean lineOfSight, double d2, double hB, double hU, long key) {
    return lossDb(PathLoss.d3(d2, hB, hU));
  }

  @Override
  public double lossDb(boolean lineOfSight, double metres, Terminal a, Terminal b, long key) {
    return lossDb(metres);
  }

  @Override
  public double losProbability(double d2, double hU) {
    return 1;
  }

  @Override
  public double losProbability(double metres, Terminal a, Terminal b) {
    return 1;
  }

  @Override
  public Shadowing shadowing(boolean lineOfSight, boolean indoor, double d2, double hB, double hU) {
    return shadowing;
  }

  @Override
  public double sigmaDb(boolean lineOfSight, double metres, Terminal a, Terminal b) {
    return shadowing.sigmaDb();
  }

  @Override
  public double decorrelationMetres(boolean lineOfSight) {
    return shadowing.decorrelationMetres();
  }
}
