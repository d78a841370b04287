package org.cnoma.channel.propagation;

/** Whether links have a line of sight: by the model's probability, or all alike. */
enum LineOfSight {
  RANDOM,
  ALWAYS,
  NEVER
}
