package org.cnoma.channel.geometry;

import java.util.List;
import java.util.Optional;
import org.cnoma.channel.Antenna;

/**
 * The sites and their cells. Cell c is sector c % sectors of site c / sectors.
 *
 * @param sectorAntenna the antenna of each of three sectors; none where a site is one cell, or the
 *     cells have arrays of their own
 * @param omniGainDbi the gain in all directions of a site that is one cell
 */
public record SiteLayout(
    Area area, int sectors, Optional<SectorAntenna> sectorAntenna, double omniGainDbi) {
  public List<Site> sites() {
    return area.sites();
  }

  public int cells() {
    return sites().size() * sectors();
  }

  /** Where a sector of a site faces. */
  public double azimuthDegrees(Site site, int sector) {
    return site.azimuthDegrees() + 120 * sector;
  }

  /** Sets {@code offset} to the displacement to a place from the nearest copy of a site. */
  public GroundPoint offset(Site site, GroundPoint place, GroundPoint offset) {
    return area.wrapAround()
        .shorten(offset.set(place.x - site.xMetres(), place.y - site.yMetres()));
  }

  public Antenna antenna(int cell) {
    Site site = sites().get(cell / sectors());
    double azimuth = sectors > 1 ? azimuthDegrees(site, cell % sectors()) : Double.NaN;
    return new Antenna(site.xMetres(), site.yMetres(), site.heightMetres(), azimuth);
  }
}
