package org.cnoma.channel.clustered;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cnoma.channel.geometry.Deployment;

/** One column of the resource {@code parameters.txt}, at one frequency. */
final class ParameterTable {
  private final Map<String, Double> values = new HashMap<>();
  private final double logFrequency;

  ParameterTable(Deployment deployment, LinkState state, double gigahertz) {
    logFrequency =
        StrictMath.log10(
            switch (deployment) {
              case UMI -> 1 + Math.max(gigahertz, 2);
              case INH -> 1 + Math.max(gigahertz, 6);
              default -> Math.max(gigahertz, 6);
            });
    List<List<String>> rows = readRows();
    int column = rows.get(0).indexOf(deployment + "_" + state);
    for (List<String> row : rows.subList(1, rows.size())) {
      if (!row.get(column).equals("-")) {
        values.put(row.get(0), Double.parseDouble(row.get(column)));
      }
    }
  }

  double get(String name) {
    double value = Objects.requireNonNull(values.get(name), name);
    return value + values.getOrDefault(name + "_slope", 0.0) * logFrequency;
  }

  /** The value of a parameter that some columns lack. */
  double get(String name, double otherwise) {
    return values.containsKey(name) ? get(name) : otherwise;
  }

  /** The logarithm of the frequency, by which slopes are multiplied. */
  double logFrequency() {
    return logFrequency;
  }

  private static List<List<String>> readRows() {
    try (InputStream in = ParameterTable.class.getResourceAsStream("parameters.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split(" +")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
