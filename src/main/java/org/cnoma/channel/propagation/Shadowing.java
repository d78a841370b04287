package org.cnoma.channel.propagation;

/** Log-normal shadowing, whose correlation falls to 1/e over the decorrelation distance. */
record Shadowing(double sigmaDb, double decorrelationMetres) {}
