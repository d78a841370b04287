package org.cnoma.analysis.page;

import java.io.IOException;
import java.util.List;
import org.cnoma.analysis.stats.Analysis;
import org.cnoma.analysis.stats.Distribution;
import org.cnoma.analysis.stats.JsonWriter;

/** Writes the CDFs of a report, thinned to the number of points that a chart can show. */
final class Curves {
  /** The most curves in a chart, which is the number of colours. */
  static final int MAX_CURVES = 8;

  private static final int MAX_POINTS = 600;

  private Curves() {}

  /** Writes the fields of one curve: its name, its number of values, and its points. */
  static void writeCdf(JsonWriter json, String name, Distribution values) throws IOException {
    json.put("name", name).count("count", values.size());
    writePoints(json, "points", values.cdf(MAX_POINTS));
  }

  /** Writes the CDF of the delivered packets' delays in seconds. */
  static void writeDelays(JsonWriter json, Analysis analysis) throws IOException {
    writePoints(json, "delays", analysis.delayCdf(MAX_POINTS));
  }

  private static void writePoints(JsonWriter json, String key, List<Distribution.CdfPoint> points)
      throws IOException {
    json.list(key, points, point -> json.tuple(point.value(), point.share()));
  }
}
