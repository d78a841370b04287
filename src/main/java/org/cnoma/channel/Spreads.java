package org.cnoma.channel;

import org.cnoma.input.Internal;

/**
 * The RMS spreads of the rays between a user and its serving site, without antenna patterns: the
 * delay spread, the azimuth and zenith spreads of departure (ASD, ZSD), and those of arrival (ASA,
 * ZSA).
 */
@Internal
public record Spreads(
    double delayNanos,
    double asdDegrees,
    double zsdDegrees,
    double asaDegrees,
    double zsaDegrees) {}
