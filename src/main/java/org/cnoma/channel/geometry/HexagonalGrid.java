package org.cnoma.channel.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * A central site and rings of sites around it. With the site distance D, they stand at i D
 * (sqrt(3)/2, 1/2) + j D (0, 1) for whole numbers i and j.
 */
record HexagonalGrid(int rings, double siteDistanceMetres) {
  static int siteCount(int rings) {
    return 3 * rings * (rings + 1) + 1;
  }

  /** The sites, from the centre outwards. */
  List<Site> sites(double heightMetres, double azimuthDegrees) {
    List<Site> sites = new ArrayList<>();
    for (int ring = 0; ring <= rings; ring++) {
      for (int i = -ring; i <= ring; i++) {
        for (int j = -ring; j <= ring; j++) {
          if (Math.max(Math.max(Math.abs(i), Math.abs(j)), Math.abs(i + j)) == ring) {
            sites.add(new Site(x(i), y(i, j), heightMetres, azimuthDegrees));
          }
        }
      }
    }
    return List.copyOf(sites);
  }

  /**
   * The tiling of the plane with copies of this grid. With r rings, one of the nearest copies is
   * centred at i = r and j = r + 1. For 19 sites that is D (sqrt(3), 4).
   */
  WrapAround wrapAround() {
    return new WrapAround(x(rings), y(rings, rings + 1));
  }

  private double x(int i) {
    return siteDistanceMetres * i * Math.sqrt(3) / 2;
  }

  private double y(int i, int j) {
    return siteDistanceMetres * (i / 2.0 + j);
  }
}
