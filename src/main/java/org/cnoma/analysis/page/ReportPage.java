package org.cnoma.analysis.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cnoma.analysis.read.CampaignFolder;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.stats.Analysis;
import org.cnoma.analysis.stats.Analyzer;
import org.cnoma.analysis.stats.Filter;
import org.cnoma.analysis.stats.JsonWriter;
import org.cnoma.input.BadInputException;
import org.cnoma.state.AtomicFile;
import org.cnoma.trace.Metric;

/**
 * An HTML report. This class collects the data as JSON and puts it into the page, whose scripts
 * draw everything from it.
 */
public final class ReportPage {
  private static final String FILE = "report.html";
  private static final String MARK = "<meta name=\"generator\" content=\"cnoma\">";
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final int MAX_SCENARIO_BYTES = 100_000;

  private final String data;
  private final List<String> notes;

  private ReportPage(String data, List<String> notes) {
    this.data = data;
    this.notes = notes;
  }

  /**
   * The report of a campaign, a run or a file of ns-3.
   *
   * @param beside other runs or files of ns-3 to show beside the first, under the same filter
   */
  public static ReportPage of(Path source, Filter filter, List<Path> beside) throws IOException {
    List<String> notes = new ArrayList<>();
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = new JsonFactory().createGenerator(text)) {
      JsonWriter json = new JsonWriter(generator);
      generator.writeStartObject();
      Path withScenario = source;
      if (!CampaignFolder.isCampaign(source)) {
        Analysis analysis = Analyzer.analyze(source, filter);
        notes.addAll(analysis.notes());
        new RunData(json, analysis).write();
        if (!beside.isEmpty()) {
          writeBeside(json, beside, filter, notes);
        }
      } else if (filter.equals(Filter.none()) && beside.isEmpty()) {
        CampaignFolder campaign = CampaignFolder.open(source);
        new CampaignData(json, campaign, notes::add).write();
        withScenario = campaign.points().get(0).folder();
      } else {
        throw new BadInputException(source + ": filters and --with apply to single runs only");
      }
      json.texts("notes", notes);
      json.put("scenario", scenarioOf(withScenario));
      json.objects(
          "metrics",
          List.of(Metric.values()),
          metric ->
              json.put("key", metric.key()).put("unit", metric.unit()).put("help", metric.help()));
      generator.writeEndObject();
    }
    // With every "<" escaped, no user's text can end the script element or start a comment in it.
    return new ReportPage(text.toString().replace("<", "\\u003c"), notes);
  }

  /**
   * The report's default path. The report of an ns-3 file that lies in a run's folder gets another
   * name, so that it does not replace the run's report.
   */
  public static Path defaultFile(Path source) {
    if (Files.isDirectory(source)) {
      return source.resolve(FILE);
    }
    Path folder = source.toAbsolutePath().resolveSibling("");
    return RunTraces.isRun(folder) || CampaignFolder.isCampaign(folder)
        ? source.resolveSibling(source.getFileName() + ".html")
        : source.resolveSibling(FILE);
  }

  /** What the page tells its reader about the limits of its figures. */
  public List<String> notes() {
    return notes;
  }

  /** Whether there is a report of cnoma under this name, and not a user's own file. */
  public static boolean isReport(Path file) throws IOException {
    return Files.isRegularFile(file) && start(file, 500).contains(MARK);
  }

  /** Writes the page. It may replace an earlier report of cnoma, but never any other file. */
  public Path writeTo(Path file) throws IOException {
    if (Files.exists(file) && !isReport(file)) {
      throw new BadInputException(
          file + ": exists, and is no report of cnoma; choose another --out");
    }
    AtomicFile.writeUnlocked(file, this::fillTemplate);
    return file;
  }

  private void fillTemplate(Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      // The template's placeholders are lines of the form @name.
      for (String line :
          new String(resource("page.html"), StandardCharsets.UTF_8).lines().toList()) {
        out.write(
            switch (line) {
              case "@data" -> data.getBytes(StandardCharsets.UTF_8);
              case "@echarts" -> resource(ECHARTS);
              default ->
                  line.startsWith("@")
                      ? resource(line.substring(1))
                      : line.getBytes(StandardCharsets.UTF_8);
            });
        out.write('\n');
      }
    }
  }

  private static void writeBeside(
      JsonWriter json, List<Path> others, Filter filter, List<String> notes) throws IOException {
    json.objects(
        "beside",
        others,
        path -> {
          Analysis other = Analyzer.analyze(path, filter);
          other.notes().forEach(note -> notes.add(path + ": " + note));
          json.object("summary", () -> other.summary().writeFields(json.generator()));
          Curves.writeCdf(json, path.toString(), other.userThroughputsBps());
        });
  }

  private static String scenarioOf(Path source) throws IOException {
    Path file = source.resolve("scenario.yaml");
    if (!Files.isRegularFile(file)) {
      return "";
    }
    return start(file, MAX_SCENARIO_BYTES)
        + (Files.size(file) > MAX_SCENARIO_BYTES ? "\n# The rest is in scenario.yaml." : "");
  }

  private static String start(Path file, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), StandardCharsets.UTF_8);
    }
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = ReportPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException(
            "a report needs "
                + name
                + " on the class path; org.webjars.npm:echarts:5.3.1 has the charts");
      }
      return in.readAllBytes();
    }
  }
}
