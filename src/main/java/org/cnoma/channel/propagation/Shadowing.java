package org.cnoma.channel.propagation;

/** A normal loss in dB, whose correlation falls to 1/e over the decorrelation distance. */
record Shadowing(double sigmaDb, double decorrelationMetres) {}
