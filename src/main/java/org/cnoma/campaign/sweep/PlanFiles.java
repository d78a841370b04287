package org.cnoma.campaign.sweep;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.cnoma.analysis.pooled.MetricKeys;
import org.cnoma.analysis.read.CampaignFolder;
import org.cnoma.campaign.Fingerprints;
import org.cnoma.input.BadInputException;
import org.cnoma.input.InputCache;
import org.cnoma.input.Numbers;
import org.cnoma.input.TextInput;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Settings;
import org.cnoma.state.AtomicFile;
import org.cnoma.trace.Metric;
import org.cnoma.trace.format.JsonFile;

/**
 * Writes a plan into its campaign's folder and reads it back, so that resuming needs only the
 * folder.
 */
final class PlanFiles {
  /** The file with the goal and the digests of the input files. */
  static final String GOAL = "plan.json";

  /** The key in the goal's file for the release whose defaults the campaign began with. */
  private static final String DEFAULTS = "defaults_of_release";

  private static final int THIS_RELEASE = 2;

  private static final String SCENARIO = "scenario.yaml";

  /**
   * Starts the last line of a point's scenario. The digest is in the same file as the text, so a
   * crash cannot leave one without the other.
   */
  private static final String DIGEST = "# Do not edit. The SHA-256 of the lines above is ";

  private static final int MAX_CHARS = 1 << 28;

  /** The advice for a damaged file of a campaign, which cannot be rebuilt from the other files. */
  private static final String ADVICE =
      ". Put it back from a copy, or start the sweep again in a new folder. Each run under runs/"
          + " can still be resumed and analysed by itself";

  private PlanFiles() {}

  /** The list of points goes last, since it is what marks the folder as a campaign. */
  static void write(Plan plan, Path folder) throws IOException {
    AtomicFile.write(folder.resolve(GOAL), JsonFile.format(json -> writeGoal(plan, folder, json)));
    for (Point point : plan.points()) {
      Path file = Files.createDirectories(folder.resolve(point.folder())).resolve(SCENARIO);
      String text = sealed(point.yaml());
      if (!Files.exists(file) || !TextInput.readAll(file, MAX_CHARS).equals(text)) {
        AtomicFile.write(file, text);
      }
    }
    AtomicFile.write(
        folder.resolve(CampaignFolder.FILE), JsonFile.format(json -> writePoints(plan, json)));
  }

  static boolean begunByReleaseOne(Path folder) {
    return CampaignFolder.isCampaign(folder)
        && readOrAdvise(folder.resolve(GOAL))
                .findNumber(DEFAULTS)
                .map(BigDecimal::intValue)
                .orElse(1)
            == 1;
  }

  private static JsonFile readOrAdvise(Path file) {
    try {
      return JsonFile.read(file);
    } catch (BadInputException damage) {
      throw new BadInputException(damage.getMessage() + ADVICE, damage);
    }
  }

  private static String sealed(String yaml) {
    return yaml + DIGEST + Fingerprints.of(yaml) + "\n";
  }

  private static void requireUnedited(Path file) {
    String text = TextInput.readAll(file, MAX_CHARS);
    if (!text.equals(sealed(text.substring(0, Math.max(0, text.lastIndexOf(DIGEST)))))) {
      throw new BadInputException(
          file + ": has changed since its runs began. Undo the change, or choose another folder");
    }
  }

  private static void writeGoal(Plan plan, Path folder, JsonGenerator json) throws IOException {
    json.writeNumberField(DEFAULTS, begunByReleaseOne(folder) ? 1 : THIS_RELEASE);
    json.writeNumberField("runs", plan.goal().runs());
    json.writeFieldName("precision");
    json.writeNumber(Numbers.format(plan.goal().precision()));
    json.writeStringField("metric", plan.goal().metric().key());
    json.writeNumberField("max_runs", plan.goal().maxRuns());
    Path here = folder.toAbsolutePath().normalize();
    for (int i = 0; i < plan.inputs().size(); i++) {
      Path file = plan.inputs().get(i).file();
      boolean sameDrive = Objects.equals(file.getRoot(), here.getRoot());
      json.writeStringField("file_" + (i + 1), file.toString());
      json.writeStringField("relative_" + (i + 1), "" + (sameDrive ? here.relativize(file) : file));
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

  /**
   * The input files, by their stored paths. A file that is no longer there may have moved together
   * with the folder.
   */
  static Map<Path, Plan.Input> readInputs(Path folder) {
    JsonFile json = readOrAdvise(folder.resolve(GOAL));
    Map<Path, Plan.Input> inputs = new LinkedHashMap<>();
    for (int i = 1; json.keys().contains("file_" + i); i++) {
      Path stored = Path.of(json.text("file_" + i));
      Path moved = folder.toAbsolutePath().resolve(json.text("relative_" + i)).normalize();
      Path file = Files.exists(stored) || !Files.exists(moved) ? stored : moved;
      inputs.put(stored, new Plan.Input(file, json.text("digest_" + i)));
    }
    return inputs;
  }

  /** Reads a plan. Each point's scenario is checked and resolved again by this release. */
  static Plan read(Path folder, InputCache cache) throws IOException {
    Path list = folder.resolve(CampaignFolder.FILE);
    if (Files.exists(list) && Files.size(list) == 0) {
      throw new BadInputException(list + ": is empty" + ADVICE);
    }
    CampaignFolder campaign = CampaignFolder.open(folder);
    Map<Path, Plan.Input> inputs = readInputs(folder);
    UnaryOperator<Path> located = path -> inputs.containsKey(path) ? inputs.get(path).file() : path;
    List<Point> points = new ArrayList<>();
    for (CampaignFolder.Point stored : campaign.points()) {
      Path file = stored.folder().resolve(SCENARIO);
      requireUnedited(file);
      Scenario scenario =
          Scenario.read(
              Settings.load(file, List.of()).asStored().withFiles(located).withCache(cache));
      points.add(
          new Point(
              folder.relativize(stored.folder()).toString().replace('\\', '/'),
              stored.values(),
              scenario.settings().resolvedYaml(),
              scenario.settings().givenYaml(),
              scenario.run(),
              scenario.runSettings().ttis()));
    }
    return new Plan(
        campaign.comparison(),
        campaign.varied(),
        points,
        List.copyOf(inputs.values()),
        readGoal(folder),
        cache);
  }

  private static Goal readGoal(Path folder) {
    JsonFile json = readOrAdvise(folder.resolve(GOAL));
    Metric metric =
        MetricKeys.find(json.text("metric"))
            .orElseThrow(
                () -> new BadInputException(folder.resolve(GOAL) + ": names an unknown metric"));
    return new Goal(
        json.number("runs").intValue(),
        json.number("precision").doubleValue(),
        metric,
        json.number("max_runs").intValue());
  }
}
