package org.cnoma.channel.geometry;

/** A mast. Its first sector faces the azimuth, which runs anticlockwise from the x axis. */
public record Site(double xMetres, double yMetres, double heightMetres, double azimuthDegrees) {}
