package org.cnoma.analysis.page;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.stats.Analysis;
import org.cnoma.analysis.stats.JsonWriter;
import org.cnoma.analysis.stats.Places;
import org.cnoma.trace.format.Feature;

/** The antennas, the users' last positions and the relay links, for a report's map. */
final class MapData {
  private static final int MAX_LINKS = 3000;

  private MapData() {}

  static void write(JsonWriter json, Analysis analysis, RunTraces run) throws IOException {
    List<Analysis.RelayLink> links = analysis.relayLinks().orElse(List.of());
    json.count("all_links", links.size());
    if (run.manifest().has(Feature.POSITIONS)) {
      Optional<String> absent = Places.whyAbsent(run);
      if (absent.isPresent()) {
        json.put("absent", absent.get());
      } else {
        Places places = Places.read(analysis, run);
        write(json, places);
        links = links.stream().filter(places::holds).toList();
      }
    }
    json.list(
        "links",
        links.subList(0, Math.min(links.size(), MAX_LINKS)),
        link -> json.tuple(link.ue(), link.weakUe(), (double) link.ttis(), link.energyJoules()));
  }

  private static void write(JsonWriter json, Places places) throws IOException {
    json.list(
        "users",
        places.users().values(),
        spot ->
            json.tuple(
                spot.user().ue(),
                spot.xMetres(),
                spot.yMetres(),
                spot.user().cell(),
                spot.user().throughputBps()));
    json.list(
        "cells",
        places.cells(),
        mast -> json.tuple(mast.cell(), mast.xMetres(), mast.yMetres(), mast.azimuthDegrees()));
  }
}
