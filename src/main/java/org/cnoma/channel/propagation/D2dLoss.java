package org.cnoma.channel.propagation;

/**
 * A path loss model for the link between two users. It must give the same values when its two ends
 * are exchanged. Distances are in space, not along the ground.
 */
interface D2dLoss {
  /** The loss before shadowing. A law that has random parts takes them from the link's key. */
  double lossDb(boolean lineOfSight, double metres, Terminal a, Terminal b, long key);

  double losProbability(double metres, Terminal a, Terminal b);

  double sigmaDb(boolean lineOfSight, double metres, Terminal a, Terminal b);

  /** The decorrelation distance of the shadowing. The movements of both users count towards it. */
  default double decorrelationMetres(boolean lineOfSight) {
    return lineOfSight ? 10 : 13;
  }
}
