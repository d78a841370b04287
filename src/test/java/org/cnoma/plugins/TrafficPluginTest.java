package org.cnoma.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnoma.campaign.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficPluginTest {
  private static final String COME_AND_GO =
      "users: {count: 4, arrivals_per_second: 100, mean_stay: 60ms}\ntraces: {packets: true}\n";

  /** Its keys are also those of built-in models, with other types. */
  private static final String TICKS =
      """
      public class Ticks implements TrafficSource, Plugin {
        static final Setting<Long> GAP = Setting.whole("rate", 10_000_000, -9, Long.MAX_VALUE, "");
        static final Setting<Long> BITS = Setting.whole("packet_size", 1000, -9, 9999, "");

        public List<Setting<?>> settings() { return List.of(GAP, BITS); }
        long gap, bits;
        public void start(Context c) { gap = c.get(GAP); bits = c.get(BITS); }
        public long nextGapNanos() { return gap; }
        public long packetBits() { if (bits == 1) throw new Error("too small"); return bits; }
      }
      """;

  /** The model numbers its sources, and those of UE {@code %d} on do not save their state. */
  private static final String GROWING =
      """
      class Growing implements TrafficModel, Plugin, Stateful {
        UniformRandomProvider shared; int made;
        public void start(Context c) { shared = c.random(); }
        public TrafficSource source(int ue, RandomStream random) {
          Source source = ue < %d ? new Saved() : new Source();
          source.random = shared; source.bits = 100 * ++made; source.gap = shared.nextLong(9_000_000);
          return source; }
        public void save(DataOutput out) throws IOException { out.writeInt(made); }
        public void restore(DataInput in) throws IOException { made = in.readInt(); }
      }
      class Source implements TrafficSource {
        UniformRandomProvider random; long bits, gap;
        public long nextGapNanos() { return gap + random.nextLong(1_000_000); }
        public long packetBits() { return ++bits; }
      }
      class Saved extends Source implements Stateful {
        public void save(DataOutput out) throws IOException { out.writeLong(bits); }
        public void restore(DataInput in) throws IOException { bits = in.readLong(); }
      }
      """;

  @TempDir private Path folder;
  private Models models;

  @BeforeEach
  void makeModels() {
    models = new Models(folder);
  }

  @Test
  void eachGroupHasItsOwnSettingsAndTakesTheRestFromTheTop() throws IOException {
    models.source("Ticks", TICKS);
    Path run =
        models.run(
            """
            traffic: {model: Ticks.java, rate: 30000000}
            groups:
              plain: {users: {count: 1}}
              large: {users: {count: 1}, traffic: {packet_size: 5000}}
              quick: {users: {count: 1}, traffic: {model: Ticks.java, rate: 11000000}}
              silent: {users: {count: 1}, traffic: {model: none}}
            """,
            "run");
    assertThat(Folders.rows(run, "throughput"))
        .extracting(row -> row.get("offered_bits"))
        .containsExactly("3000", "15000", "9000", "0");
  }

  @ParameterizedTest
  @CsvSource({"999, Resuming at TTI 100", "6, does not save its state", "16, Resuming at TTI 100"})
  void aModelsRunResumesToTheSameBytes(int firstUnsaved, String notice) throws IOException {
    models.source("Growing", GROWING.formatted(firstUnsaved));
    assertThat(models.resume(COME_AND_GO + "traffic: {model: Growing.java}")).contains(notice);
  }

  @Test
  void aSourceWithoutSavedStateIsReplayed() throws IOException {
    models.source("Ticks", TICKS);
    assertThat(models.resume(COME_AND_GO + "traffic: {model: Ticks.java}"))
        .contains("Traffic Ticks.java does not save its state");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rate: -1       | nextGapNanos gave -1, expected 0 or more: time cannot run backwards
          rate: 0        | so time stands still
          packet_size: 0 | packetBits gave 0, expected 1 to
          packet_size: 1 | Error: too small (at Ticks.java:9)
          """)
  void aFaultEndsTheRunAndNamesThePlugin(String setting, String message) throws IOException {
    models.source("Ticks", TICKS);
    assertThat(
            models.failure(1, "users: {count: 1}\ntraffic: {model: Ticks.java, " + setting + "}"))
        .contains("error: traffic Ticks.java, UE 0, packet ", message);
  }

  @Test
  void eachSourceIsClosedOnce() throws IOException {
    Path log = Files.createFile(folder.resolve("closed.txt"));
    models.source(
        "Open",
        "class Open implements TrafficSource, Closeable { public long nextGapNanos() { return NEVER; }"
            + " public long packetBits() { return 1; } public void close() throws IOException {"
            + (" try (var out = new FileOutputStream(\"" + log.toString().replace('\\', '/'))
            + "\", true)) { out.write(0); } } }");
    Path run = models.run(COME_AND_GO + "traffic: {model: Open.java}", "run");
    assertThat(log).hasSize(Folders.rows(run, "users").size());
  }
}
