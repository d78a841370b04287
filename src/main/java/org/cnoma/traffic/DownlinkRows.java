package org.cnoma.traffic;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Column;
import org.cnoma.input.Table;
import org.cnoma.input.Words;

/** Tells the downlink rows of a capture from the others, by their direction or destination. */
final class DownlinkRows {
  private static final Column DIRECTION = Column.alternative("direction", "dir", "dl_ul", "link");
  private static final Column DESTINATION =
      Column.alternative("destination", "ip.dst", "ipv6.dst", "dst", "dest", "dst_ip", "dest_ip");
  private static final Set<String> DOWN = Set.of("dl", "d", "down", "downlink", "downstream");
  private static final Set<String> UP = Set.of("ul", "u", "up", "uplink", "upstream");
  private static final String KEY = PacketFormat.DOWNLINK.key();
  private static final int MAX_LISTED = 5;

  private final Path file;
  private final Column column;

  /** By user, and then by the column's value: the bits of those rows. */
  private final Map<String, Map<String, Long>> bitsByUser = new HashMap<>();

  private final Map<String, Long> bitsByValue = new LinkedHashMap<>();

  private DownlinkRows(Path file, Column column) {
    this.file = file;
    this.column = column;
  }

  /**
   * Finds the column that marks the downlink. The result is empty if all rows are to be replayed.
   * The table must be positioned on its first row.
   */
  static Optional<DownlinkRows> of(Path file, Table table, Optional<String> given) {
    Column column = directionOf(table).orElse(DESTINATION);
    if (given.filter("all"::equalsIgnoreCase).isPresent()) {
      return Optional.empty();
    } else if (given.isPresent() && !table.has(column)) {
      throw new BadInputException(
          file + ": has no column direction or Destination, in which to look for " + KEY);
    }
    return table.has(column) ? Optional.of(new DownlinkRows(file, column)) : Optional.empty();
  }

  /** Finds the column of directions, by its heading or by its first value. */
  private static Optional<Column> directionOf(Table table) {
    return table.has(DIRECTION)
        ? Optional.of(DIRECTION)
        : table.header().stream()
            .map(heading -> Column.alternative(heading))
            .filter(column -> table.text(column).matches("(?i)[du]l|(down|up)link"))
            .findFirst();
  }

  String valueOf(Table table) {
    return table.text(column);
  }

  void count(String user, String value, long bits) {
    bitsByUser.computeIfAbsent(user, name -> new LinkedHashMap<>()).merge(value, bits, Long::sum);
    bitsByValue.merge(value, bits, Long::sum);
  }

  /**
   * Returns a test of whether a row with some user and value is to be replayed. All rows must have
   * been counted first.
   */
  BiPredicate<String, String> choose(Optional<String> given, Consumer<String> warnings) {
    if (given.isPresent()) {
      if (bitsByValue.keySet().stream().noneMatch(given.get()::equalsIgnoreCase)) {
        throw fault("has no row with " + Words.quote(given.get()));
      }
      return (user, value) -> value.equalsIgnoreCase(given.get());
    }
    return column.equals(DESTINATION) ? byDestination(warnings) : byDirection(warnings);
  }

  private BiPredicate<String, String> byDirection(Consumer<String> warnings) {
    List<String> values = bitsByValue.keySet().stream().map(Words::fold).distinct().toList();
    if (values.size() <= 1) {
      if (values.stream().anyMatch(UP::contains)) {
        warnings.accept(file + ": has only uplink rows, which are replayed as downlink");
      }
      return (user, value) -> true;
    } else if (!values.stream().allMatch(value -> DOWN.contains(value) || UP.contains(value))) {
      throw fault("does not show which rows are downlink");
    }
    warnings.accept(file + ": its uplink rows are left out; " + KEY + ": all replays them too");
    return (user, value) -> DOWN.contains(Words.fold(value));
  }

  private BiPredicate<String, String> byDestination(Consumer<String> warnings) {
    Map<String, String> addresses = new HashMap<>();
    long kept = 0;
    for (Map.Entry<String, Map<String, Long>> user : bitsByUser.entrySet()) {
      Map.Entry<String, Long> most =
          Collections.max(user.getValue().entrySet(), Map.Entry.comparingByValue());
      addresses.put(user.getKey(), most.getKey());
      kept += most.getValue();
    }
    long total = bitsByValue.values().stream().mapToLong(Long::longValue).sum();
    if (kept < total) {
      String address =
          addresses.size() == 1
              ? Words.quote(addresses.values().iterator().next())
              : "each user's main address";
      warnings.accept(
          (file + ": has several destinations, and only the packets to " + address)
              + (" are replayed, which are " + 100 * kept / total + "% of the bytes; ")
              + (KEY + " takes another address, or all"));
    }
    return (user, value) -> value.equals(addresses.get(user));
  }

  private BadInputException fault(String what) {
    List<String> values = new ArrayList<>(bitsByValue.keySet());
    values.sort((one, other) -> Long.compare(bits(other), bits(one)));
    return new BadInputException(
        (file + ": the column " + column.name() + " " + what + "; set " + KEY + " to all, or to ")
            + "one of its values, such as "
            + String.join(", ", values.stream().limit(MAX_LISTED).map(Words::quote).toList()));
  }

  private long bits(String value) {
    return bitsByValue.getOrDefault(value, 0L);
  }
}
