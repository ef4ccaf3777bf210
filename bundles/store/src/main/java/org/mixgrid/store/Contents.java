package org.mixgrid.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rows that the database has confirmed, so that they can be written again if it loses any. */
final class Contents {
  private final Map<Row.Id, Row> rows = new HashMap<>();
  private long lastNumber;

  Contents(List<Row> found) {
    confirm(found);
    lastNumber = found.stream().mapToLong(Row::written).max().orElse(0);
  }

  /**
   * The last change to each row, numbered in their order. A number is never given twice, even if
   * its commit fails.
   */
  Collection<Row> number(List<Row> changes) {
    Map<Row.Id, Row> latest = new HashMap<>();
    changes.forEach(row -> latest.put(row.id(), row.numbered(++lastNumber)));
    return latest.values();
  }

  void confirm(Collection<Row> committed) {
    for (Row row : committed) {
      if (row.deletes()) {
        rows.remove(row.id());
      } else {
        rows.put(row.id(), row.withoutText());
      }
    }
  }

  boolean has(Row.Id id) {
    return rows.containsKey(id);
  }

  /** Makes the database hold these rows and no others. Returns how many it had wrong. */
  int repair(Connection connection) throws SQLException {
    Map<Row.Id, Long> stored = Table.readNumbers(connection);
    List<Row> repairs = new ArrayList<>();
    for (Row row : rows.values()) {
      Long number = stored.remove(row.id());
      if (number == null || number != row.written()) {
        repairs.add(row);
      }
    }
    stored.keySet().forEach(id -> repairs.add(Row.delete(id)));
    Table.writeAll(connection, repairs);
    return repairs.size();
  }
}
