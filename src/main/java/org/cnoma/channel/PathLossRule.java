package org.cnoma.channel;

/**
 * Replaces the path loss from the sites to the users, when {@code path_loss.model} names it.
 * Antenna gains, shadowing, walls and fading are added to its loss. Layout, handover and
 * interference remain those of {@code channel.model}, and links between users follow {@code
 * d2d.model}.
 *
 * <p>A rule is asked about every site for each user who joins, and again in each {@code
 * mobility.update_period}. If it is a {@link org.cnoma.schedulers.Plugin}, its random stream gives
 * different numbers for each link, and repeats them whenever the rule is asked about that link
 * again.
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

    /**
     * Whether {@code channel.model} gives the link a line of sight. For an indoor user, this
     * describes the part of the link outside the building.
     */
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
