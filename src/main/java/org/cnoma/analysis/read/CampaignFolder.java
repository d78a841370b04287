package org.cnoma.analysis.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cnoma.input.BadInputException;
import org.cnoma.trace.Summary;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.TraceColumn;

/**
 * The folder of a sweep or a comparison.
 *
 * @param varied the keys of the settings that differ between the points
 */
public record CampaignFolder(
    Path folder, boolean comparison, List<String> varied, List<Point> points) {
  /** The file that marks such a folder. */
  public static final String FILE = "campaign.json";

  /**
   * One point of the sweep. Its values are as the user typed them, in the order of {@link #varied}.
   */
  public record Point(Path folder, List<String> values) {
    /** The folders of its runs that have finished, in order. */
    public List<Path> finishedRuns() throws IOException {
      if (!Files.isDirectory(folder)) {
        return List.of();
      }
      try (Stream<Path> runs = Files.list(folder)) {
        return runs.filter(run -> String.valueOf(run.getFileName()).startsWith("run-"))
            .filter(run -> RunTraces.isRun(run) && Files.exists(run.resolve(Summary.FILE)))
            .sorted()
            .toList();
      }
    }
  }

  public static boolean isCampaign(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE));
  }

  /** Reads the folder's {@link #FILE}. */
  public static CampaignFolder open(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    String format = "";
    String kind = "";
    List<String> varied = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        json.nextToken();
        switch (json.currentName()) {
          case "format" -> format = json.getText();
          case "kind" -> kind = json.getText();
          case "varied" -> varied.addAll(texts(json));
          case "points" -> {
            while (json.nextToken() == JsonToken.START_OBJECT) {
              points.add(point(json, folder));
            }
          }
          default -> json.skipChildren();
        }
      }
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
      throw new BadInputException(file + line + ": is damaged: " + e.getOriginalMessage(), e);
    }
    if (!format.equals("1")
        || points.isEmpty()
        || points.stream().anyMatch(point -> point.values.size() != varied.size())) {
      throw new BadInputException(file + ": is damaged, or has another format than 1");
    }
    return new CampaignFolder(folder, kind.equals("comparison"), varied, points);
  }

  /** Opens one of the folder's tables, which must have these columns of texts and of numbers. */
  public TraceReader read(
      String name, List<String> texts, List<String> numbers, Consumer<String> notes)
      throws IOException {
    Path file = folder.resolve(name);
    if (!Files.exists(file)) {
      throw new BadInputException(folder + ": has no " + name + " yet; 'cnoma resume' writes it");
    }
    List<TraceColumn> columns = new ArrayList<>();
    texts.forEach(
        text -> columns.add(new TraceColumn(text, TraceColumn.Type.TEXT, "", Feature.ANY, "")));
    numbers.forEach(
        real -> columns.add(new TraceColumn(real, TraceColumn.Type.REAL, "", Feature.ANY, "")));
    return TraceReader.open(file, columns, notes);
  }

  private static Point point(JsonParser json, Path campaign) throws IOException {
    Path folder = campaign;
    List<String> values = List.of();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      json.nextToken();
      switch (json.currentName()) {
        case "folder" -> folder = campaign.resolve(json.getText());
        case "values" -> values = texts(json);
        default -> json.skipChildren();
      }
    }
    return new Point(folder, values);
  }

  private static List<String> texts(JsonParser json) throws IOException {
    List<String> texts = new ArrayList<>();
    while (json.nextToken() == JsonToken.VALUE_STRING) {
      texts.add(json.getText());
    }
    return texts;
  }
}
