package org.cnoma.analysis.figure;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cnoma.analysis.plot.Plot;
import org.cnoma.input.BadInputException;
import org.cnoma.state.AtomicFile;

/** Writes the charts of some results, each as an SVG file with its data in a CSV file beside it. */
public abstract class Figures {

  Figures() {}

  /** Where figures go unless the user says otherwise. */
  public abstract Path defaultFolder();

  /** Writes the charts of a plain {@code cnoma plot}, and gives the SVG files. */
  public abstract List<Path> writeAll(Path folder) throws IOException;

  /**
   * Writes the usual charts, which are also in the report, and gives the SVG files.
   *
   * @param x the setting along the horizontal axis, or empty to have one chosen
   * @param where the value at which each of these varied settings is held
   */
  public abstract List<Path> writeUsual(Path folder, String x, Map<String, String> where)
      throws IOException;

  abstract Picture draw(Chart chart) throws IOException;

  /**
   * Writes each chart under its name, and gives the SVG files. If some cannot be drawn, the others
   * are written before the faults are reported.
   */
  public List<Path> write(List<Chart> charts, Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    Set<String> faults = new LinkedHashSet<>();
    for (Chart chart : charts) {
      try {
        files.add(write(chart, folder.resolve(chart.name() + ".svg")));
      } catch (BadInputException fault) {
        faults.add(String.valueOf(fault.getMessage()));
      }
    }
    if (!faults.isEmpty()) {
      throw new BadInputException(List.copyOf(faults));
    }
    return files;
  }

  /**
   * Writes one chart to a file that ends in .svg. It may replace an earlier figure of cnoma, but
   * never any other file.
   */
  public Path write(Chart chart, Path svg) throws IOException {
    Picture picture = draw(chart);
    Path csv =
        svg.resolveSibling(String.valueOf(svg.getFileName()).replaceFirst("(?i)\\.svg$", ".csv"));
    if (!isFigure(svg) && (Files.exists(svg) || Files.exists(csv))) {
      throw new BadInputException(
          (Files.exists(svg) ? svg : csv)
              + ": exists, and belongs to no figure of cnoma; move it, or choose another name");
    }
    replace(svg, picture.svg());
    replace(csv, picture.csv());
    return svg;
  }

  private static boolean isFigure(Path svg) throws IOException {
    if (!Files.isRegularFile(svg)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(svg)) {
      return new String(in.readNBytes(200), StandardCharsets.UTF_8).contains(Plot.MARK);
    }
  }

  private static void replace(Path file, String text) throws IOException {
    AtomicFile.writeUnlocked(file, draft -> Files.writeString(draft, text));
  }
}
