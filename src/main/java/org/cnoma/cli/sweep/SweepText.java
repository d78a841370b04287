package org.cnoma.cli.sweep;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.analysis.pooled.Estimate;
import org.cnoma.campaign.sweep.Goal;
import org.cnoma.campaign.sweep.Plan;
import org.cnoma.campaign.sweep.Point;
import org.cnoma.campaign.sweep.Results;
import org.cnoma.campaign.sweep.Statistic;
import org.cnoma.cli.results.SummaryText;

/** The means at each point of a sweep or a comparison, as a table for the terminal. */
final class SweepText {
  private static final int MOST_ROWS = 50;

  private SweepText() {}

  /** A row for each point. In a comparison, each bit rate has its gain beside it. */
  static String of(Results results) {
    Plan plan = results.plan();
    List<String> header = new ArrayList<>(plan.varied());
    header.add("Runs");
    for (PrintedStatistic figure : PrintedStatistic.headline(results)) {
      header.add(figure.title());
      if (hasGain(results, figure)) {
        header.add("Gain, %");
      }
    }
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (List<Point> group : plan.comparedGroups()) {
      for (int i = 0; i < group.size() && rows.size() <= MOST_ROWS; i++) {
        rows.add(row(results, group.get(i), i == 0));
      }
    }
    int more = plan.points().size() - MOST_ROWS;
    return "Means, with 95% intervals where there are several runs.\n"
        + PrintedStatistic.poolingLine(results)
        + (plan.comparison()
            ? "A gain is over the first scheduler, and a * marks one that excludes zero.\n"
            : "")
        + "\n"
        + PrintedStatistic.table(rows)
        + (more > 0 ? "... and " + SummaryText.counted(more, "more point") + "\n" : "")
        + "\n";
  }

  private static List<String> row(Results results, Point point, boolean firstScheduler) {
    List<String> row = new ArrayList<>(point.values());
    row.add(Integer.toString(results.of(point).runs().size()));
    for (PrintedStatistic figure : PrintedStatistic.headline(results)) {
      Statistic statistic = results.of(point, figure.metric().key());
      row.add(figure.format(statistic.estimate()));
      if (hasGain(results, figure)) {
        row.add(
            firstScheduler
                ? ""
                : PrintedStatistic.formatGain(statistic.gain())
                    + PrintedStatistic.star(statistic.gain()));
      }
    }
    return row;
  }

  /**
   * Whether a statistic gets a column of gains. In a comparison each bit rate does, but if every
   * point has a UPT, only the UPTs do, to keep the table narrow.
   */
  private static boolean hasGain(Results results, PrintedStatistic figure) {
    Plan plan = results.plan();
    return plan.comparison()
        && figure.metric().unit().equals("bit/s")
        && (figure.isOfPackets()
            || !plan.points().stream().allMatch(point -> PrintedStatistic.hasUpt(results, point)));
  }

  /** A warning for each point that ended short of the precision that was asked for. */
  static List<String> impreciseWarnings(Results results) {
    Goal goal = results.plan().goal();
    List<String> warnings = new ArrayList<>();
    for (Point point : results.plan().points()) {
      Estimate estimate = results.of(point, goal.metric().key()).estimate();
      if (!goal.metBy(estimate)) {
        warnings.add(
            (results.plan().describe(point) + ": " + goal.metric().key() + " is not known to ")
                + (SummaryText.percent(goal.precision()) + " from the ")
                + (SummaryText.counted(estimate.runs(), "run") + " that have it"));
      }
    }
    return warnings;
  }
}
