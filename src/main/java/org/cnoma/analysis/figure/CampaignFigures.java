package org.cnoma.analysis.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cnoma.analysis.pooled.UserQuantity;
import org.cnoma.analysis.read.CampaignFolder;
import org.cnoma.input.BadInputException;

/** The charts of a sweep, a comparison or a study. */
public final class CampaignFigures extends Figures {
  private final CampaignFolder campaign;
  private final FigureSet set;
  private final MeansTable table;
  private final List<List<String>> points;
  private final List<VariedSetting> settings;
  private final Set<String> warned = new HashSet<>();
  private final Consumer<String> warnings;

  /** Reads the tables of a sweep or a comparison. */
  public CampaignFigures(Path folder, Consumer<String> warnings) throws IOException {
    if (!CampaignFolder.isCampaign(folder)) {
      throw new BadInputException(
          folder
              + (Files.exists(folder)
                  ? ": is not the folder of a run, a sweep, a comparison or a study"
                  : ": no such folder"));
    }
    this.campaign = CampaignFolder.open(folder);
    this.set = FigureSet.of(folder);
    this.table = new MeansTable(campaign, warnings);
    this.points = campaign.points().stream().map(CampaignFolder.Point::values).toList();
    this.settings = VariedSetting.of(campaign.varied(), points, set.labels());
    this.warnings = warnings;
  }

  @Override
  public Path defaultFolder() {
    return campaign.folder().resolve("figures");
  }

  /** Writes the figures that a study asked for, or else the usual ones, and gives the SVG files. */
  @Override
  public List<Path> writeAll(Path folder) throws IOException {
    return set.charts().isEmpty() ? writeUsual(folder, "", Map.of()) : write(set.charts(), folder);
  }

  @Override
  public List<Path> writeUsual(Path folder, String x, Map<String, String> where)
      throws IOException {
    List<Chart> charts = new ArrayList<>();
    for (String key : settings.isEmpty() ? List.<String>of() : table.shown()) {
      if (any(key, row -> row.mean().value() > 0)) {
        charts.add(Chart.of(Chart.Kind.Y, key, x, "", where));
      }
      if (Measure.of(key, Map.of()).gains()
          && any(key, row -> Math.abs(row.gainPercent().value()) > 0)) {
        charts.add(Chart.of(Chart.Kind.GAIN, key, x, "", where));
      }
    }
    List<Path> files = write(charts, folder);
    try {
      for (UserQuantity quantity : UserQuantity.values()) {
        if (quantity != UserQuantity.UPT_BPS || table.hasUpt()) {
          Chart cdf = Chart.of(Chart.Kind.CDF, quantity.key(), "", "", where);
          files.addAll(write(List.of(cdf), folder));
        }
      }
    } catch (BadInputException impossible) {
      if (files.isEmpty()) {
        throw impossible;
      }
      warn("there is no CDF: " + impossible.getMessage());
    }
    return files;
  }

  @Override
  Picture draw(Chart chart) throws IOException {
    if (chart.kind() == Chart.Kind.SHOW) {
      throw new BadInputException(
          chart.name() + ": is drawn for a single run; name the folder of one, under runs");
    }
    ChartLayout layout = new ChartLayout(chart, settings, points, campaign.comparison());
    if (!layout.held().isEmpty()) {
      warn(
          "to keep the curves few, "
              + chart.name()
              + " shows only "
              + String.join(" and ", layout.held())
              + "; 'where' picks other values");
    }
    table.warningAbout(List.of(chart.quantity())).ifPresent(this::warn);
    if (chart.kind() == Chart.Kind.GAIN && !table.hasGains()) {
      throw new BadInputException(
          campaign.folder() + ": its tables have no gains yet; 'cnoma resume' adds them");
    }
    Drawing drawing = new Drawing(chart, layout, set.labels());
    if (chart.kind() == Chart.Kind.GAIN) {
      return Picture.of(drawing.gains(table, settings.get(settings.size() - 1)));
    }
    return Picture.of(chart.kind() == Chart.Kind.Y ? drawing.means(table) : drawing.cdfs(campaign));
  }

  private boolean any(String key, Predicate<MeansTable.Row> test) {
    return points.stream()
        .anyMatch(point -> test.test(table.at(point).getOrDefault(key, MeansTable.Row.NONE)));
  }

  private void warn(String warning) {
    if (warned.add(warning)) {
      warnings.accept(warning);
    }
  }
}
