package org.cnoma.channel.propagation;

/** Whom a site's shadowing is shared with. */
enum Correlation {
  /** One map for each floor: users near each other are shadowed alike. */
  SPATIAL,
  /** A map for each user: shadowing is correlated only along the user's own track. */
  PER_USER,
  /** No shadowing. */
  NONE
}
