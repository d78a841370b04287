package org.cnoma.analysis.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.cnoma.input.Numbers;
import org.cnoma.trace.format.CsvText;
import org.jspecify.annotations.Nullable;

/**
 * Runs a user's SQL to its end, and only then prints its result as CSV.
 *
 * <p>DuckDB's driver can stream a result, but an error in mid-result then looks like the normal end
 * of the rows. A result that is not streamed lies wholly in memory. So the result of a SELECT goes
 * into a temporary table, which DuckDB can move to the disk, and is printed from there a page at a
 * time.
 */
final class ResultPrinter {
  static final String TABLE = "cnoma_result";
  private static final int PAGE_ROWS = 100_000;
  private static final Pattern STORABLE_TYPE =
      Pattern.compile("[A-Z]*INT|INTEGER|DOUBLE|FLOAT|DECIMAL[\\d(,)]*|VARCHAR|BOOLEAN");

  /**
   * Matches SQL that lists tables. It runs without the temporary table, which would otherwise
   * appear among the traces.
   */
  private static final Pattern READS_CATALOG =
      Pattern.compile("(?i)\\b(show\\b|describe\\b|information_schema|(duckdb|sqlite|pg|pragma)_)");

  private final Connection connection;
  private final Writer out;

  ResultPrinter(Connection connection, Writer out) {
    this.connection = connection;
    this.out = out;
  }

  /** Prints the result of the last statement, if it has one. */
  void print(String sql) throws SQLException, IOException {
    Optional<String> create = createTableOf(sql);
    try (Statement statement = connection.createStatement()) {
      if (create.isPresent()) {
        statement.execute(create.get());
        try (PreparedStatement select = connection.prepareStatement(sql)) {
          printHeader(select.getMetaData());
        }
        printTable(statement);
      } else if (statement.execute(sql)) {
        ResultSet result = statement.getResultSet();
        printHeader(result.getMetaData());
        printRows(result);
      }
    }
  }

  /**
   * The statement that stores a query's result in the temporary table. It is empty unless the SQL
   * is one valid SELECT of numbers and texts. The table's columns are numbered, because a user's
   * column named rowid would hide the one that paging needs.
   */
  private Optional<String> createTableOf(String sql) {
    if (READS_CATALOG.matcher(sql).find()) {
      return Optional.empty();
    }
    String source = "FROM query(" + Sql.text(sql) + ")";
    try (PreparedStatement select = connection.prepareStatement(source)) {
      ResultSetMetaData columns = select.getMetaData();
      StringJoiner names = new StringJoiner(", ", " t(", ")");
      for (int i = 1; i <= columns.getColumnCount(); i++) {
        if (!STORABLE_TYPE.matcher(columns.getColumnTypeName(i)).matches()) {
          return Optional.empty();
        }
        names.add("c" + i);
      }
      return Optional.of("CREATE TEMP TABLE " + TABLE + " AS " + source + names);
    } catch (SQLException noSingleSelect) {
      return Optional.empty();
    }
  }

  private void printTable(Statement statement) throws SQLException, IOException {
    long lastRowId;
    try (ResultSet last = statement.executeQuery("SELECT max(rowid) FROM " + TABLE)) {
      last.next();
      lastRowId = last.getLong(1);
    }
    for (long first = 0; first <= lastRowId; first += PAGE_ROWS) {
      String rows = "rowid >= " + first + " AND rowid < " + (first + PAGE_ROWS);
      try (ResultSet page = statement.executeQuery("FROM " + TABLE + " WHERE " + rows)) {
        printRows(page);
      }
    }
  }

  private void printHeader(ResultSetMetaData result) throws SQLException, IOException {
    int columns = result.getColumnCount();
    for (int i = 1; i <= columns; i++) {
      out.append(CsvText.field(result.getColumnLabel(i))).append(i < columns ? ',' : '\n');
    }
  }

  private void printRows(ResultSet result) throws SQLException, IOException {
    int columns = result.getMetaData().getColumnCount();
    while (result.next()) {
      for (int i = 1; i <= columns; i++) {
        out.append(fieldOf(result.getObject(i))).append(i < columns ? ',' : '\n');
      }
    }
  }

  private static String fieldOf(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      double real = ((Number) value).doubleValue();
      if (Double.isFinite(real)) {
        return Numbers.format(real);
      }
      return Double.isNaN(real) ? "nan" : real > 0 ? "inf" : "-inf";
    } else if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    return value == null
        ? ""
        : value instanceof Number ? value.toString() : CsvText.value(value.toString());
  }
}
