package org.cnoma.channel.propagation;

/**
 * Whether a link's line of sight is drawn with the model's probability, or is the same for all
 * links.
 */
enum LineOfSight {
  RANDOM,
  ALWAYS,
  NEVER
}
