package org.cnoma.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnoma.cli.Cli;
import org.cnoma.scenario.TraceKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryTest {
  @TempDir Path folder;

  @Test
  void namesAndPathsStayText() throws IOException {
    Path run = Tiny.ofThreeUsers(folder.resolve("it's [a] ue=9")).folder;

    assertThat(
            Cli.succeed(
                "query",
                run,
                "SELECT \"group\", sum(bits) AS \"=b\" FROM throughput GROUP BY 1 ORDER BY 1"))
        .isEqualTo("group,'=b\n'=1+1,8000\na'b,16000\n");
    assertThat(
            Cli.succeed(
                "query",
                run,
                "SELECT -sum(delay_s) AS s, NULL AS n FROM delays WHERE \"group\" = '=1+1'"))
        .isEqualTo("s,n\n-0.002,\n");
  }

  @Test
  void cutOffLineIsSkippedAndOtherDamageNamesItsPlace() throws IOException {
    Path file = Tiny.simulate(folder, "duration=200ms").resolve("throughput.csv");
    String text = Files.readString(file);
    Files.writeString(file, text.substring(0, text.length() - 2));

    Cli cut = Cli.run("query", folder, "SELECT count(*) AS n FROM throughput");
    Files.writeString(file, text.replace("\n0.2,0,", "\n0.2,x,"));
    Cli damaged = Cli.run("query", folder, "SELECT sum(ue) FROM throughput");

    assertThat(cut.out()).isEqualTo("n\n39\n");
    assertThat(cut.err()).contains("cut off");
    assertThat(damaged.exitCode()).isEqualTo(2);
    assertThat(damaged.err()).contains("Line: 22", file.toString());
  }

  @Test
  void absentTraceNamesItsSettingAndNoExtensionIsFetched() {
    Tiny.simulate(folder, "duration=10ms");

    Cli absent = Cli.run("query", folder, "SELECT * FROM grants");

    assertThat(absent.exitCode()).isEqualTo(2);
    assertThat(absent.err()).contains("traces.grants=true", "The tables are: throughput, users");
    assertThat(
            Cli.succeed(
                "query",
                folder,
                "SELECT value FROM duckdb_settings() WHERE name LIKE 'auto%known_extensions'"))
        .isEqualTo("value\nfalse\nfalse\n");
  }

  @Test
  void parquetHoldsTheRowsOfCompressedTraces() {
    Path run =
        Tiny.simulate(
            folder.resolve("run"), "duration=200ms", "traces.compress=true", "traces.grants=true");
    Path out = folder.resolve("o'ut");

    assertThat(Cli.succeed("export", run, "--out", out))
        .contains("throughput.parquet", "summary.parquet");

    String grants = out.resolve(TraceKind.GRANTS.key() + ".parquet").toString().replace("'", "''");
    assertThat(Cli.succeed("query", run, "SELECT sum(delivered_bits) AS b FROM '" + grants + "'"))
        .isEqualTo(Cli.succeed("query", run, "SELECT delivered_bits AS b FROM summary"));
    assertThat(Cli.run("export", run, "--out", out).err()).contains("--overwrite");
  }
}
