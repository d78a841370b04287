package org.cnoma.analysis.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.cnoma.analysis.plot.Diagram;
import org.cnoma.analysis.stats.Analysis;
import org.cnoma.analysis.stats.Places;

/** The antennas, the users shaded by their throughput, and the busiest relay links. */
final class NetworkMap {
  private static final int MAX_LINKS = 100;

  /** A map of users along one line still gets this share of its width as its height. */
  private static final double LEAST_ASPECT = 0.4;

  private NetworkMap() {}

  static Picture draw(Analysis analysis, Places places) {
    Collection<Places.Spot> users = places.users().values();
    double mostBps =
        users.stream().mapToDouble(NetworkMap::bps).filter(Double::isFinite).max().orElse(0);
    Measure.DisplayUnit rate = new Measure("", "", "bit/s").scale(mostBps, false);
    double most = mostBps > 0 ? mostBps : 1;
    String label = VariedSetting.withUnit("Throughput", rate.unit());
    List<Analysis.RelayLink> links =
        analysis.relayLinks().orElse(List.of()).stream().filter(places::holds).toList();

    List<Diagram.Mark> marks = new ArrayList<>();
    StringBuilder csv = new StringBuilder("kind,number,x (m),y (m)," + label);
    csv.append(",Azimuth (deg),Relays for\n");
    for (Analysis.RelayLink link : links.subList(0, Math.min(links.size(), MAX_LINKS))) {
      Places.Spot from = Objects.requireNonNull(places.users().get(link.ue()));
      Places.Spot to = Objects.requireNonNull(places.users().get(link.weakUe()));
      marks.add(new Diagram.Segment(from.xMetres(), from.yMetres(), to.xMetres(), to.yMetres()));
      csv.append("relay,").append(Picture.numbers(link.ue(), from.xMetres(), from.yMetres()));
      csv.append(",,,").append(link.weakUe()).append('\n');
    }
    for (Places.Spot spot : users) {
      double x = spot.xMetres();
      double y = spot.yMetres();
      marks.add(new Diagram.Dot(x, y, bps(spot) / most));
      csv.append("user,")
          .append(Picture.numbers(spot.user().ue(), x, y, bps(spot) / rate.factor()));
      csv.append(",,\n");
    }
    for (Places.Mast mast : places.cells()) {
      double x = mast.xMetres();
      double y = mast.yMetres();
      marks.add(new Diagram.Mast(x, y, mast.azimuthDegrees()));
      csv.append("cell,")
          .append(Picture.numbers(mast.cell(), x, y, Double.NaN, mast.azimuthDegrees()));
      csv.append(",\n");
    }

    DoubleSummaryStatistics xs = range(places, Places.Spot::xMetres, Places.Mast::xMetres);
    DoubleSummaryStatistics ys = range(places, Places.Spot::yMetres, Places.Mast::yMetres);
    double height = ys.getMax() - ys.getMin();
    double width = Math.max(1, Math.max(xs.getMax() - xs.getMin(), height));
    double margin = 0.08 * width;
    double upwards = Math.max(height, LEAST_ASPECT * width) + margin;
    Diagram diagram =
        new Diagram(
            "Map of the cells and the users",
            axis("x (m)", xs, width + margin),
            axis("y (m)", ys, upwards),
            upwards / (width + margin),
            marks,
            new Diagram.ColourBar(label, most / rate.factor()),
            List.of(
                noteOfUsers(users.size(), analysis.users().size())
                    + noteOfLinks(links.size(), places.cells().size())));
    return new Picture(diagram.svg(), csv.toString());
  }

  private static String noteOfUsers(int shown, int users) {
    return "Triangles are sites, and dots are "
        + (shown < users ? shown + " of the " + users + " " : "")
        + "users where they were last.";
  }

  private static String noteOfLinks(int links, int cells) {
    if (links == 0) {
      return "";
    }
    return (links > MAX_LINKS
            ? " Lines are the " + MAX_LINKS + " of " + links + " relay links with the most energy."
            : " Lines are relay links.")
        + (cells > 1 ? " Under wrap-around, a short link can cross the whole map." : "");
  }

  private static double bps(Places.Spot spot) {
    return spot.user().throughputBps();
  }

  private static DoubleSummaryStatistics range(
      Places places, ToDoubleFunction<Places.Spot> ofUser, ToDoubleFunction<Places.Mast> ofCell) {
    double[] all =
        DoubleStream.concat(
                places.users().values().stream().mapToDouble(ofUser),
                places.cells().stream().mapToDouble(ofCell))
            .filter(Double::isFinite)
            .toArray();
    return (all.length == 0 ? DoubleStream.of(0) : Arrays.stream(all)).summaryStatistics();
  }

  private static Diagram.Axis axis(String label, DoubleSummaryStatistics range, double span) {
    double middle = (range.getMin() + range.getMax()) / 2;
    return new Diagram.Axis(label, middle - span / 2, middle + span / 2, Diagram.Steps.ANY);
  }
}
