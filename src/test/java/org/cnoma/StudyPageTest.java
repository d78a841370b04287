package org.cnoma;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.cnoma.campaign.Folders;
import org.cnoma.campaign.sweep.Plan;
import org.cnoma.campaign.sweep.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds docs/study.md to the study files, and to the results that docs/study/update.sh stored. */
class StudyPageTest {
  private static final Path PAGE = Path.of("docs/study.md");
  private static final Path STORED = Path.of("docs/study");
  private static final Path STUDIES = Path.of("examples/studies");
  private static final Pattern GAIN = Pattern.compile("[+−]?\\d+(\\.\\d)? ± \\d+(\\.\\d)?");
  private static final Pattern SOURCE = Pattern.compile("\\]\\(study/([\\w-]+)\\.csv\\)");
  private static final Pattern FIGURE = Pattern.compile("study/([\\w-]+)\\.svg");

  static List<Path> studyFiles() throws IOException {
    try (Stream<Path> all = Files.walk(STUDIES)) {
      return all.filter(file -> file.toString().endsWith(".yaml"))
          .filter(file -> !file.startsWith(STUDIES.resolve("scenarios")))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("studyFiles")
  void everyPointOfAStudyIsAValidScenario(Path file) throws IOException {
    Plan plan = Plan.of(new Study(file).request(List.of(), null), warning -> {}, note -> {});

    assertThat(plan.comparison()).isTrue();
    assertThat(plan.points()).hasSizeGreaterThan(1);
  }

  @Test
  void everyFigureIsStoredAndDrawnByAStudy() throws IOException {
    StringBuilder studies = new StringBuilder();
    for (Path file : studyFiles()) {
      studies.append(Files.readString(file));
    }
    String pages = Files.readString(PAGE) + Files.readString(Path.of("README.md"));

    assertThat(FIGURE.matcher(pages).results().map(figure -> figure.group(1)))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(STORED.resolve(name + ".svg")).isRegularFile())
        .allSatisfy(name -> assertThat(studies).contains("\n  " + name + ": {"));
  }

  /** A row of a table comes from the stored results that it links to, or the row above it does. */
  @Test
  void gainsOfEachRowAreThoseOfOneStoredCase() throws IOException {
    String study = "";
    int rows = 0;
    for (String line : Files.readAllLines(PAGE)) {
      study = SOURCE.matcher(line).results().map(link -> link.group(1)).findFirst().orElse(study);
      List<String> gains = GAIN.matcher(line).results().map(MatchResult::group).toList();
      if (line.startsWith("|") && !gains.isEmpty()) {
        assertThat(STUDIES.resolve("cooperation/" + study + ".yaml")).isRegularFile();
        assertThat(gainsOfEachCase(study)).as(line).anyMatch(stored -> stored.containsAll(gains));
        rows++;
      }
    }
    assertThat(rows).isPositive();
  }

  /** A case is a value for each varied setting. Its gains are written with 0 and 1 decimals. */
  private static List<List<String>> gainsOfEachCase(String study) throws IOException {
    Map<List<String>, List<String>> cases = new LinkedHashMap<>();
    for (CSVRecord row : Folders.rows(STORED, study)) {
      if (!row.get("gain_percent").isEmpty()) {
        int scheduler = row.getParser().getHeaderNames().indexOf("scheduler");
        double gain = Double.parseDouble(row.get("gain_percent"));
        double halfWidth = Double.parseDouble(row.get("gain_ci_high")) - gain;
        List<String> texts =
            cases.computeIfAbsent(row.toList().subList(0, scheduler), key -> new ArrayList<>());
        for (String format : List.of("%+.0f ± %.0f", "%+.1f ± %.1f")) {
          String text = String.format(Locale.ROOT, format, gain, halfWidth);
          texts.add(text.replaceFirst("^[+-](?=0(\\.0)? )", "").replace('-', '−'));
        }
      }
    }
    return List.copyOf(cases.values());
  }
}
