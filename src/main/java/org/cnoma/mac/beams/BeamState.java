package org.cnoma.mac.beams;

import org.cnoma.engine.PairProblem;
import org.cnoma.mac.Antennas;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;

/** What the built-in schedulers know about a cell's beams, beyond the public {@link Antennas}. */
public interface BeamState extends Antennas {
  /** How one user would hear a grant's beam, among the other grants as they stand. */
  final class Hearing {
    /**
     * The mean of log2(1 + SINR) over the RBs, at the beam's full power, with the safety margin.
     */
    public double capacity;

    /**
     * The factor that turns a gain of {@link CellState} into the one beside the other beams: a
     * relay's self-interference, or otherwise the D2D gain to the user.
     */
    public double relayFactor;
  }

  /** The RBs of a sub-band. The last may have fewer. */
  int subbandRbs();

  /** Whether beams have nulls at the other users of their RBs. */
  boolean zeroForces();

  /** The factor on the noise term of zero forcing. */
  double regularisation();

  RateCurve rateCurve();

  /** The factor of the outer loop on a lone user's SINR. */
  double outerLoopFactor(int user);

  /** The outer loop's factor times that of the safety margin. */
  double sinrFactor(int user);

  /** The SINR of one of a user's layers, if all of the power went in its direction. */
  double gain(int user, int layer, int subband);

  /** The sub-band on which a user's first layer has its highest gain. */
  int bestSubband(int user);

  /**
   * The weak user's SNR on a beam that is aimed at the strong one and has some RBs to itself. The
   * RBs are those of a list, from one place up to another.
   */
  double snrOnBeamOf(int strong, int weak, int[] rbs, int from, int to);

  /** As {@link CellState#describePair}, but quicker, for a caller that then sets the gains. */
  void describeLimits(int strong, int weak, int rbs, PairProblem out);

  int retransmissions();

  int retransmissionLayers(int retransmission);

  boolean retransmissionHas(int retransmission, int rb);

  /** {@link CellState#averageBps} of the user whose block is repeated. */
  double retransmissionAverageBps(int retransmission);

  /** {@link #sinrFactor} of that user. */
  double retransmissionSinrFactor(int retransmission);

  /**
   * Returns the streams of the users at which the retransmissions are aimed, followed by those of
   * the first {@code count} users of a list. The object is reused.
   */
  Streams streams(int[] users, int count);

  /**
   * Says how a user would hear a grant that has RBs, as its relay or not. It is quickest to ask
   * about one user's grants in a row.
   */
  void hear(Grant grant, int user, boolean relays, Hearing out);
}
