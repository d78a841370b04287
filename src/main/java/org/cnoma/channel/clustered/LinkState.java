package org.cnoma.channel.clustered;

/** The kinds of link for which TR 38.901 has parameters. */
enum LinkState {
  /** Outdoors, or within an office, with a line of sight. Only such a link has a direct ray. */
  LOS,
  NLOS,
  /** From outdoors to a user indoors. */
  O2I
}
