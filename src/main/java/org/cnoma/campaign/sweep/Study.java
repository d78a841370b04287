package org.cnoma.campaign.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cnoma.analysis.figure.FigureSet;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Document;
import org.cnoma.state.AtomicFile;
import org.jspecify.annotations.Nullable;

/** A study file: a sweep or a comparison, with the labels and the figures of a paper. */
public final class Study {
  private static final List<String> KEYS =
      List.of("scenario", "set", "vary", "together", "schedulers", "runs", "labels", "figures");

  /** The runs of each point, if neither the file nor the command gives a number. */
  private static final int DEFAULT_RUNS = 5;

  private final Path file;
  private final Map<String, Document> sections = new HashMap<>();
  private final List<String> overrides = new ArrayList<>();
  private final List<Axis> axes = new ArrayList<>();
  private final List<List<String>> together = new ArrayList<>();
  private final FigureSet figures = new FigureSet();
  private Path scenario;
  private int runs = DEFAULT_RUNS;
  private SweepGrid grid = new SweepGrid(List.of(), List.of());

  /** Reads a file. Its faults are reported together, and those of its scenario by {@link Plan}. */
  public Study(Path file) {
    this.file = file;
    this.scenario = file;
    Document root = Document.read(file);
    root.forEachKey(
        (key, section) -> sections.put(Words.oneOf(KEYS, key, "a study's key"), section));
    root.check(this::requireScenario);
    read("scenario", name -> scenario = file.resolveSibling(name.text()));
    read("set", section -> addOverrides("", section));
    read("runs", number -> runs = runsOf(number.text()));
    read("vary", section -> section.forEachKey(this::addAxis));
    read("schedulers", list -> addAxis(Axis.SCHEDULER, list));
    read("together", this::addTogether);
    root.finish();
    sections
        .getOrDefault(together.isEmpty() ? "vary" : "together", root)
        .check(() -> grid = new SweepGrid(axes, together));
    root.finish();
    read("labels", section -> figures.readLabels(section, grid.names(), grid.labels()));
    read(
        "figures",
        section -> figures.readCharts(section, grid.names(), grid.labels(), comparison()));
    root.finish();
  }

  /**
   * The study's sweep, with the command line's overrides and its number of runs, if it gives one.
   */
  public SweepRequest request(List<String> moreOverrides, @Nullable Integer otherRuns) {
    Goal goal = Goal.of(otherRuns != null ? otherRuns : runs);
    return new SweepRequest(scenario, file, overrides, moreOverrides, grid, comparison(), goal);
  }

  /** Starts or goes on as {@link Campaign#start} does, and leaves the labels and figures there. */
  public Campaign start(Plan plan, Path folder) throws IOException {
    Campaign campaign = Campaign.start(plan, folder);
    try {
      AtomicFile.write(folder.resolve(FigureSet.FILE), figures.toYaml());
      return campaign;
    } catch (IOException e) {
      campaign.close();
      throw e;
    }
  }

  private boolean comparison() {
    return sections.containsKey("schedulers");
  }

  private void requireScenario() {
    if (!sections.containsKey("scenario")) {
      throw new BadInputException(
          "a study needs a line that names its scenario, such as 'scenario: cell.yaml'");
    }
  }

  private void read(String key, Consumer<Document> reader) {
    Document section = sections.get(key);
    if (section != null) {
      section.check(() -> reader.accept(section));
    }
  }

  /**
   * Turns each value into an override of its own, so that the scenario keeps the section's other
   * keys.
   */
  private void addOverrides(String prefix, Document section) {
    section.forEachKey(
        (key, value) -> {
          if (value.isSection()) {
            addOverrides(prefix + key + ".", value);
          } else {
            overrides.add(prefix + key + "=" + value.toValue());
          }
        });
  }

  /** The values are a list, a text as on the command line, or a section of labels and values. */
  private void addAxis(String key, Document values) {
    if (values.isSection()) {
      List<String> items = new ArrayList<>();
      values.forEachKey(
          (label, value) -> {
            requireNoSetting(key + "." + label);
            List<Axis.Value> one = Axis.of(key, List.of(value.toValue())).values();
            if (one.size() > 1) {
              throw new BadInputException(
                  key + ": the label " + Words.quote(label) + " needs one value, and no range");
            }
            items.add(value.toValue());
            figures.label(key + "=" + value.toValue(), label);
          });
      if (!items.isEmpty()) {
        axes.add(Axis.of(key, items));
      }
    } else if (values.isList()) {
      axes.add(Axis.of(key, values.items().stream().map(Document::toValue).toList()));
    } else {
      axes.add(Axis.ofList(key, values.text()));
    }
  }

  /**
   * Refuses a varied setting that is written as nested sections, since its last part would be taken
   * for a label.
   */
  private static void requireNoSetting(String path) {
    if (Scenario.catalog().stream()
        .anyMatch(setting -> (setting.key() + ".").startsWith(path + "."))) {
      throw new BadInputException(
          "write a varied setting as one key with dots, such as '" + path + ":'");
    }
  }

  /** One list of keys, or a list of such lists. */
  private void addTogether(Document lists) {
    boolean several = lists.items().stream().anyMatch(Document::isList);
    for (Document keys : several ? lists.items() : List.of(lists)) {
      together.add(keys.items().stream().map(Document::text).toList());
    }
  }

  private static int runsOf(String text) {
    long count = Numbers.parseWhole(text).orElse(0);
    if (count < 1 || count > Goal.MAX_RUNS) {
      throw new BadInputException(
          "runs: found " + Words.quote(text) + ", expected 1 to " + Goal.MAX_RUNS);
    }
    return (int) count;
  }
}
