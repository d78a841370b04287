package org.cnoma.channel.propagation;

/** A law for the link between two users. It must give the same with its ends exchanged. */
interface D2dLoss {
  /** The loss before shadowing. A law that has random parts takes them from the link's key. */
  double lossDb(boolean lineOfSight, double metres, Terminal a, Terminal b, long key);

  double losProbability(double metres, Terminal a, Terminal b);

  double sigmaDb(boolean lineOfSight, double metres, Terminal a, Terminal b);

  /** The distance that the two ends cover, in sum, while their shadowing decorrelates. */
  default double decorrelationMetres(boolean lineOfSight) {
    return lineOfSight ? 10 : 13;
  }
}
