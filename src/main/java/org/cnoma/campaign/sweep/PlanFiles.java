package org.cnoma.campaign.sweep;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cnoma.analysis.read.CampaignFolder;
import org.cnoma.campaign.AtomicFile;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.input.TextInput;
import org.cnoma.scenario.Scenario;
import org.cnoma.trace.JsonFile;
import org.cnoma.trace.Metric;

/** A plan as its campaign's folder holds it, so that resuming needs nothing else. */
final class PlanFiles {
  /** The goal and the digests of the inputs. */
  static final String GOAL = "plan.json";

  private static final String SCENARIO = "scenario.yaml";
  private static final int MAX_CHARS = 1 << 28;

  private PlanFiles() {}

  /** The list of points goes last, since it is what marks the folder as a campaign. */
  static void write(Plan plan, Path folder) throws IOException {
    AtomicFile.write(folder.resolve(GOAL), JsonFile.format(json -> writeGoal(plan, json)));
    for (Point point : plan.points()) {
      Path file = Files.createDirectories(folder.resolve(point.folder())).resolve(SCENARIO);
      if (!Files.exists(file) || !TextInput.readAll(file, MAX_CHARS).equals(point.yaml())) {
        AtomicFile.write(file, point.yaml());
      }
    }
    AtomicFile.write(
        folder.resolve(CampaignFolder.FILE), JsonFile.format(json -> writePoints(plan, json)));
  }

  private static void writeGoal(Plan plan, JsonGenerator json) throws IOException {
    json.writeNumberField("runs", plan.goal().runs());
    json.writeFieldName("precision");
    json.writeNumber(Numbers.format(plan.goal().precision()));
    json.writeStringField("metric", plan.goal().metric().key());
    json.writeNumberField("max_runs", plan.goal().maxRuns());
    for (int i = 0; i < plan.inputs().size(); i++) {
      json.writeStringField("file_" + (i + 1), plan.inputs().get(i).file().toString());
      json.writeStringField("digest_" + (i + 1), plan.inputs().get(i).digest());
    }
  }

  private static void writePoints(Plan plan, JsonGenerator json) throws IOException {
    json.writeNumberField("format", 1);
    json.writeStringField("kind", plan.comparison() ? "comparison" : "sweep");
    writeTexts(json, "varied", plan.varied());
    json.writeArrayFieldStart("points");
    for (Point point : plan.points()) {
      json.writeStartObject();
      json.writeStringField("folder", point.folder());
      writeTexts(json, "values", point.values());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeTexts(JsonGenerator json, String key, List<String> texts)
      throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  static List<Plan.Input> readInputs(Path folder) {
    JsonFile json = JsonFile.read(folder.resolve(GOAL));
    List<Plan.Input> inputs = new ArrayList<>();
    for (int i = 1; json.keys().contains("file_" + i); i++) {
      inputs.add(new Plan.Input(Path.of(json.text("file_" + i)), json.text("digest_" + i)));
    }
    return inputs;
  }

  /** Reads a plan, and checks each point again. Each is resolved as this release would. */
  static Plan read(Path folder) throws IOException {
    CampaignFolder campaign = CampaignFolder.open(folder);
    List<Point> points = new ArrayList<>();
    for (CampaignFolder.Point stored : campaign.points()) {
      Scenario scenario = Scenario.load(stored.folder().resolve(SCENARIO), List.of());
      points.add(
          new Point(
              folder.relativize(stored.folder()).toString().replace('\\', '/'),
              stored.values(),
              scenario.settings().resolvedYaml(),
              scenario.run(),
              scenario.runSettings().ttis()));
    }
    return new Plan(
        campaign.comparison(), campaign.varied(), points, readInputs(folder), readGoal(folder));
  }

  private static Goal readGoal(Path folder) {
    JsonFile json = JsonFile.read(folder.resolve(GOAL));
    Metric metric =
        Arrays.stream(Metric.values())
            .filter(each -> each.key().equals(json.text("metric")))
            .findFirst()
            .orElseThrow(
                () -> new BadInputException(folder.resolve(GOAL) + ": names an unknown metric"));
    return new Goal(
        json.number("runs").intValue(),
        json.number("precision").doubleValue(),
        metric,
        json.number("max_runs").intValue());
  }
}
