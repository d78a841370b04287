package org.cnoma.analysis.figure;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.analysis.plot.Diagram;
import org.cnoma.analysis.stats.FirstGrants;
import org.cnoma.channel.Carrier;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;

/** How users were served: RB by RB in a few TTIs, and in shares over the run. */
final class ModeDiagrams {
  private static final Diagram.Swatches MODES =
      new Diagram.Swatches(List.of("Alone", "NOMA", "Half duplex", "Full duplex"));

  /** This leaves each of 52 RBs room for its text. */
  private static final double GRID_ASPECT = 1.1;

  private ModeDiagrams() {}

  /** A full-duplex pair whose relay sent nothing counts as NOMA, as on the console. */
  static Picture shares(Summary summary) {
    double silent = summary.get(Metric.SILENT_FD_SHARE).orElse(0);
    double[] shares = {
      summary.get(Metric.ALONE_SHARE).orElse(0),
      summary.get(Metric.NOMA_SHARE).orElse(0) + silent,
      summary.get(Metric.HD_SHARE).orElse(0),
      Math.max(0, summary.get(Metric.FD_SHARE).orElse(0) - silent)
    };
    String label = "Share of the users' grants (%)";
    List<Diagram.Mark> bars = new ArrayList<>();
    StringBuilder csv = new StringBuilder("Mode," + label + "\n");
    for (int mode = 0; mode < shares.length; mode++) {
      double percent = 100 * shares[mode];
      bars.add(new Diagram.Tile(mode - 0.3, mode + 0.3, 0, percent, MODES.shadeOf(mode), " "));
      bars.add(new Diagram.Label(mode, percent, Numbers.rounded(percent, 3)));
      csv.append(MODES.names().get(mode)).append(',').append(Picture.numbers(percent)).append('\n');
    }
    Diagram diagram =
        new Diagram(
            "Shares of the modes",
            new Diagram.Axis("Mode", -0.5, 3.5, Diagram.Steps.WHOLE_NUMBERS, MODES.names()),
            new Diagram.Axis(label, 0, 110, Diagram.Steps.ANY),
            Diagram.USUAL_ASPECT,
            bars,
            new Diagram.Swatches(List.of()),
            silent > 0 ? List.of("A pair whose relay sent nothing counts as NOMA.") : List.of());
    return new Picture(diagram.svg(), csv.toString());
  }

  /** A column for each traced TTI, and in it a tile for each run of RBs of a grant. */
  static Picture grid(FirstGrants grants, Carrier carrier) {
    List<FirstGrants.Part> parts = grants.parts();
    List<Long> times = parts.stream().map(FirstGrants.Part::nanos).distinct().toList();
    List<Diagram.Mark> tiles = new ArrayList<>();
    StringBuilder csv = new StringBuilder("TTI,First RB,Last RB,User,Weak user,Mode,Lost\n");
    for (int i = 0; i < parts.size(); i++) {
      FirstGrants.Part part = parts.get(i);
      if (part.rbs().isEmpty()) {
        continue;
      }
      boolean paired = i + 1 < parts.size() && parts.get(i + 1).role().equals("weak");
      FirstGrants.Part last = parts.get(paired ? i + 1 : i);
      String weakUe = paired ? Long.toString(last.ue()) : "";
      String text = part.ue() + mark(part) + (paired ? "+" + weakUe + mark(last) : "");
      int mode = paired ? 1 + Math.max(0, List.of("noma", "hd", "fd").indexOf(part.mode())) : 0;
      int column = times.indexOf(part.nanos());
      for (String rbs : part.rbs().split(" ", -1)) {
        String[] ends = rbs.split("\\.\\.", -1);
        double first = rb(ends[0]);
        double end = rb(ends[ends.length - 1]);
        tiles.add(
            new Diagram.Tile(
                column - 0.46, column + 0.46, first - 0.5, end + 0.5, MODES.shadeOf(mode), text));
        csv.append(part.nanos() / carrier.ttiNanos()).append(',');
        csv.append(Picture.numbers(first, end, (double) part.ue())).append(',').append(weakUe);
        csv.append(',').append(MODES.names().get(mode));
        csv.append(',').append(text.contains("*")).append('\n');
      }
    }
    List<String> ttis = times.stream().map(at -> Long.toString(at / carrier.ttiNanos())).toList();
    Diagram diagram =
        new Diagram(
            "Grants by RB and TTI",
            new Diagram.Axis("TTI", -0.5, ttis.size() - 0.5, Diagram.Steps.WHOLE_NUMBERS, ttis),
            new Diagram.Axis(
                "Resource block",
                -0.5,
                carrier.resourceBlocks() - 0.5,
                Diagram.Steps.WHOLE_NUMBERS),
            GRID_ASPECT,
            tiles,
            MODES,
            List.of(
                ("Cell " + grants.cell() + ". Where there is room, a grant names its user, or its")
                    + " strong+weak users. A * marks a lost block. White RBs were not used, and"
                    + " TTIs without a grant are left out."));
    return new Picture(diagram.svg(), csv.toString());
  }

  private static double rb(String text) {
    return Numbers.parse(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    "grants.csv: rb_list has " + Words.quote(text) + " for an RB"));
  }

  private static String mark(FirstGrants.Part part) {
    return part.outcome().endsWith("_failed") ? "*" : "";
  }
}
