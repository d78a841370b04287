package org.cnoma.channel;

/**
 * Replaces the law of path loss from the sites to the users, as {@code path_loss.model}. Antenna
 * gains, shadowing, walls and fading come on top, and layout, handover and interference stay those
 * of {@code channel.model}. Links between users follow {@code d2d.model}.
 *
 * <p>A rule is asked about every site for each user who joins, and again in each {@code
 * mobility.update_period}. If it is a {@link org.cnoma.schedulers.Plugin}, its random stream gives
 * each link numbers of its own, and the same ones whenever the rule is asked about that link.
 */
@FunctionalInterface
public interface PathLossRule {
  /** The loss on a link, from 0 dB to 1000 dB. */
  double lossDb(Link link);

  /** The link from a site to a user. Positions are in metres, and z is the height. */
  interface Link {
    /** The site's number, from 0. Its sectors share the link. */
    int site();

    /** The user's number in the traces. */
    int ue();

    /** The time since the start of the run. */
    double seconds();

    double frequencyHz();

    /** Under wrap-around, this is where the site's copy nearest to the user stands. */
    double siteX();

    double siteY();

    double siteZ();

    double userX();

    double userY();

    double userZ();

    /** Whether {@code channel.model} gives the link a line of sight, up to any outer wall. */
    boolean lineOfSight();

    /** The loss by the law of {@code channel.model}. Returning it changes nothing. */
    double builtInLossDb();

    /** The distance along the ground. */
    default double groundDistanceMetres() {
      return StrictMath.hypot(userX() - siteX(), userY() - siteY());
    }

    /** The distance in space. */
    default double distanceMetres() {
      return StrictMath.hypot(groundDistanceMetres(), userZ() - siteZ());
    }
  }
}
