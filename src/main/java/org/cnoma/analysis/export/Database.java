package org.cnoma.analysis.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cnoma.input.BadInputException;

/**
 * Offers the traces of a run or a campaign as tables in an embedded DuckDB, with the download of
 * extensions turned off.
 */
public final class Database {
  @FunctionalInterface
  private interface Work {
    void run(Statement statement, TableViews views) throws SQLException, IOException;
  }

  private Database() {}

  /** Runs a user's SQL, and prints the last statement's result as CSV. An error prints no row. */
  public static void query(Path folder, String sql, Writer out, Consumer<String> notes)
      throws IOException {
    if (sql.isBlank()) {
      throw new BadInputException("the SQL is empty; 'SHOW TABLES' lists the tables");
    }
    Predicate<String> named =
        table ->
            Pattern.compile("\\b" + table + "\\b", Pattern.CASE_INSENSITIVE).matcher(sql).find();
    open(
        folder,
        named,
        notes,
        (statement, views) -> {
          try {
            new ResultPrinter(statement.getConnection(), out).print(sql);
          } catch (SQLException e) {
            List<String> lines = new ArrayList<>(List.of(messageOf(e)));
            if (lines.get(0).contains("Table with name")) {
              views.absent().keySet().stream()
                  .filter(named)
                  .map(views.absent()::get)
                  .forEach(lines::add);
              lines.add("The tables are: " + String.join(", ", views.selects().keySet()));
            }
            throw new BadInputException(String.join("\n", lines), e);
          }
        });
  }

  /** Writes each table as a Parquet file. */
  public static void exportParquet(Path folder, ExportFolder out, Consumer<String> notes)
      throws IOException {
    open(
        folder,
        table -> true,
        notes,
        (statement, views) ->
            out.write(
                views.selects().keySet().stream()
                    .map(
                        table ->
                            new ExportFolder.Output(
                                table + ".parquet", file -> copy(statement, table, file)))
                    .toList()));
  }

  private static void copy(Statement statement, String table, Path file) throws IOException {
    try {
      statement.execute(
          "COPY %s TO %s (FORMAT parquet, COMPRESSION zstd)"
              .formatted(Sql.name(table), Sql.text(file.toAbsolutePath().toString())));
    } catch (SQLException e) {
      if (messageOf(e).contains("CSV Error")) {
        throw new BadInputException(messageOf(e), e);
      }
      throw new IOException(messageOf(e));
    }
  }

  private static void open(Path folder, Predicate<String> used, Consumer<String> notes, Work work)
      throws IOException {
    Path scratch = Files.createTempDirectory("cnoma-sql");
    try {
      TableViews views = new TableViews(folder, scratch, used, notes);
      Properties options = new Properties();
      options.setProperty("autoinstall_known_extensions", "false");
      options.setProperty("autoload_known_extensions", "false");
      options.setProperty("temp_directory", scratch.resolve("spill").toString());
      try (Connection connection = DriverManager.getConnection("jdbc:duckdb:", options)) {
        try (Statement statement = connection.createStatement()) {
          for (var view : views.selects().entrySet()) {
            statement.execute("CREATE VIEW " + Sql.name(view.getKey()) + " AS " + view.getValue());
          }
          work.run(statement, views);
        }
      }
    } catch (SQLException e) {
      throw new IOException("DuckDB: " + messageOf(e));
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** DuckDB's message without the driver's preamble, and without our own options and SQL. */
  private static String messageOf(SQLException failure) {
    return String.valueOf(failure.getMessage())
        .replaceFirst("(?s)^.*pending query result\\s*Error: ", "")
        .replaceFirst(
            "(?s)\\s*(Possible fixes|Column \\S+ is being converted).*?(\\n\\s*file = [^\\n]*).*",
            "$2")
        .replaceFirst("(?s)\\s*LINE \\d+: CREATE TEMP TABLE " + ResultPrinter.TABLE + ".*", "")
        .strip();
  }
}
