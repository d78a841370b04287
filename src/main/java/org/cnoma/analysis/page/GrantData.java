package org.cnoma.analysis.page;

import java.io.IOException;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.stats.Analysis;
import org.cnoma.analysis.stats.FirstGrants;
import org.cnoma.analysis.stats.JsonWriter;
import org.cnoma.scenario.TraceKind;

/** The first few traced TTIs of one cell after the warm-up, for a report's RB grid. */
final class GrantData {
  private GrantData() {}

  static void write(JsonWriter json, Analysis analysis, RunTraces run) throws IOException {
    if (!run.has(TraceKind.GRANTS)) {
      json.put("absent", run.whyAbsent(TraceKind.GRANTS));
      return;
    }
    FirstGrants grants = FirstGrants.read(analysis, run);
    json.count("cell", grants.cell());
    json.objects(
        "parts",
        grants.parts(),
        part -> {
          json.put("time_s", part.nanos() / 1e9).count("ue", part.ue()).put("role", part.role());
          json.count("helper", part.helper()).put("mode", part.mode()).put("rbs", part.rbs());
          json.put("rate", part.rate()).put("outcome", part.outcome());
        });
  }
}
