package org.cnoma.channel.propagation;

/** Which users share the random maps of a site's shadowing and line of sight. */
enum Correlation {
  /** One map for each floor: users near each other are shadowed alike. */
  SPATIAL,
  /** A map for each user: shadowing is correlated only along the user's own track. */
  PER_USER,
  /** No shadowing. */
  NONE
}
