package org.cnoma.channel.geometry;

import java.util.OptionalDouble;

/** A position that the user gave, with or without a height above the ground. */
public record ListedPosition(double xMetres, double yMetres, OptionalDouble heightMetres) {}
