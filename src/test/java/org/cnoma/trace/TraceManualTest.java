package org.cnoma.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.cnoma.scenario.TraceKind;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.TraceColumn;
import org.cnoma.trace.format.TraceColumns;
import org.junit.jupiter.api.Test;

/** With {@code -Dcnoma.update=true} this writes the tables anew. */
class TraceManualTest {
  private static final Path PAGE = Path.of("docs/traces.md");

  @Test
  void manualListsEveryMetricAndColumnAsDeclared() throws IOException {
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    String expected = page.substring(0, page.indexOf("-->\n") + 4) + metrics() + traces();
    if (Boolean.getBoolean("cnoma.update")) {
      Files.writeString(PAGE, expected);
    } else {
      assertThat(page)
          .as("update with: mvn test -Dtest=TraceManualTest -Dcnoma.update=true")
          .isEqualTo(expected);
    }
  }

  private static String metrics() {
    StringBuilder text = new StringBuilder("\n| Key | Unit | Meaning |\n|---|---|---|\n");
    for (Metric metric : Metric.values()) {
      text.append(row(metric.key(), metric.needs(), metric.unit(), metric.help()));
    }
    return text.toString();
  }

  private static String traces() {
    StringBuilder text = new StringBuilder("\n## The traces\n");
    for (TraceKind kind : TraceKind.values()) {
      boolean on = Boolean.parseBoolean(kind.switchSetting().defaultText().orElseThrow());
      text.append("\n### ").append(kind.key()).append(".csv\n\nHolds ").append(kind.content());
      text.append(on ? ".\n" : ". It is off by default.\n");
      text.append("\n| Column | Unit | Meaning |\n|---|---|---|\n");
      for (TraceColumn column : TraceColumns.of(kind)) {
        text.append(row(column.name(), column.needs(), column.unit(), column.help()));
      }
    }
    return text.toString();
  }

  private static String row(String name, Feature needs, String unit, String help) {
    String mark =
        needs == Feature.ANY
            ? ""
            : " *" + needs.name().toLowerCase(Locale.ROOT).replace('_', ' ') + "*";
    return "| `" + name + "`" + mark + " | " + unit + " | " + help + " |\n";
  }
}
