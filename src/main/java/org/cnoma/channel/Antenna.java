package org.cnoma.channel;

import org.cnoma.input.Internal;

/** A cell's antenna. The azimuth runs anticlockwise from the x axis; NaN where it has none. */
@Internal
public record Antenna(double xMetres, double yMetres, double zMetres, double azimuthDegrees) {}
