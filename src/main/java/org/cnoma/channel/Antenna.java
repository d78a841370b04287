package org.cnoma.channel;

import org.cnoma.input.Internal;

/**
 * The position and direction of a cell's antenna. The azimuth runs anticlockwise from the x axis,
 * and is NaN at a site without sectors.
 */
@Internal
public record Antenna(double xMetres, double yMetres, double zMetres, double azimuthDegrees) {}
