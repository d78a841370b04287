package org.cnoma.analysis.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cnoma.analysis.figure.FigureSet;
import org.cnoma.analysis.figure.MeansTable;
import org.cnoma.analysis.figure.Measure;
import org.cnoma.analysis.figure.UserCdf;
import org.cnoma.analysis.figure.VariedSetting;
import org.cnoma.analysis.pooled.UserQuantity;
import org.cnoma.analysis.read.CampaignFolder;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.stats.Distribution;
import org.cnoma.analysis.stats.JsonWriter;
import org.cnoma.input.BadInputException;

/** The data of a sweep's or a comparison's report: the means as the campaign wrote them. */
final class CampaignData {
  private static final int MAX_POINTS = 2000;
  private static final int MAX_CDFS = 64;

  private final JsonWriter json;
  private final CampaignFolder campaign;
  private final List<CampaignFolder.Point> points;
  private final Consumer<String> notes;

  CampaignData(JsonWriter json, CampaignFolder campaign, Consumer<String> notes) {
    this.json = json;
    this.campaign = campaign;
    this.points = campaign.points().subList(0, Math.min(MAX_POINTS, campaign.points().size()));
    this.notes = notes;
  }

  void write() throws IOException {
    if (points.size() < campaign.points().size()) {
      notes.accept(
          "only the first "
              + points.size()
              + " of "
              + campaign.points().size()
              + " points are shown; means.csv has them all");
    }
    MeansTable table = new MeansTable(campaign, notes);
    List<String> shown = table.shown();
    table.warningAbout(shown).ifPresent(notes);
    Map<String, String> labels = new HashMap<>(FigureSet.of(campaign.folder()).labels());
    // The page's charts have no subscripts, so P_{BS} becomes P_BS.
    labels.replaceAll((key, words) -> words.replaceAll("([_^])\\{([^}]*)}", "$1$2"));
    json.put("kind", campaign.comparison() ? "comparison" : "sweep").put("title", title());
    writeSettings(labels);
    json.objects(
        "shown",
        shown.stream().map(key -> Measure.of(key, labels)).toList(),
        measure -> {
          json.put("key", measure.key()).put("title", measure.title()).put("unit", measure.unit());
          json.generator().writeBooleanField("logarithmic", measure.logarithmic());
          json.generator().writeBooleanField("labelled", labels.containsKey(measure.key()));
          json.generator().writeBooleanField("gains", measure.gains());
        });
    json.objects(
        "points",
        points,
        point -> {
          json.texts("values", point.values());
          json.count("runs", point.finishedRuns().size());
          json.object("means", () -> writeMeans(shown, table.at(point.values())));
        });
    writeCdfs("cdfs", UserQuantity.USER_THROUGHPUT_BPS);
    if (table.hasUpt()) {
      writeCdfs("upt_cdfs", UserQuantity.UPT_BPS);
    }
  }

  private void writeCdfs(String key, UserQuantity quantity) throws IOException {
    json.objects(
        key,
        points.size() <= MAX_CDFS ? points : List.<CampaignFolder.Point>of(),
        point ->
            Curves.writeCdf(json, String.join(", ", point.values()), pooledUsers(point, quantity)));
  }

  private void writeSettings(Map<String, String> labels) throws IOException {
    List<List<String>> values = points.stream().map(CampaignFolder.Point::values).toList();
    List<VariedSetting> settings = VariedSetting.of(campaign.varied(), values, labels);
    json.objects(
        "settings",
        settings,
        setting -> {
          json.count("index", setting.column()).put("key", setting.key());
          json.put("title", setting.title()).put("axis", setting.axisLabel());
          json.texts("values", setting.values());
          json.texts("words", setting.words());
          json.texts("legends", setting.legends());
          json.generator().writeFieldName("numbers");
          json.tuple(setting.numbers().stream().mapToDouble(Double::doubleValue).toArray());
          json.generator().writeBooleanField("logarithmic", setting.logarithmic());
          json.generator()
              .writeBooleanField(
                  "follows",
                  settings.subList(0, setting.column()).stream()
                      .anyMatch(other -> setting.follows(other, values)));
        });
  }

  /**
   * Writes each metric's mean and interval. In a comparison, the paired difference and the gain
   * follow, each with its interval.
   */
  private void writeMeans(List<String> shown, Map<String, MeansTable.Row> rows) throws IOException {
    for (String key : shown) {
      MeansTable.Row row = rows.get(key);
      if (row != null) {
        json.generator().writeFieldName(key);
        json.tuple(
            Stream.of(row.mean(), row.difference(), row.gainPercent())
                .limit(campaign.comparison() ? 3 : 1)
                .flatMapToDouble(each -> DoubleStream.of(each.value(), each.low(), each.high()))
                .toArray());
      }
    }
  }

  /**
   * The values of a point's users, or none if they cannot be read. The page then explains why the
   * curve is missing.
   */
  private static Distribution pooledUsers(CampaignFolder.Point point, UserQuantity quantity)
      throws IOException {
    try {
      return UserCdf.of(point, quantity);
    } catch (BadInputException unreadable) {
      return Distribution.of(DoubleStream.empty());
    }
  }

  private String title() throws IOException {
    List<Path> runs = points.get(0).finishedRuns();
    String name =
        runs.isEmpty() || campaign.varied().contains("name")
            ? ""
            : RunTraces.open(runs.get(0)).manifest().name();
    return name.isEmpty()
        ? String.valueOf(campaign.folder().toAbsolutePath().normalize().getFileName())
        : name;
  }
}
