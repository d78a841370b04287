package org.cnoma.channel;

import org.cnoma.input.Internal;

/**
 * The RMS spreads of the rays between a user and its serving site, without antenna patterns: of
 * their delays, and of their azimuths and zeniths at departure and at arrival.
 */
@Internal
public record Spreads(
    double delayNanos,
    double asdDegrees,
    double zsdDegrees,
    double asaDegrees,
    double zsaDegrees) {}
