package org.cnoma.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cnoma.analysis.plot.Plot;
import org.cnoma.input.BadInputException;

/** The folder that takes the tables, the plots and the page that shows them. */
final class OutputFolder {
  private static final String FIGURES = "figures.csv";
  private static final String BASELINES = "baselines.csv";
  private static final String TIMINGS = "timings.csv";
  private static final String PAGE = "index.html";

  private static final String PAGE_HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>C-NOMA: the paper's figures</title>
      <style>
      body { font: 16px/1.45 system-ui, sans-serif; max-width: 72em; margin: 2em auto; padding: 0 1em }
      main { display: grid; gap: 2.5em; grid-template-columns: repeat(auto-fill, minmax(20em, 1fr)) }
      figure { margin: 0 }
      figcaption { min-height: 4.5em }
      svg { width: 100%; height: auto }
      </style>
      <h1>C-NOMA: the paper's figures</h1>
      <p>The experiments of Dinh, Arfaoui, Sharafeddine, Assi and Ghrayeb, <cite>A Low-Complexity
      Framework for Joint User Pairing and Power Control for Cooperative NOMA in 5G and Beyond
      Cellular Networks</cite>, as cnoma computes them. Gains are exponential, with the means
      λ<sub>s</sub> (strong users), λ<sub>w</sub> (weak users), λ<sub>d</sub> (D2D links) and
      λ<sub>SI</sub> (self-interference). An infeasible pair counts as zero. It is assumed that the
      noise is 1 W (30 dBm), and so is every value that the paper's captions leave out.</p>
      """;

  private final Path folder;

  /** Makes the folder, so that a fault shows before the experiments run and not after. */
  OutputFolder(Path folder, boolean overwrite) throws IOException {
    this.folder = folder;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException("--out " + folder + " is a file; it must be a folder");
    }
    for (Path file : ownFiles()) {
      if (!overwrite && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new BadInputException(
            file + " exists already; choose another --out, or replace it with --overwrite");
      }
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException("--out " + folder + " is a folder that cannot be written to");
    }
  }

  private List<Path> ownFiles() {
    List<String> names = new ArrayList<>(List.of(FIGURES, BASELINES, TIMINGS, PAGE));
    PaperFigures.all().forEach(figure -> names.add(plotName(figure)));
    return names.stream().map(folder::resolve).toList();
  }

  private static String plotName(Figure figure) {
    return "figure-" + figure.number() + ".svg";
  }

  /** Replaces all earlier output, so that no plot outlives its numbers. Returns the new files. */
  List<Path> write(Measurements results) throws IOException {
    for (Path file : ownFiles()) {
      Files.deleteIfExists(file);
    }
    List<Path> written = new ArrayList<>();
    written.add(write(FIGURES, Tables.figures(results)));
    if (results.estimates().stream().anyMatch(e -> e.experiment().scheme().isBaseline())) {
      written.add(write(BASELINES, Tables.baselines(results)));
    }
    if (!results.times().isEmpty()) {
      written.add(write(TIMINGS, Tables.timings(results)));
    }
    StringBuilder page = new StringBuilder(PAGE_HEAD).append("<p>Numbers:");
    written.forEach(table -> page.append(' ').append(link(table, table.getFileName().toString())));
    page.append("</p>\n<main>\n");
    for (Figure figure : results.figures()) {
      Plot plot = new Plots(figure, results).plot();
      String svg = plot.svg();
      Path file = write(plotName(figure), svg);
      written.add(file);
      page.append("<figure>\n<figcaption>").append(link(file, "Figure " + figure.number()));
      page.append(". ").append(figure.title()).append(".</figcaption>\n");
      page.append(svg).append("</figure>\n");
    }
    written.add(write(PAGE, page.append("</main>\n</html>\n").toString()));
    return written;
  }

  private static String link(Path file, String text) {
    return "<a href=\"" + file.getFileName() + "\">" + text + "</a>";
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
