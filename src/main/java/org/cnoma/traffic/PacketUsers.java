package org.cnoma.traffic;

import java.util.List;
import java.util.stream.Collectors;
import org.cnoma.input.Column;
import org.cnoma.input.Table;
import org.cnoma.input.Words;

/** The columns that together name the user of a packet. Without any, all packets are one user's. */
record PacketUsers(List<Column> columns) {
  private static final Column USER =
      Column.alternative(
          "ue",
          "user",
          "ue_id",
          "user_id",
          "imsi",
          "rnti",
          "node",
          "node_id",
          "c_rnti",
          "ue_idx",
          "ue_index",
          "user_idx",
          "user_index",
          "imei",
          "device",
          "device_id",
          "client",
          "client_id",
          "vehicle",
          "vehicle_id");
  private static final Column CELL =
      Column.alternative("cell_id", "cell", "pci", "gnb_id", "enb_id");

  /** Finds the columns that the format names, or else a column with a usual name. */
  static PacketUsers of(Table table, PacketFormat format) {
    List<Column> columns = format.user().isEmpty() ? List.of(USER) : format.user();
    if (format.legacy() || !table.has(columns.get(0))) {
      return new PacketUsers(List.of());
    }
    // An RNTI is unique only within its cell.
    boolean rnti =
        columns.size() == 1 && Words.fold(table.heading(columns.get(0))).endsWith("rnti");
    return new PacketUsers(rnti && table.has(CELL) ? List.of(CELL, columns.get(0)) : columns);
  }

  /** The user of the table's row. */
  String name(Table table) {
    return columns.isEmpty()
        ? PacketRows.NO_USER
        : columns.stream().map(table::text).collect(Collectors.joining(PacketRows.NAME_JOINT));
  }

  /** Whether the table's row leaves a column of its user empty. */
  boolean isMissing(Table table) {
    return columns.stream().anyMatch(table::isMissing);
  }

  /** Such as "users by cellId and rnti, ". It is empty where no column names users. */
  String inWords(Table table) {
    return columns.isEmpty()
        ? ""
        : columns.stream()
            .map(table::heading)
            .collect(Collectors.joining(" and ", "users by ", ", "));
  }
}
