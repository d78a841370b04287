package org.cnoma.trace.format;

/**
 * One column of a trace. Headers, the manual and SQL types all come from this declaration. An empty
 * field means that the value does not apply.
 *
 * @param unit empty for a count or a name
 * @param needs a run without this feature has no such column
 */
public record TraceColumn(String name, Type type, String unit, Feature needs, String help) {
  /** What the fields hold. */
  public enum Type {
    /** A whole number. */
    INTEGER("BIGINT"),
    /** Seconds, exact to the nanosecond. */
    TIME("DOUBLE"),
    /** Ten significant digits, or {@code inf} or {@code -inf}. */
    REAL("DOUBLE"),
    /** One of cnoma's own words, such as {@code strong}. */
    WORD("VARCHAR"),
    /**
     * A user's text. It gets a leading apostrophe if a spreadsheet would take it for a formula, or
     * if it starts with an apostrophe itself. A reader therefore removes one leading apostrophe.
     */
    TEXT("VARCHAR");

    private final String sql;

    Type(String sql) {
      this.sql = sql;
    }

    public String sql() {
      return sql;
    }
  }

  static TraceColumn integer(String name, String unit, String help) {
    return new TraceColumn(name, Type.INTEGER, unit, Feature.ANY, help);
  }

  static TraceColumn time(String name, String help) {
    return new TraceColumn(name, Type.TIME, "s", Feature.ANY, help);
  }

  static TraceColumn real(String name, String unit, String help) {
    return new TraceColumn(name, Type.REAL, unit, Feature.ANY, help);
  }

  static TraceColumn word(String name, String help) {
    return new TraceColumn(name, Type.WORD, "", Feature.ANY, help);
  }

  TraceColumn with(Feature feature) {
    return new TraceColumn(name, type, unit, feature, help);
  }
}
